namespace MipToolkit.Tests.Files.Benchmarks;

public sealed class TourTests : BenchmarkTest
{
    [Theory]
    [InlineData("TYPE : TOUR\nDIMENSION : 4\nTOUR_SECTION\n1\n2\n3\n4\n-1\nEOF", 140)]
    [InlineData("NAME: t.opt.tour\ntour_section\n4 3 2 1 -1 -1", 140)]
    [InlineData("TYPE: TSP\nTOUR_SECTION\n2 3 4 1 2\nEOF", 140)]
    [InlineData("COMMENT: Optimal for t (7)\nCOMMENT: Length = 180\nTOUR_SECTION: 1 3 4 2 -1", 160, "claimed-cost")]
    [InlineData("COMMENT: Length = 180\nTOUR_SECTION\n1 3 2 4 -1", 180)]
    [InlineData("DIMENSION: 4\nTOUR_SECTION\n1 2 3 -1", 120, "unserved-demand")]
    [InlineData("DIMENSION: 4\nTOUR_SECTION\n3 2 3 4 1 -1", 200, "vehicle-count")]
    public void ATourIsACycleThatMayStartAnywhere(string tour, double cost, string? rule = null)
    {
        var run = Run("check", SamplePath(Tsp), Save(tour), "--json");

        Assert.Equal((rule is null ? 0 : 1, cost), (run.ExitCode, (double)run.Json["objective"]!));
        Assert.Equal(rule, (string?)run.Json["violations"]!.AsArray().SingleOrDefault()?["rule"]);
    }

    [Theory]
    [InlineData("2 3 1", 3)]
    [InlineData("2 1 3", 30)]
    public void AnAsymmetricTourKeepsItsDirection(string nodes, double cost)
    {
        var instance = Save(
            "TYPE: ATSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\n"
            + "EDGE_WEIGHT_SECTION\n0 1 10\n10 0 1\n1 10 0");

        Assert.Equal(cost, (double)Run("check", instance, Save($"TOUR_SECTION\n{nodes} -1", "t"), "--json").Json["objective"]!);
    }

    [Fact]
    public void ALoneSalesmanHasNoCopiesOfTheDepot()
    {
        var run = Run("check", SamplePath(Tsp), Save("DIMENSION: 5\nTOUR_SECTION\n1 2 3 5 4 -1"), "--json");

        Assert.Equal((1, "unknown-site"), (run.ExitCode, (string?)run.Json["violations"]![0]!["rule"]));
    }

    [Theory]
    [InlineData(Tour, "EOF", "EOF")]
    [InlineData(Tour, "1\n2\n3\n5\n4", "3 1 4 5 2")]
    [InlineData(Tour, "3\n5", "3\n1")]
    [InlineData(Tour, "Length = 20", "Cost = 12_20")]
    [InlineData(Tour, "5\nTOUR_SECTION\n1", "6\nTOUR_SECTION\n1 6")]
    [InlineData(Salesmen, "0_20", "12_20")]
    [InlineData(Salesmen, "2 salesmen are:", "3 salesmen are:\n1 1 (#0)  Cost: 0")]
    public void LkhsRoutesPartAtTheDepot(string sample, string before, string after)
    {
        var run = Run("check", SamplePath(Vrp), SaveChanged(sample, before, after), "--json");

        Assert.Equal((0, 20, 20), (run.ExitCode, (double)run.Json["claim"]!, (double)run.Json["objective"]!));
    }

    [Theory]
    [InlineData("20800", 0)]
    [InlineData("20.8", 0)]
    [InlineData("20801", 1)]
    public void ALengthOverExactDistancesMayBeInThousandths(string length, int exitCode) => Assert.Equal(
        exitCode, Run("check", SaveChanged(Vrp, "EUC_2D", "EXACT_2D"), SaveChanged(Tour, "= 20", $"= {length}")).ExitCode);

    [Theory]
    [InlineData(Tour, "-1\nEOF", "", "line 11: the closing -1: is missing")]
    [InlineData(Tour, "-1", "-1\n1 3 2 5 4 -1", "line 13: TOUR_SECTION: holds a second tour")]
    [InlineData(Tour, "\n1\n", "\n0\n", "line 7: node: must be at least 1")]
    [InlineData(Tour, "\n1\n", "\n2\n", "lacks the depot, which is node 1")]
    [InlineData(Tour, "DIMENSION : 5", "DIMENSION : 6", "has 5 nodes, but DIMENSION is 6")]
    [InlineData(Tour, "TOUR_SECTION", "TOUR_SECTON", "did you mean \"TOUR_SECTION\"")]
    [InlineData(Salesmen, "1 4 1", "1 4", "line 4: node: the route must begin and end at the depot")]
    [InlineData(Salesmen, "the 2", "the 3", "announces 3 routes, but 2 follow")]
    [InlineData(Salesmen, "0_20", "", "line 1: cost")]
    public void ADamagedTourIsBadInput(string sample, string before, string after, string cause) =>
        Run("check", SamplePath(Vrp), SaveChanged(sample, before, after)).AssertRefused(cause);

    [Fact]
    public void ATourCannotSayWhichOfSeveralDepotsItUses() =>
        Run("check", SamplePath(Lrp), SamplePath(Tour)).AssertRefused("only plans with one depot and one day");
}
