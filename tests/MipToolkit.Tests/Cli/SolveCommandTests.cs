using MipToolkit.Cli.Printing;
using MipToolkit.Tests.Files;

namespace MipToolkit.Tests.Cli;

public sealed class SolveCommandTests : CommandTest
{
    [Theory]
    [InlineData("--solver", "scip")]
    [InlineData("--solver", "highs")]
    [InlineData("--formulation", "paper")]
    [InlineData("--time-limit", "1e300")]
    [InlineData("--gap", "0.000001")]
    public void ProvesTheRingOptimalUnderADecimalComma(string option, string value)
    {
        using var culture = new CultureScope("de-DE");

        var run = Run("solve", Ring, option, value, "--json", "--quiet");

        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        Assert.Equal(("optimal", 35), ((string?)run.Json["status"], (double)run.Json["objective"]!));
    }

    [Theory]
    [InlineData("collaborative.json")]
    [InlineData("selective.json")]
    public void AnExampleIsProvedAndItsPlanPassesCheck(string name)
    {
        var (instance, plan) = (Folders.InRepository($"instances/{name}"), InFolder("plan.json"));

        var run = Run("solve", instance, "--output", plan, "--json", "--verbose");

        Assert.Equal("optimal", (string?)run.Json["status"]);
        Assert.Equal(run.Output.TrimEnd(), File.ReadAllText(plan).TrimEnd());
        Assert.Equal(0, Run("check", instance, plan).ExitCode);
    }

    [Fact]
    public void PeopleSeeStatusCostAndRoutes()
    {
        var output = Run("solve", RingWith("harbour", "[red]")).Output.ReplaceLineEndings("\n");

        Assert.Matches("Status +optimal\n", output);
        Assert.Matches("Cost +35\n", output);
        Assert.Contains("[red] > station > mill", output);
    }

    [Theory]
    [InlineData(true, "0%")]
    [InlineData(false, "<0.01%")]
    public void ATinyGapShowsOnlyWhileItIsOpen(bool isOptimal, string text) => Assert.Equal(text, Display.Gap(1e-12, isOptimal));

    [Fact]
    public void AnInfeasibleInstanceLeavesAnEarlierPlanAlone()
    {
        var plan = Lap();
        var before = File.ReadAllText(plan);

        var run = Run("solve", RingWith("'capacity': 300", "'capacity': 50"), "--output", plan, "--json");

        Assert.Equal((1, "infeasible"), (run.ExitCode, (string?)run.Json["status"]));
        Assert.Equal(before, File.ReadAllText(plan));
        Assert.Contains("left as it was", run.Error);
    }

    [Fact]
    public void AFileThatNeverExistedIsNotSaidToBeLeftAsItWas()
    {
        var run = Run("solve", RingWith("'capacity': 300", "'capacity': 50"), "--output", InFolder("plan.csv"));

        Assert.Contains("plan.csv is not written", run.Error);
        Assert.False(File.Exists(InFolder("plan.csv")));
    }

    [Fact]
    public void StartUpCountsAgainstTheLimitAndTheStartPlanIsStillDelivered()
    {
        var run = RunAfter(
            TimeSpan.FromSeconds(100), "solve", Ring, "--formulation", "paper", "--start", Lap(claim: "1"), "--json");

        Assert.Equal((0, "time"), (run.ExitCode, (string?)run.Json["stoppedBy"]));
        Assert.Equal(35, (double)run.Json["objective"]!);
        Assert.True((double)run.Json["seconds"]! >= 100);
    }

    [Fact]
    public void NoTimeAndNoPlanIsExitCodeThree()
    {
        var run = Run("solve", Ring, "--formulation", "paper", "--no-search", "--time-limit", "0", "--json");

        Assert.Equal((3, "unknown"), (run.ExitCode, (string?)run.Json["status"]));
    }

    [Fact]
    public void AModelTooLargeIsRefused() =>
        Run("solve", Generated("400"), "--formulation", "paper", "--quiet").AssertRefused("too large");

    private string Generated(string customers) => Save(Run("generate", "selective", "--customers", customers).Output);
}
