using MipToolkit.Files;
using MipToolkit.Problems.Cubes;

namespace MipToolkit.Tests.Cli;

public sealed class SimulateCommandTests : CommandTest
{
    private string Small => Save(InstanceFile.ToJson(CubesGenerator.Generate(sites: 4, cubes: 8, days: 8)), "small.json");

    [Fact]
    public void AnExperimentPairsItsVariantsWithTheMainScenario()
    {
        var table = InFolder("table.csv");

        var run = Run(
            "simulate", Small, "--experiment", "future-cost,beta,deviation,offload-glass", "--lambda", "0.3",
            "--replications", "3", "--output", table, "--json");

        var scenarios = run.Json["scenarios"]!.AsArray();
        Assert.Equal(
            ["main", "no future cost", "beta 0", "beta 0.1", "beta 0.2", "deviation 0.1", "offload glass"],
            scenarios.Select(scenario => (string)scenario!["name"]!));
        var costs = scenarios.Select(each => each!["runs"]!.AsArray().Average(one => (double)one!["totalCost"]!)).ToList();
        Assert.Equal(costs[1] - costs[0], (double)scenarios[1]!["measures"]!["totalCost"]!["difference"]!, 1e-9);
        Assert.Equal(7, File.ReadLines(table).Count(row => row.Contains(",totalCost,3,", StringComparison.Ordinal)));
    }

    [Fact]
    public void WithoutNoiseThePlanPassesCheck()
    {
        var plan = InFolder("plan.json");

        var run = Run("simulate", Small, "--deviation", "0", "--plan", plan);

        Assert.Equal((0, 0), (run.ExitCode, Run("check", Small, plan).ExitCode));
        Assert.Matches("Policy's plan +feasible", run.Output);
    }

    [Fact]
    public void TheGapIsTheDistanceToTheOptimum()
    {
        var optimum = (double)Run("solve", Small, "--json").Json["objective"]!;

        var run = Run("simulate", Small, "--deviation", "0", "--bound", "--json").Json;

        var cost = (double)run["scenarios"]![0]!["runs"]![0]!["totalCost"]!;
        Assert.Equal("optimal", (string?)run["deterministic"]!["bestStatus"]);
        Assert.True(cost > optimum);
        Assert.Equal((cost - optimum) / cost, (double)run["deterministic"]!["gap"]!, 1e-5);
    }

    [Fact]
    public void APlanThatOverfillsAContainerIsCalledInfeasible()
    {
        // Both cubes are due on day 1, and only one of them fits.
        var plain = CubesGenerator.Generate(sites: 1, cubes: 3, days: 2);
        var cubes = plain.Cubes.Select(cube => cube with { Fill = cube.Capacity });
        var tight = new CubesInstance("tight", 2, plain.Network, plain.Depot, cubes, 2, plain.TreatmentCost, plain.ServiceCost);

        var run = Run("simulate", Save(InstanceFile.ToJson(tight), "tight.json"), "--deviation", "0", "--json");

        Assert.Equal((1, false), (run.ExitCode, (bool)run.Json["deterministic"]!["feasible"]!));
        Assert.Equal(1.2, (double)run.Json["scenarios"]![0]!["measures"]!["containerOverflow"]!["mean"]!, 1e-9);
    }

    [Fact]
    public void OnlyALimitThatIsGivenCutsTheRun()
    {
        var late = TimeSpan.FromMinutes(5);

        Assert.Equal(10, (int)RunAfter(late, "simulate", Small, "--json").Json["replications"]!);
        RunAfter(late, "simulate", Small, "--time-limit", "60").AssertOneMessage(3, "Stopped");
    }

    [Theory]
    [InlineData("--beta 0.6", "--beta is 0.6", "lambda, which is 0.5")]
    [InlineData("--alpha-green 0.75", "--alpha-yellow is 0.8", "alpha-green, which is 0.75")]
    [InlineData("--lambda 50", "--lambda", "50")]
    [InlineData("--bound", "--deviation 0", "--bound")]
    public void BadOptionsAreNamed(string options, string one, string other) =>
        Run(["simulate", Small, .. options.Split(' ')]).AssertRefused(one, other);

    [Fact]
    public void TheInstanceIsNeverReplaced() => Run("simulate", Small, "--output", Small).AssertRefused("replace the instance");

    [Fact]
    public void AnotherProblemIsRefused() => Run("simulate", Ring).AssertRefused("cubes", "collaborative");
}
