using System.Text.Json.Nodes;
using ClosedXML.Excel;

namespace MipToolkit.Tests.Files.Sheets;

public sealed class DistanceTableTests : SheetTest
{
    private const string Meant = "[[0,4,3],[2,0,1],[5,6.5,0]]";
    private const string Pairs = "yard|Café|4\nyard|7|3\nCafé|YARD|2\nCafé|7|1\n7|yard|5\n7|Café|6.5";
    private const string Metres = "\"distances\": [[0, 4000, 3000], [2000, 0, 1000], [5000, 6500, 0]]";

    [Theory]
    [InlineData("distances", "Road km\n|7|elsewhere|yard|Café\nCafé|1|9|2|\nyard|3|9|-|4\nelsewhere|9|0|9|9\n7|0|9|5|6.5")]
    [InlineData("distances", $"from|to|distance\n{Pairs}\nyard|yard|0\nyard|elsewhere|9\nyard|7|3.0")]
    [InlineData("distances", $"Roads, March\nOrigin|Destination|km\n{Pairs}")]
    [InlineData("distances", $"A|B|km\n{Pairs}")]
    [InlineData("distances", Pairs)]
    [InlineData("distances_km", $"from|to|distance\n{Pairs}")]
    [InlineData(
        "distances",
        "distance_m|TargetID|InputID\n4000|Café|yard\n3000|7|yard\n2000|yard|Café\n1000|7|Café\n5000|yard|7\n6500|Café|7")]
    public void AMatrixOrAListIsMatchedById(string name, string table)
    {
        Typed[name] = table;

        Assert.Equal(Meant, ValuesOf(SaveCsv()));
        Assert.Equal(Meant, ValuesOf(SaveWorkbook()));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void AMatrixKeepsTheOrderOfSitesThatDifferOnlyInCaseOrAreCalledLikeHeadings()
    {
        Typed["sites"] = "id|amount|visits\nstart\nend|5|1\nSTART|5|1";
        Typed["depots"] = "site\nstart";
        Typed["distances"] = "|start|end|START\nstart|0|4|3\nend|2|0|1\nSTART|5|6.5|0";

        Assert.Equal(Meant, ValuesOf(SaveCsv()));
    }

    [Theory]
    [InlineData("|yard|Café|7\nyard|0|4|3\nCafé|0|0|1\n7|0|0|0", "from \"Café\" to \"yard\" is 0, which is not true")]
    [InlineData("|yard|Café|7\nyard|0|1900|5200\nCafé|1900|0|6800\n7|5200|6800|0", "the distances look like metres")]
    public void ADoubtfulTableGetsAWarning(string table, string warning)
    {
        Retype("settings", "1.25", "1");
        Typed["distances"] = table;

        JsonOf(SaveCsv());

        AssertOneWarning(warning);
    }

    [Theory]
    [InlineData("from|to|km\nyard|Café|4\n7|yard|3\nCafé|7|1"), InlineData("|yard|Café|7\nyard||4|3\nCafé|||1\n7")]
    public void ATableInOneDirectionHoldsBothWaysAndSaysSo(string table)
    {
        Typed["distances"] = table;

        Assert.Equal("[[0,4,3],[4,0,1],[3,1,0]]", ValuesOf(SaveCsv()));
        AssertOneWarning("taken to hold both ways");
    }

    [Theory]
    [InlineData("\nCafé|7|1", "", "has no distance from \"Café\" to \"7\"")]
    [InlineData("Café|7|1", "Café|7|", "cell C5 (distance): the distance from \"Café\" to \"7\" is empty")]
    [InlineData("Café|7|1", "Café|7|1\nCafé|7|2", "cell C6 (distance): the distance from \"Café\" to \"7\" is given twice")]
    [InlineData("7", "seven", "has no distance for the sites \"7\"")]
    public void AFaultOfAListNamesItsPair(string before, string after, string message)
    {
        Typed["distances"] = $"from|to|km\n{Pairs}";
        Retype("distances", before, after);

        AssertOneError(message);
    }

    [Fact]
    public void AnOsrmReplyIsReadInKilometresFromAFolderOrThroughASetting()
    {
        var folder = SaveWithReply($"{Metres}, {Waypoints("6.9601, 50.94", "6.975, 50.951", "6.9, 50.93")}");
        Typed["settings"] += "\ndistancesFile|csv/distances.json";

        Assert.Equal(Meant, ValuesOf(folder));
        Assert.Equal(Meant, ValuesOf(SaveWorkbook()));
        Run("solve", folder, "--output", Path.Combine(folder, "distances.json")).AssertRefused("would replace the instance");
    }

    [Fact]
    public void AScaleThatTurnsMetresIntoKilometresIsLeftToDoSo()
    {
        Retype("settings", "1.25", "0.001");

        Assert.StartsWith("[[0,4000,", ValuesOf(SaveWithReply(Metres)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\"distances\": [[0, 4, 3], [2, 0, null], [5, 6, 0]]", "OSRM found no road from \"Café\" to \"7\"")]
    [InlineData("\"distances\": [[0, 4], [2, 0]]", "has 2 rows for 3 sites")]
    [InlineData("\"durations\": [[0, 4, 3], [2, 0, 1], [5, 6, 0]]", "annotations=distance")]
    public void AFaultOfAnOsrmReplyIsNamed(string fields, string message) =>
        Assert.Contains(message, Assert.Single(ErrorsOf(SaveWithReply(fields))), StringComparison.Ordinal);

    [Fact]
    public void AnOsrmReplyForSitesInAnotherOrderIsRefused() => Assert.Contains(
        "m from \"Café\"; give OSRM the sites in the order",
        Assert.Single(ErrorsOf(SaveWithReply($"{Metres}, {Waypoints("6.96, 50.94", "6.9, 50.93", "6.975, 50.951")}"))),
        StringComparison.Ordinal);

    [Fact]
    public void AWorkbookOfDistancesMayLieInAFolder()
    {
        var folder = SaveCsv();
        using var book = new XLWorkbook();
        book.AddWorksheet("Sheet1").Cell(1, 1).InsertData(Pairs.Split('\n').Select(line => line.Split('|')).ToArray());
        book.SaveAs(Path.Combine(folder, "road-distances.xlsx"));

        Assert.Equal(Meant, ValuesOf(folder));
    }

    [Theory]
    [InlineData("distances.csv", "", "distances.csv: is empty")]
    [InlineData("distances.csv", ",,\n,,", "distances.csv: is empty")]
    [InlineData("distances.xlsx", "", "distances.xlsx: is empty")]
    [InlineData("distance_matrix.ods", "PK", "distance_matrix.ods: is of a type that cannot be read")]
    [InlineData("distances.json", "{ \"distances\": [] }", "is not the reply of OSRM's table service")]
    public void AFileOfDistancesThatHoldsNoneIsNotReplacedByStraightLines(string name, string text, string message)
    {
        var folder = SaveCsv();
        Save(text, $"csv/{name}");

        Assert.Contains(message, Assert.Single(ErrorsOf(folder)), StringComparison.Ordinal);
    }

    [Theory, InlineData("table.json"), InlineData("levels.xlsx")]
    public void AFileThatSeemsMeantForTheInstanceGetsAWarning(string name)
    {
        var folder = SaveCsv();
        Save("{}", $"csv/{name}");
        Save("print(1)", "csv/distances.py");

        Assert.Equal(Expected, JsonOf(folder));
        AssertOneWarning($"{name}: is ignored");
    }

    [Fact]
    public void AnEmptySheetOfDistancesGetsAWarningUnlessTheMetricIsNamed()
    {
        Typed["distances"] = "";
        JsonOf(SaveWorkbook());
        Typed["settings"] += "\nmetric|great-circle";

        Assert.Equal(Expected, JsonOf(SaveCsv()));
        AssertOneWarning("sheet distances: is empty, so the distances are straight lines");
    }

    private static string Waypoints(params string[] locations) =>
        $"\"sources\": [{string.Join(", ", locations.Select(at => $$"""{ "distance": 7, "location": [{{at}}] }"""))}]";

    private string ValuesOf(string path) => JsonNode.Parse(JsonOf(path))!["distance"]!["values"]!.ToJsonString();

    private string SaveWithReply(string fields)
    {
        var folder = SaveCsv();
        Save($$"""{ "code": "Ok", {{fields}} }""", "csv/distances.json");
        return folder;
    }
}
