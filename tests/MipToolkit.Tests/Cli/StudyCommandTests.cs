using System.Text.Json.Nodes;
using MipToolkit.Cli.Printing;

namespace MipToolkit.Tests.Cli;

/// <summary>In the ring a lap costs 10 and a shed 40. It pays 10 more below a volume of 150, and earns 15 from there.</summary>
public sealed class StudyCommandTests : CommandTest
{
    [Fact]
    public void TheGridHasEveryCombination()
    {
        var rows = Rows(Ring, "--amounts", "0.5,1", "--revenues", "1,2");

        Assert.Equal(["as given", "amounts x0.5", "amounts x0.5, revenues x2", "revenues x2"], Column<string>(rows, "label"));
        Assert.Equal([35, 60, 60, 20], Column<double>(rows, "objective"));
        Assert.Equal([25, 25, -15], Column<double>(rows[1..], "difference"));
        Assert.Equal(0.6, (double)rows[1]["costPerUnit"]!, 1e-9);
        Assert.All(rows, row => Assert.Equal(("optimal", 0), ((string)row["status"]!, (double)row["gap"]!)));
    }

    [Fact]
    public void EachSiteSavesItsOwnShedLessItsShare() => Assert.Equal(
        [50 - 14, 50 - 8.75, 50 - 7, 50 - 5.25, 200 - 35],
        Column<double>(Rows(Ring, "--ask", "savings"), "saving").Select(saving => Math.Round(saving, 6)));

    [Fact]
    public void GrowthMarksWhereTheDepotChanges()
    {
        // With a bike for 60, station cannot fetch market's 80. Market fetches station's 40, and then harbour's 50 on the
        // other day. Mill's 30 fits beside neither, so station goes alone at 50.
        var rows = Rows(RingWith("'capacity': 120", "'capacity': 60"), "--core", "station", "--order", "volume");

        Assert.Equal(["core: station", "with market", "with harbour", "with mill"], Column<string>(rows, "label"));
        Assert.Equal([50, 60, 45, 95], Column<double>(rows, "objective"));
        Assert.Equal([true, false, true], Column<bool>(rows[1..], "depotsChanged"));
    }

    [Theory]
    [InlineData("market")]
    [InlineData("station")]
    public void ADepotStaysWhereAnotherIsNoCheaper(string first)
    {
        // Either can fetch the other's amount in one lap.
        var rows = Rows(RingWith("'amount': 40", "'amount': 80"), "--core", first, "--order", "volume");

        Assert.Equal((first, false), ($"{Assert.Single(rows[1]["depots"]!.AsArray())}", (bool)rows[1]["depotsChanged"]!));
    }

    [Fact]
    public void AFixedDepotHasItsPrice()
    {
        // Station must fetch 160, which takes two laps.
        var rows = Rows(Ring, "--depot", "station");

        Assert.Equal(("depot at station", 10), ((string)rows[1]["label"]!, (double)rows[1]["difference"]!));
    }

    [Theory]
    [InlineData("collaborative-one-way", "--all")]
    [InlineData("cubes", "--amounts=0.5")]
    public void PeopleGetTablesAndAPage(string example, string option)
    {
        var (instance, page) = (Folders.InRepository($"instances/{example}.json"), InFolder("study.html"));

        var outcome = Run("study", instance, option, "--report", page, "--time-limit=3000");

        Assert.Equal(0, outcome.ExitCode);
        Assert.Matches(@"Case +Status +Gap +Cost.*\nas given +optimal +0% ", outcome.Output);
        Assert.Matches(@"\n(\d+) of \1 cases proved\.", outcome.Output);
        Assert.Contains("amounts x", File.ReadAllText(page), StringComparison.Ordinal);
    }

    [Fact]
    public void IdsStayText()
    {
        var (table, page) = (InFolder("study.csv"), InFolder("study.html"));

        var outcome = Run("study", RingWith("'market'", "'=1+<b>'"), "--ask", "savings", "--output", table, "--report", page);

        Assert.Contains("\n=1+<b> ", outcome.Output, StringComparison.Ordinal);
        Assert.StartsWith("savings,'=1+<b>,optimal,35,", File.ReadAllLines(table)[1], StringComparison.Ordinal);
        Assert.DoesNotContain("1+<b>", File.ReadAllText(page), StringComparison.Ordinal);
    }

    [Fact]
    public void WithNoTimeEveryRowSaysSo()
    {
        var outcome = Run("study", Ring, "--time-limit", "0", "--json");

        Assert.Equal(3, outcome.ExitCode);
        Assert.All(outcome.Json["rows"]!.AsArray(), row =>
            Assert.Equal(("unknown", "time", null), ($"{row!["status"]}", $"{row["stoppedBy"]}", row["difference"])));
    }

    [Theory]
    [InlineData(1.5, 1.5, "+1.5")]
    [InlineData(-0.00011, 2.00001, "-0.0002 to +2.0001")]
    [InlineData(0, double.PositiveInfinity, "at least 0")]
    [InlineData(double.NegativeInfinity, -3, "at most -3")]
    public void RangesAreRoundedOutwards(double low, double high, string expected) =>
        Assert.Equal(expected, StudyReport.Range(new(low, high), signed: true));

    [Theory]
    [InlineData("collaborative", "--amounts=0", "numbers above 0")]
    [InlineData("collaborative", "--amounts=1e300", "in a row of the study")]
    [InlineData("collaborative", "--depot=clinic", "\"clinic\" is not one of the candidate depots")]
    [InlineData("collaborative", "--core=nowhere", "\"nowhere\" is not one of the sites")]
    [InlineData("collaborative", "--output=study.xlsx", "JSON or CSV")]
    [InlineData("prodhon", "--revenues=2", "no revenues")]
    [InlineData("multiproduct", "--fixed-costs=2", "no cost but driving")]
    [InlineData("cubes", "--order=volume", "no question growth")]
    public void BadUsageIsRefused(string example, string option, string cause) =>
        Run("study", Folders.InRepository($"instances/{example}.json"), option).AssertRefused(cause);

    private static JsonNode[] Rows(params string[] args) =>
        [.. Run(["study", .. args, "--json", "--time-limit", "3000"]).Json["rows"]!.AsArray().OfType<JsonNode>()];

    private static IEnumerable<T> Column<T>(JsonNode[] rows, string field) => rows.Select(row => row[field]!.GetValue<T>());
}
