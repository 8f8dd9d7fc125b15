using System.IO.Compression;

namespace MipToolkit.Tests.Files.Sheets;

public sealed class SheetFaultTests : SheetTest
{
    [Theory]
    [InlineData("sites", "1200", "1,234", "sheet sites, cell D4 (amount): the comma in \"1,234\" may mark thousands or decimals")]
    [InlineData("sites", "1200", "", "cell D4 (amount): is empty")]
    [InlineData("sites", "50.93", "150.93", "cell B4 (lat): must lie between -90 and 90")]
    [InlineData("sites", "|6.9|", "||", "cell C4 (lon): is empty")]
    [InlineData("sites", "Mon Wed Fri", "1.3", "cell E3 (schedules): holds the number 1.3")]
    [InlineData("sites", "Mon Wed Fri", "03-Jan", "cell E3 (schedules): holds the date")]
    [InlineData("sites", "Mon Wed Fri", "Mon Mon", "cell E3 (schedules): day 1 is listed twice")]
    [InlineData("sites", "Mon Wed Fri", "Sun", "outside the horizon")]
    [InlineData("depots", "yard|100", "yard|100\nyard|5", "cell A3 (site): \"yard\" is already used by sheet depots, row 2")]
    [InlineData("depots", "yard", "yrad", "cell A2 (site): \"yrad\" is not one of the sites; did you mean \"yard\"?")]
    [InlineData("settings", "scale", "scael", "did you mean \"scale\"?")]
    [InlineData("settings", "scale|1.25", "metric|crow", "cell B5 (metric): \"crow\" is not one of the metrics")]
    [InlineData("settings", "days|6", "days|1e9", "cell B4 (days): must be a whole number")]
    [InlineData("vehicles", "700.25", "700\n800", "sheet vehicles, row 3: this problem has one kind of vehicle")]
    public void AFaultIsNamedOnceWithItsCell(string sheet, string before, string after, string message)
    {
        Retype(sheet, before, after);

        AssertOneError(message);
    }

    [Fact]
    public void AllErrorsComeAtOnce()
    {
        Retype("sites", "50.94", "95");
        Retype("sites", "10.5", "-1");
        Retype("depots", "yard|100", "yard|lots\nyard|5");
        var book = SaveWorkbook(book =>
        {
            book.Worksheet("sites").Cell("E4").Value = new DateTime(2026, 3, 1);
            book.Worksheet("vehicles").Cell("A2").FormulaA1 = "1/0";
        });

        Assert.Equal(
            [
                "depots, cell A3 (site)", "depots, cell B2 (cost)", "sites, cell B2 (lat)", "sites, cell D3 (amount)",
                "sites, cell E4 (schedules)", "vehicles, cell A2 (capacity)",
            ],
            ErrorsOf(book).Select(error => error.Split(": sheet ")[1].Split(": ")[0]).Order());
    }

