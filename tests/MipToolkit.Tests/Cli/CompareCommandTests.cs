using MipToolkit.Cli.Printing;
using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Comparing;
using MipToolkit.Problems.Planning;
using MipToolkit.Solvers;

namespace MipToolkit.Tests.Cli;

public sealed class CompareCommandTests : CommandTest
{
    [Fact]
    public void EveryFormulationAndSubtourMethodProvesTheLap()
    {
        var outcome = Run("compare", Ring, "--json", "--quiet", "--time-limit", "3000");

        var runs = outcome.Json["runs"]!.AsArray();
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
        Assert.Equal(
            ["auto", "paper lazy", "paper resolve", "paper mtz", "paper flow", "edges", "routes"],
            runs.Where(run => $"{run!["solver"]}" == "highs")
                .Select(run => $"{run!["formulation"]} {run["subtours"]}".Trim()));
        Assert.All(runs, run => Assert.Equal(("optimal", 35), ($"{run!["status"]}", (double)run["objective"]!)));
        Assert.All(runs.Skip(2), run =>
        {
            Assert.InRange((double)run!["lpBound"]!, double.MinValue, 35 + 1e-6);
            Assert.True((int)run["rows"]! > 0 && (int)run["columns"]! > 0 && (int)run["nodes"]! >= 0);
        });
    }

    [Fact]
    public void PeopleGetARowForEachRun()
    {
        var outcome = Run("compare", Ring, "--subtours", "mtz, FLOW", "--solver", "scip");

        Assert.Matches(@"^Model +Subtours +Solver.*\npaper +mtz +scip.*optimal\npaper +flow .*\n$", outcome.Output);
        Assert.Contains("2 of 2: paper with flow on scip, optimal", outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(8, "feasible, stopped by the time limit")]
    [InlineData(10, "optimal")]
    public void TheResultSaysWhatStoppedAnUnfinishedRun(double bound, string result) => Assert.Equal(
        result,
        ComparisonReport.Result(
            new(new(Formulation.Paper, null, new ScipSolver())) { Cost = 10, Bound = bound, StoppedBy = SolveLimit.Time }));

    [Fact]
    public void AnInfeasibleInstanceIsAProvedNo()
    {
        var overfull = RingWith("'capacity': 300", "'capacity': 1");

        Assert.Equal(1, Run("compare", overfull, "--formulation", "auto,edges").ExitCode);
    }

    [Theory]
    [InlineData("compare", "--solver", "scip,glpk", "one or more of scip, highs")]
    [InlineData("compare", "--formulation", "edges", "leaves out")]
    [InlineData("solve", "--formulation", "routes", "--subtours is for --formulation paper")]
    public void ChoicesThatDoNotFitAreRefused(string command, string option, string value, string message) =>
        Run(command, Ring, "--subtours", "mtz", option, value).AssertRefused(message);

    [Theory]
    [InlineData(10.00005, null, null)]
    [InlineData(10.001, null, "edges on highs has the bound 10.001")]
    [InlineData(9, 11.0, "edges on highs has the bound 11")]
    [InlineData(double.PositiveInfinity, null, "edges on highs says that there is none")]
    public void ABoundAboveAnotherRunsPlanIsAContradiction(double bound, double? lpBound, string? claim)
    {
        Trial[] trials =
        [
            new(new(Formulation.Paper, null, new ScipSolver())) { Cost = 10, Bound = 8 },
            new(new(Formulation.Edges, null, new HighsSolver())) { Bound = bound, LpBound = lpBound },
        ];

        Assert.Equal(
            claim is null ? null : $"paper on scip has a checked plan that costs 10, but {claim}.",
            Comparison.FindContradiction(trials)?.Split(": ")[1]);
    }
}
