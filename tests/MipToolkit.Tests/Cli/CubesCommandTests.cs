namespace MipToolkit.Tests.Cli;

/// <summary>
/// In the sample, g1 and p1 must be emptied on day 1 and again on day 2 or 3. Each route costs 10 + 4 + 2, and day 2
/// spares a swap, so the optimum is 32.
/// </summary>
public sealed class CubesCommandTests : CommandTest
{
    private static string Instance => SamplePath(CubesSample);

    [Theory]
    [InlineData("1 g1 p1; 2 g1 p1", "", "")]
    [InlineData("1 g1 p1; 3 g1 p1", "", "glass-capacity")]
    [InlineData("1 g1 p1; 3 g1 p1", "'glassSwaps': [3],", "")]
    [InlineData("1 g1 p1; 3 g1 p1", "'glassSwaps': [1],", "glass-capacity")]
    [InlineData("1 g1 p1; 2 g1", "", "overflow")]
    [InlineData("1 g1 p1 007; 2 g1 p1", "'paperTrips': [2],", "vehicle-capacity")]
    [InlineData("1 g1 p1; 2 g1 p1; 3 007", "", "paper-capacity")]
    [InlineData("1 g1 p1; 2 g1 p1; 3 007", "'paperTrips': [3],", "")]
    [InlineData("1 g1; 1 p1; 2 g1 p1", "", "max-trips")]
    [InlineData("1 g1 p1 g1; 2 g1 p1", "", "repeated-visit")]
    [InlineData("1 g1 p1 school; 2 g1 p1", "", "unknown-cube")]
    [InlineData("1 g1 p1; 2 g1 p1; 3", "", "empty-route")]
    [InlineData("1 g1 p1; 2 g1 p1; 4 g2", "", "day-outside-horizon")]
    [InlineData("1 g1 p1; 2 g1 p1", "'paperTrips': [0],", "day-outside-horizon")]
    [InlineData("1 g1 p1; 2 g1 p1", "'glassSwaps': [2, 2],", "repeated-treatment")]
    [InlineData("1 g1 p1; 2 g1 p1", "'depots': [{'site': 'school'}],", "unknown-depot")]
    public void CheckNamesTheOneRuleThatIsBroken(string routes, string fields, string rule)
    {
        var violations = Run("check", Instance, Plan(routes, fields), "--json").Json["violations"]!.AsArray();

        Assert.Equal(rule, string.Join(' ', violations.Select(violation => (string?)violation!["rule"])));
    }

    [Fact]
    public void APlanKeepsItsTreatmentsThroughCsvAndIsBeaten()
    {
        var (plan, csv) = (Plan("1 g2 g1 p1; 3 g1 p1", "'glassSwaps': [3], 'paperTrips': [2],"), InFolder("plan.csv"));

        Assert.Equal(0, Run("convert", Instance, plan, "--output", csv).ExitCode);
        var verdict = Run("check", Instance, csv, "--bound", "--json").Json;

        Assert.Equal((17 + 16 + 30 + 45.5, 32), ((double)verdict["objective"]!, (double)verdict["best"]!));
    }

    [Theory]
    [InlineData("plan.json")]
    [InlineData("plan.csv")]
    public void ASolvedPlanReadsBackWithItsSwap(string name)
    {
        var (instance, plan) = (SaveChanged(CubesSample, "'containerCapacity': 10", "'containerCapacity': 8"), InFolder(name));

        Assert.Equal(0, Run("solve", instance, "--output", plan).ExitCode);

        Assert.Equal(32 + 30, (double)Run("check", instance, plan, "--json").Json["objective"]!);
        Assert.Equal(0, Run("solve", instance, "--start", plan, "--rounding", "up").ExitCode);
    }

    [Theory]
    [InlineData("'dailyDeposit': 3", "'dailyDeposit': 8.5", "Cube \"g1\" must overflow: it gets 8.5 a day")]
    [InlineData("'containerCapacity': 10", "'containerCapacity': 7", "Cube \"p1\" must overflow: its fill of 8")]
    [InlineData("'fill': 2", "'fill': 7", "One of the cubes \"g1\" and \"g2\" must overflow: by day 1, at least 13 of glass")]
    public void ACubeThatMustOverflowIsNamed(string before, string after, string cause)
    {
        var result = Run("solve", SaveChanged(CubesSample, before, after), "--json").Json;

        Assert.Equal("infeasible", (string?)result["status"]);
        Assert.StartsWith(cause, (string?)result["notes"]![0], StringComparison.Ordinal);
    }

    [Fact]
    public void WhatDoesNotFitIsRefused()
    {
        Run("solve", SaveChanged(CubesSample, "'fill': 6", "'fill': 8.5")).AssertRefused("cubes[0].fill", "\"g1\"", "8.5");
        Run("solve", SaveChanged(CubesSample, "{'site': 'yard'}", "")).AssertRefused("depots", "one entry");
        Run("solve", Instance, "--formulation", "routes").AssertRefused("no formulation routes");
        Run("compare", Instance, "--formulation", "paper,routes").AssertRefused("no formulation routes");
        Run("solve", Instance, "--decompose", "glass/paper").AssertRefused("--decompose");
        Run("heuristic", Instance).AssertRefused("cubes");
    }

    /// <summary>Routes are a day and its stops, with semicolons between. Apostrophes stand for quotation marks.</summary>
    private string Plan(string routes, string fields)
    {
        var entries = routes.Split("; ").Select(route => route.Split(' ')).Select(words =>
            $"{{'day': {words[0]}, 'depot': 'yard', 'stops': [{string.Join(", ", words[1..].Select(id => $"'{id}'"))}]}}");
        return Save($"{{{fields} 'routes': [{string.Join(", ", entries)}]}}".Replace('\'', '"'), "given.json");
    }
}
