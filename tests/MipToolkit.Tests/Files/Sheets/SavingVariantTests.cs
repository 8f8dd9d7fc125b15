using System.Text;

namespace MipToolkit.Tests.Files.Sheets;

public sealed class SavingVariantTests : SheetTest
{
    [Theory]
    [InlineData("utf-8", false, ",", ".")]
    [InlineData("utf-8", true, ";", ".")]
    [InlineData("utf-16", true, "\t", ".")]
    [InlineData("utf-16BE", true, "\t", ",")]
    [InlineData("windows-1252", false, ";", ",")]
    [InlineData("utf-8", true, ",", ",")]
    public void EncodingsSeparatorsAndDecimalMarks(string name, bool hasMark, string delimiter, string decimalMark)
    {
        var encoding = name == "utf-8" ? new UTF8Encoding(hasMark)
            : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        RetypeAll(text => text.Replace(".", decimalMark, StringComparison.Ordinal));

        Assert.Equal(Expected, JsonOf(SaveCsv(delimiter, encoding)));
    }

    [Theory]
    [InlineData("numbers as text")]
    [InlineData("letter case")]
    [InlineData("spaces")]
    [InlineData("empty rows")]
    [InlineData("title")]
    [InlineData("extra columns")]
    [InlineData("units and thousands")]
    public void Layouts(string variant)
    {
        RetypeAll(text => variant switch
        {
            "letter case" => text.Split('\n', 2) is [var header, var rest] ? $"{header.ToUpperInvariant()}\n{rest}" : text,
            "spaces" => $" {text.Replace("|", " |\u00A0", StringComparison.Ordinal)} ",
            "empty rows" => $"\n{text.Replace("\n", "\n\n|\n", StringComparison.Ordinal)}\n",
            "title" => $"Glass, spring; draft\n\n{text}",
            "extra columns" => $"owner|{text.Replace("\n", "\nus|", StringComparison.Ordinal)}",
            _ => text,
        });
        if (variant == "letter case")
        {
            Retype("settings", "problem|prodhon", "Problem|Prodhon");
            Typed.Remove("depots");
            Typed["DEPOTS"] = "Site|Cost\nYARD|100";
        }
        else if (variant == "units and thousands")
        {
            Retype("sites", "amount", "Amount (kg)");
            Retype("sites", "1200", "1,200.0");
        }

        Assert.Equal(Expected, JsonOf(SaveCsv()));
        Assert.Equal(Expected, JsonOf(SaveWorkbook()));
    }

    [Fact]
    public void FormulasAndAStrayCellFarOut() => Assert.Equal(Expected, JsonOf(SaveWorkbook(book =>
    {
        book.Worksheet("depots").Cell("B2").Value = 100;
        book.Worksheet("sites").Cell("A4").Value = 7;
        book.Worksheet("sites").Cell("D4").FormulaA1 = "depots!B2*12";
        book.Worksheet("sites").Cell("XFD1000000").Value = "stray";
    })));

    [Fact]
    public void SitesFromGeoJsonTakeThePropertyThatTheDemandsName()
    {
        Typed["sites"] = "id|lat|lon\nyard|50.94|6.96";
        Typed["demands"] = "site|amount|visits\nCafé|10.5|Mon Wed Fri\n7|1200|2";
        var folder = SaveCsv();
        Save(
            """
            { "type": "FeatureCollection", "features": [
              { "geometry": { "type": "Point", "coordinates": [6.975, 50.951] }, "properties": { "id": 1, "code": "Café" } },
              { "geometry": { "type": "Point", "coordinates": [6.9, 50.93, 40] }, "properties": { "id": 2, "code": 7 } }] }
            """,
            "csv/glass-sites.geojson");

        Assert.Equal(Expected, JsonOf(folder));
    }

    private void RetypeAll(Func<string, string> change) => Typed.Keys.ToList().ForEach(name => Typed[name] = change(Typed[name]));
}
