namespace MipToolkit.Tests.Files.Benchmarks;

public sealed class SolutionHeaderTests : BenchmarkTest
{
    [Theory]
    [InlineData("Solution", "Solution", null)]
    [InlineData("Instance name", "NAME : t\nTYPE : CVRP\nDIMENSION : 4\nInstance name", null)]
    [InlineData("Instance name", "# Run #3 of 10\n-----\n[log]\nInstance, cost and authors\nInstance name", null)]
    [InlineData("Instance name", "Instance,Cost\nComment: run #3\nRoutes: 2\nInstance name", null)]
    [InlineData("Solution", "Cost = 20", 20)]
    [InlineData("Solution", "Total cost: 20.0\nTime 3", 20)]
    [InlineData("Solution", "Objective value = 20", 20)]
    [InlineData("Solution", "Objective: distance", null)]
    [InlineData("Solution", "Objective: 2020\nCost: 20", 20)]
    [InlineData("Route 1 : 1 2", "route#1:0 1 2 0", null)]
    [InlineData("Route 1 : 1 2", "Route: 1 2", null)]
    public void RemarksAroundTheRoutesArePassedOver(string before, string after, int? claim)
    {
        var run = Run("check", SamplePath(Vrp), SaveChanged(Sintef, before, after), "--json");

        Assert.Equal((0, 20, claim), (run.ExitCode, (double)run.Json["objective"]!, (int?)(double?)run.Json["claim"]));
    }

    [Theory]
    [InlineData("Route 2 : 3", "", "unserved-demand")]
    [InlineData("Solution", "Total cost 21", "claimed-cost")]
    [InlineData("1 2\nRoute 2 : 3", "1 2 0 3", "no-demand")]
    public void AWrongSolutionIsForTheCheckerToJudge(string before, string after, string rule)
    {
        var run = Run("check", SamplePath(Vrp), SaveChanged(Sintef, before, after), "--json");

        Assert.Equal(1, run.ExitCode);
        Assert.Contains(rule, run.Json["violations"]!.AsArray().Select(found => (string?)found!["rule"]));
    }

    [Theory]
    [InlineData("Rout 2 : 3")]
    [InlineData("Vehicle #2: 3")]
    [InlineData("#2: 3")]
    [InlineData(": 3")]
    [InlineData("3")]
    [InlineData("Route 2 3")]
    [InlineData("* Route 2 : 3")]
    [InlineData("Vehicle route #2: 3")]
    [InlineData("Total cost: 20,5")]
    public void ADamagedLineDoesNotPassForARemark(string line) =>
        Run("check", SamplePath(Vrp), SaveChanged(Sintef, "Route 2 : 3", line)).AssertRefused("line 7:");
}
