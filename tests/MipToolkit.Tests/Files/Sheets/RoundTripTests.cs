using ClosedXML.Excel;
using MipToolkit.Files;

namespace MipToolkit.Tests.Files.Sheets;

public sealed class RoundTripTests : SheetTest
{
    private static readonly string[] Samples = [Collaborative, Selective, Prodhon, MultiProduct, CubesSample];

    public static TheoryData<string> Problems => [.. Samples];

    [Theory]
    [MemberData(nameof(Problems))]
    public void JsonWorkbookAndCsvGiveTheSameInstanceAndOptimum(string sample)
    {
        var optimum = Run("solve", SamplePath(sample), "--json").Json;
        Assert.Equal("optimal", (string?)optimum["status"]);
        foreach (var path in (string[])[InFolder("book.xlsx"), InFolder("tables/")])
        {
            Assert.Equal(0, Run("convert", SamplePath(sample), "--output", path).ExitCode);
            var result = Run("solve", path, "--json", "--output", InFolder("plan.xlsx")).Json;
            var verdict = Run("check", SamplePath(sample), InFolder("plan.xlsx"), "--json");

            Assert.Equal(JsonOf(SamplePath(sample)), JsonOf(path));
            Assert.Equal("optimal", (string?)result["status"]);
            Assert.Equal((double)optimum["objective"]!, (double)result["objective"]!, 1e-4);
            Assert.Equal(0, verdict.ExitCode);
            Assert.Equal((double)optimum["objective"]!, (double)verdict.Json["objective"]!, 1e-4);
        }

        Assert.Empty(Warnings);
    }

    [Fact]
    public async Task LibreOfficeChangesNothingInSavingAWorkbookAgain()
    {
        string[] sources = [.. Samples.Select(SamplePath), Awkward("=1+1"), Folders.InRepository("instances/selective.json")];
        string[] books = [.. sources.Select((_, index) => InFolder($"{index}.xlsx"))];
        sources.Zip(books).ToList().ForEach(pair => InstanceFile.Write(InstanceFile.Read(pair.First), pair.Second));
        var typed = SaveWorkbook(book => book.Worksheet("sites").Cell("D4").FormulaA1 = "depots!B2*12");

        var outcome = await OutsideProgram.Run(
            "soffice",
            [
                $"-env:UserInstallation={new Uri(InFolder("profile"))}", "--headless", "--convert-to", "xlsx",
                "--outdir", InFolder("again"), typed, .. books,
            ]);

        Assert.Equal(0, outcome.ExitCode);
        Assert.Equal(sources.Select(JsonOf), books.Select(book => JsonOf(InFolder($"again/{Path.GetFileName(book)}"))));
        Assert.Equal(Expected, JsonOf(InFolder("again/typed.xlsx")));
    }