    [Fact]
    public void AnUnquotedDecimalCommaIsNotReadAsTwoCells()
    {
        Retype("depots", "100", "100|5");

        Assert.Contains("line 2: row 2: has more cells", Assert.Single(ErrorsOf(SaveCsv())), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("depots", "site|cost", "site|capacty", "the column \"capacty\" is ignored; did you mean \"capacity\"?")]
    [InlineData("depots", "site|cost", "site|max load", "the column \"max load\" is ignored")]
    [InlineData("vehicles", "700.25", "", "vehicles have no limits")]
    [InlineData("sites", "lat|lon", "lon|lat", "sites.csv: latitude and longitude look swapped")]
    [InlineData("sites", "50.93|6.9", "0|0", "cell B4 (lat): 0, 0 is far from the other sites")]
    [InlineData("sites", "50.93|6.9", "50.93|0", "cell B4 (lat): 50.93, 0 is far from the other sites")]
    [InlineData("sites", "50.93|6.9", "-50.93|6.9", "is far from the other sites")]
    [InlineData("sites", "lat|lon", "Y|X", "x and y look like degrees")]
    [InlineData("sites", "lat|lon", "x|y", "x and y look like degrees")]
    [InlineData("sites", "50.93|6.9", "6.9|50.93", "cell B4 (lat): latitude and longitude look swapped")]
    public void ADoubtGetsAWarning(string sheet, string before, string after, string warning)
    {
        Retype(sheet, before, after);

        var outcome = Run("convert", SaveCsv(), "--quiet");

        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains(warning, Assert.Single(outcome.Error.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a|356200|5645100\nb|356900|5645800\nc|357400|5644700", true)]
    [InlineData("a|20|35\nb|60|12\nc|44|80", false)]
    [InlineData("a|0.125|0.75\nb|0.625|0.25\nc|0.875|0.975", false)]
    public void ThePlanarOriginIsDoubtedOnlyFarFromTheOtherSites(string others, bool isDoubted)
    {
        Typed["sites"] = $"id|x|y|amount|visits\nyard|0|0\n{others}|5|1";

        JsonOf(SaveCsv());

        Assert.Equal(isDoubted ? ["0, 0 is far"] : [], Warnings.Select(warning => warning.Split(": ")[^1][..11]));
    }

    [Theory, InlineData("sites"), InlineData("depots"), InlineData("settings")]
    public void AnEmptyPartIsCalledEmpty(string part)
    {
        Typed[part] = "";

        Assert.EndsWith($"{part}.csv: is empty", Assert.Single(ErrorsOf(SaveCsv())), StringComparison.Ordinal);
        AssertOneError($"sheet {part}: is empty");
    }

    [Fact]
    public void ADemandsColumnInTheWrongSheetGetsAWarning()
    {
        Typed["sites"] = "id|x|y|serviceTime\nyard|0|0|\nshop|3|4|15";
        Typed["demands"] = "site|amount|schedules\nshop|5|1";

        JsonOf(SaveCsv());

        Assert.Contains("\"serviceTime\" is ignored", Assert.Single(Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void APointMayMarkThousandsBetweenSemicolons()
    {
        Retype("settings", "1.25", "1");
        Typed["sites"] = "id|x|y|amount|visits\nyard|0|0||\nshop|3|4|5|1";
        Typed["vehicles"] = "capacity\n1.200";

        Assert.Contains("may mark thousands", Assert.Single(ErrorsOf(SaveCsv(";"))), StringComparison.Ordinal);
    }

    [Fact]
    public void AWorkbookPastALimitIsRefused()
    {
        var (bomb, large, deep) = (SaveWorkbook(), InFolder("large.xlsx"), InFolder("deep.xlsx"));
        File.Copy(bomb, large);
        File.Copy(bomb, deep);
        AddPart(bomb, new byte[1 << 20], times: 201);
        AddPart(deep, "<a>"u8.ToArray(), times: 100);
        using (var file = File.OpenWrite(large))
        {
            file.SetLength(51 << 20);
        }

        Run("solve", bomb).AssertRefused("unpacks to more than the limit of 200 MB");
        Run("solve", large).AssertRefused("larger than the limit of 50 MB");
        Run("solve", deep).AssertRefused("nested deeper");
    }

    [Fact]
    public void AnEndlessFormulaIsRefused()
    {
        var book = SaveWorkbook();
        AddPart(book, System.Text.Encoding.ASCII.GetBytes($"<f>{new string('(', 9000)}</f>"), times: 1);

        Run("solve", book).AssertRefused("characters in a formula");
    }

    [Fact]
    public void ADamagedWorkbookIsRefused()
    {
        var book = SaveWorkbook();
        File.WriteAllBytes(book, File.ReadAllBytes(book)[..2000]);

        Run("solve", book).AssertRefused(book, "damaged");
    }

    private static void AddPart(string path, byte[] piece, int times)
    {
        using var archive = new ZipArchive(File.Open(path, FileMode.Open), ZipArchiveMode.Update);
        using var part = archive.CreateEntry("xl/extra.xml", CompressionLevel.Fastest).Open();
        for (var written = 0; written < times; written++)
        {
            part.Write(piece);
        }
    }
}
