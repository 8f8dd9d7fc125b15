using System.IO.Compression;
using System.Text.RegularExpressions;

namespace MipToolkit.Tests.Files.Sheets;

/// <summary>Formulas as scripts save them: openpyxl with an empty value, XlsxWriter with a zero, others with none.</summary>
public sealed class FormulaTests : SheetTest
{
    [Theory]
    [InlineData("<x:v></x:v>", true), InlineData("<x:v/>", false), InlineData("", false), InlineData("<x:v>0</x:v>", true)]
    public void AFormulaWithoutAValueIsCalculated(string value, bool asksForCalculation) => Assert.Equal(
        Expected,
        JsonOf(SaveWithFormulas(
            value, asksForCalculation, ("vehicles", "A2", "IFERROR(7*depots!B2+0.25,0)"), ("depots", "B2", "SUM(60,40)"))));

    [Fact]
    public void AStoredValueIsKeptWhereTheFormulaCannotBeCalculated() =>
        Assert.Equal(Expected, JsonOf(SaveWithFormulas("<x:v>100</x:v>", true, ("depots", "B2", "OURMACRO(1)"))));

    [Theory]
    [InlineData("OURMACRO(1)"), InlineData("A2+1"), InlineData("[1]prices!A1"), InlineData("IFERROR(OURMACRO(1),\"\")")]
    public void AFormulaThatCannotBeCalculatedIsNoEmptyCell(string formula) => Assert.Contains(
        "cell A2 (capacity): the formula has no saved value",
        Assert.Single(ErrorsOf(SaveWithFormulas("<x:v></x:v>", true, ("vehicles", "A2", formula)))),
        StringComparison.Ordinal);

    private string SaveWithFormulas(
        string value, bool asksForCalculation, params (string Sheet, string Cell, string Text)[] formulas)
    {
        var path = SaveWorkbook(book =>
        {
            book.FullCalculationOnLoad = asksForCalculation;
            foreach (var (index, formula) in formulas.Index())
            {
                book.Worksheet(formula.Sheet).Cell(formula.Cell).FormulaA1 = $"{index}";
            }
        });
        using var archive = ZipFile.Open(path, ZipArchiveMode.Update);
        foreach (var sheet in archive.Entries.Where(entry => entry.FullName.Contains("/sheet", StringComparison.Ordinal)))
        {
            using var stream = sheet.Open();
            var xml = Regex.Replace(
                new StreamReader(stream).ReadToEnd(),
                """<x:c (r="\w+")[^>]*><x:f>(\d)</x:f>.*?</x:c>""",
                cell => $"<x:c {cell.Groups[1]}><x:f>{formulas[cell.Groups[2].Value[0] - '0'].Text}</x:f>{value}</x:c>");
            stream.SetLength(0);
            stream.Write(System.Text.Encoding.UTF8.GetBytes(xml));
        }

        return path;
    }
}