    [Theory]
    [InlineData("</script><b>")]
    [InlineData("=1+1")]
    [InlineData("[red]")]
    [InlineData("1,3")]
    [InlineData("'quoted")]
    [InlineData(" padded ")]
    [InlineData("two\\nlines _x0041_")]
    public void IdsStayText(string id)
    {
        var source = Awkward(id);
        var plan = PlanFile.Read(Save($$"""{ "routes": [{ "day": 1, "depot": "007", "stops": ["{{id}}"] }] }"""));
        InstanceFile.Write(InstanceFile.Read(source), InFolder("book.xlsx"));
        InstanceFile.Write(InstanceFile.Read(source), InFolder("tables/"));
        PlanFile.Write(plan, InFolder("plan.xlsx"));
        using var book = new XLWorkbook(InFolder("book.xlsx"));

        Assert.Equal(JsonOf(source), JsonOf(InFolder("book.xlsx")));
        Assert.Equal(JsonOf(source), JsonOf(InFolder("tables")));
        Assert.Equal(plan.Routes[0].Stops, PlanFile.Read(InFolder("plan.xlsx")).Routes[0].Stops);
        Assert.Equal(["Müller; Söhne", "007"], book.Worksheet("sites").Cells("A2:A3").Select(cell => cell.GetText()));
        Assert.DoesNotContain(book.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
        Assert.All(Directory.GetFiles(InFolder("tables")), file => Assert.DoesNotMatch("(?m)(^|,)\"?=", File.ReadAllText(file)));
    }

    [Fact]
    public void APlanWorkbookIsReplacedUntilTheUserAddsToIt()
    {
        var plan = PlanFile.Read(Save("""{ "routes": [{ "day": 1, "depot": "D", "stops": ["A"] }] }"""));
        var (instance, path) = (InstanceFile.Read(SamplePath(Prodhon)), InFolder("plan.xlsx"));
        PlanFile.Write(plan, path);
        PlanFile.Write(plan, path);
        PlanFile.EnsureWritable(path, instance);
        using (var book = new XLWorkbook(path))
        {
            book.AddWorksheet("notes").Cell("A1").Value = "mine";
            book.Save();
        }

        var edited = File.ReadAllBytes(path);

        var refusal = Assert.Throws<InputException>(() => PlanFile.Write(plan, path));

        Assert.Contains("holds other data", refusal.Message, StringComparison.Ordinal);
        Assert.Equal(edited, File.ReadAllBytes(path));
    }

    [Fact]
    public void ARoadMatrixSurvives()
    {
        var source = Folders.InShared("cases/prodhon/bahia-40-1.json");
        Run("convert", source, "--output", InFolder("book.xlsx"));
        Run("convert", InFolder("book.xlsx"), "--output", InFolder("tables/"));

        Assert.Equal(JsonOf(source), JsonOf(InFolder("tables")));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void NothingOfTheUsersIsReplaced()
    {
        var (book, folder) = (SaveWorkbook(), SaveCsv());

        Run("convert", Ring, "--output", book).AssertRefused(book, "left as it is");
        Run("convert", Ring, "--output", folder).AssertRefused(".csv", "left as it is");
        Run("solve", Ring, "--output", book).AssertRefused(book, "left as it is");
        Run("solve", folder, "--output", Path.Combine(folder, "sites.csv")).AssertRefused("would replace the instance");
        Run("study", folder, "--amounts", "1,2", "--output", Path.Combine(folder, "sites.csv")).AssertRefused("would replace");
        Assert.Equal([Expected, Expected], [JsonOf(book), JsonOf(folder)]);
        Assert.Equal(Typed.Count, Directory.GetFiles(folder).Length);
    }

    [Fact]
    public void TextDoesNotReplaceAWorkbookOrAMap()
    {
        var (book, map) = (InFolder("macros.xlsm"), Save("""{ "type": "FeatureCollection", "features": [] }""", "bins.geojson"));
        File.Copy(SaveWorkbook(), book);

        Run("convert", Ring, "--output", book).AssertRefused(book, "left as it is");
        Run("solve", SaveCsv(), "--output", map).AssertRefused(map, "left as it is");
    }

    [Theory]
    [InlineData("book.xlsx")]
    [InlineData("./")]
    public void ConvertingTwiceIsHarmless(string name)
    {
        var notes = Save("mine", "notes.txt");

        Assert.Equal(0, Run("convert", Ring, "--output", InFolder(name)).ExitCode);
        Assert.Equal(0, Run("convert", Ring, "--output", InFolder(name)).ExitCode);
        Assert.Equal("mine", File.ReadAllText(notes));
    }

    /// <summary>The collaborative sample, with the id for a site, a vehicle type and a list of schedules.</summary>
    private string Awkward(string id) => Save(
        ((string[])["\"</b> \\\"C\\\"\"", "\"van\"", "\"once\""])
            .Aggregate(Sample(Collaborative), (text, old) => text.Replace(old, $"\"{id}\"", StringComparison.Ordinal))
            .Replace("70.5", "0.30000000000000004", StringComparison.Ordinal),
        "awkward.json");
}
