using System.Text;
using System.Text.Json.Nodes;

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

    [Theory]
    [InlineData(6, "1,3,5", "1+3+5")]
    [InlineData(6, "monday, Wed and FRI", "1+3+5")]
    [InlineData(6, "Mon-Wed", "1+2+3")]
    [InlineData(6, "Mon Thu or Tue/Fri", "1+4 2+5")]
    [InlineData(6, "1,4; 2,5", "1+4 2+5")]
    [InlineData(6, "day 3", "3")]
    [InlineData(6, "3", "1+3+5 2+4+6")]
    [InlineData(5, "2x", "1+3 2+4 3+5 1+4 2+5")]
    [InlineData(14, "Tue Fri", "2+5+9+12")]
    public void SchedulesAsPeopleTypeThem(int days, string typed, string meant)
    {
        Retype("settings", "days|6", $"days|{days}");
        Retype("sites", "Mon Wed Fri", typed);

        var schedules = JsonNode.Parse(JsonOf(SaveCsv()))!["schedules"]![typed]!.AsArray();

        Assert.Equal(meant, string.Join(' ', schedules.Select(schedule => string.Join('+', schedule!["days"]!.AsArray()))));
    }

    [Fact]
    public void AMatrixIsMatchedById()
    {
        Typed["distances"] = "Road km\n|7|elsewhere|yard|Café\nCafé|1|9|2|\nyard|3|9|-|4\nelsewhere|9|0|9|9\n7|0|9|5|6.5";

        var distance = JsonNode.Parse(JsonOf(SaveCsv(";")))!["distance"]!;

        Assert.Equal("[[0,4,3],[2,0,1],[5,6.5,0]]", distance["values"]!.ToJsonString());
    }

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

    [Fact]
    public void GeoJsonAloneBecomesAWorkbookToComplete()
    {
        Run("convert", Folders.InShared("data/berlin-glass-sites.geojson"), "--output", InFolder("berlin/"));

        var sites = File.ReadAllLines(InFolder("berlin/sites.csv"));
        Assert.Equal(["id,lat,lon,amount,schedules", "CW 1,52.48264,13.31822,,"], sites[..2]);
        Assert.Equal(116, sites.Length);
    }

    private void RetypeAll(Func<string, string> change) => Typed.Keys.ToList().ForEach(name => Typed[name] = change(Typed[name]));
}
