using System.Text.Json.Nodes;
using ClosedXML.Excel;

namespace MipToolkit.Tests.Files.Sheets;

public sealed class StarterTests : SheetTest
{
    [Fact]
    public void GeoJsonAloneBecomesAWorkbookToComplete()
    {
        var sites = SitesMadeOf(Folders.InShared("data/berlin-glass-sites.geojson"));

        Assert.Equal(["id,lat,lon,amount,schedules", "CW 1,52.48264,13.31822,,"], sites[..2]);
        Assert.Equal(116, sites.Length);
    }

    [Theory]
    [InlineData(
        "Name,Address,Latitude,Longitude,kg per week,Pickups per week\nMill,Main St,52.5,13.3,900,2\nTotal,,,,900,",
        "id,Address,Latitude,Longitude,amount (kg per week),schedules (per week)\nMill,Main St,52.5,13.3,900,2")]
    [InlineData(
        "Glas 2026\nStandort;Breitengrad;Längengrad;Menge\n;;;t\nMühle;52,5;13,3;1.200,5",
        "id,lat,lon,amount (t),schedules\nMühle,52.5,13.3,1200.5,")]
    [InlineData("x,y,owner\n3,4,=us\n5,6,", "id,x,y,owner,amount,schedules\n1,3,4,'=us,,\n2,5,6,,,")]
    [InlineData("id,x,y,Collection day\na,3,4,1", "id,x,y,days,amount\na,3,4,1,")]
    [InlineData("site,name,address\n007,Mill,Main St", "site,name,address,amount,schedules\n'007,Mill,Main St,,")]
    public void ATableOfSitesKeepsItsColumnsAndUnits(string table, string meant) =>
        Assert.Equal(meant.Split('\n'), SitesMadeOf(Save(table, "mine.csv")));

    [Fact]
    public void AnAmbiguousNumberIsNotSettledByCopyingIt() =>
        Run("convert", Save("name;x;y;kg\nMill;3;4;1.200", "mine.csv"), "--output", InFolder("town.xlsx"))
            .AssertRefused("cell D2 (amount)", "may mark thousands");

    [Fact]
    public void OtherCommandsPointToConvert()
    {
        Typed.Clear();
        Typed["Sheet1"] = "name|lat|lon\nMill|52.5|13.3";

        Assert.Contains("miptk convert", ErrorsOf(SaveWorkbook())[^1], StringComparison.Ordinal);
        Run("solve", Save("name,lat,lon\nMill,52.5,13.3", "mine.csv")).AssertRefused("table of sites", "miptk convert");
    }

    /// <summary>Each route of the guide's town is driven on a working day, and its distances are plain km.</summary>
    [Fact]
    public void TheGuideLeadsToAPlanForTheWorkingWeek()
    {
        var path = InFolder("town.xlsx");
        Assert.Equal(0, Run("convert", Folders.InRepository("instances/town-sites.csv"), "--output", path).ExitCode);
        using (var book = new XLWorkbook(path))
        {
            book.Worksheet("settings").CellsUsed(cell => cell.Value.Equals("workingDays")).Single().CellRight().Value = "Mon-Fri";
            book.Worksheet("depots").Cell("A2").InsertData(new[] { new object[] { "Yard", 200 } });
            book.Worksheet("vehicles").Cell("A2").InsertData(new[] { new object[] { 1000, 300, "", "", 1.5 } });
            book.Save();
        }

        var solved = Run("solve", path, "--json", "--quiet");

        Assert.Equal(("optimal", ""), ((string?)solved.Json["status"], solved.Error));
        Assert.All(solved.Json["routes"]!.AsArray(), route => Assert.InRange((int)route!["day"]!, 1, 5));
        Assert.Equal("""{"metric":"great-circle"}""", JsonNode.Parse(JsonOf(path))!["distance"]!.ToJsonString());
    }

    private string[] SitesMadeOf(string source)
    {
        var outcome = Run("convert", source, "--output", InFolder("town/"));
        Assert.True(outcome.ExitCode == 0, outcome.Error);
        return File.ReadAllLines(InFolder("town/sites.csv"));
    }
}
