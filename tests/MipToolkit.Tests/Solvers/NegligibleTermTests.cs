using MipToolkit.Modeling;
using MipToolkit.Modeling.Formats;
using MipToolkit.Modeling.Solving;
using MipToolkit.Solvers;
using MipToolkit.Tests.ModelFiles;

namespace MipToolkit.Tests.Solvers;

/// <summary>Coefficients that solvers take for zero. The optima are those of the models without them.</summary>
public sealed class NegligibleTermTests : ModelFileTest
{
    private static readonly string[] Solvers = ["scip", "highs", "cbc"];

    [Theory]
    [InlineData("max|x - y|st| c: x - 5e-17 y <= 4|end", 4)] // The cost holds y down.
    [InlineData("max|x + y|st| c: x - 2e-16 y <= 4| d: y <= 1000|end", 1004)] // A row does.
    [InlineData("max|x|st| c: x + 5e-17 y <= 4|end", 4)] // It could only do harm.
    [InlineData("max|x|st| c: x <= 4| d: x - 1e-17 y <= 7|bounds| y free|end", 4)] // Its row does not bind.
    [InlineData("min|x + y|st| c: x + 1e-16 y = 3| d: y >= 2|general| x y|end", 5)]
    [InlineData("min|y|st| c: 5e-17 y <= 0| d: y >= 2|end", 2)]
    [InlineData("max|x + 5e-17 y - z|st| c: x - 1e-12 z <= 4| d: y <= 9|general| x|end", 4)]
    public void NoiseThatCannotMatterStopsNoSolve(string lines, double optimum)
    {
        var path = SaveLines(lines);

        Assert.All(Solvers, solver => Assert.Equal(optimum, Optimum(path, solver), 1e-9));
        Assert.Equal(optimum, Relax(ModelFile.Read(path)).Objective!.Value, 1e-9);
    }

    [Theory]
    [InlineData("max|x|st| c: x - 5e-17 y <= 4|end")] // Truly unbounded.
    [InlineData("max|y|st| c: x + 5e-17 y <= 4|end")] // Truly 8e16.
    [InlineData("max|x|st| c: x - 1e-10 y <= 4| d: y <= 1e12|end")] // Truly 104.
    [InlineData("max|x|st| c: x + 1e-10 y <= 400| d: y >= 1e12|end")] // Truly 300.
    [InlineData("min|x|st| c: x + 1e-12 y >= 5| d: x <= 1|end")] // Truly feasible.
    public void ACoefficientThatMattersIsRefusedByName(string lines)
    {
        var path = SaveLines(lines);

        Assert.All(Solvers, solver => Run("solve", path, "--solver", solver, "--quiet").AssertRefused("coefficient of y in c"));
        Assert.Throws<SolverException>(() => Relax(ModelFile.Read(path)));
    }

    [Theory]
    [InlineData("min|x|st| c: 1e-9 x >= 1e-6|bounds| x <= 1500|end", "x in c")]
    [InlineData("max|1e-13 x + z|st| c: x + z - w <= 1e13|bounds| w <= 5|binary| z|end", "x in the objective")]
    public void WhatWouldGiveAFalseProofIsRefused(string lines, string place) =>
        Run("solve", SaveLines(lines), "--quiet").AssertRefused(place);

    // The step (1, 1, 1e10) gains 5e-8 without end.
    [Fact]
    public void ACoefficientThatOpensASlowRayIsRefused() => Assert.All(Solvers, solver =>
        Run("solve", SaveLines("min|x - 1.00000005 y|st| r: y - x <= 0| c: y - 1e-10 w <= 1|end"), "--solver", solver, "--quiet")
            .AssertRefused("w in c"));

    [Fact]
    public void ACostThatOnlyTheSecondSolverSeesCounts() =>
        Assert.Equal(2, Optimum(SaveLines("max|1e-10 x + z|st| c: x + z - w <= 1e10|bounds| w <= 5|binary| z|end")), 1e-6);

    [Theory]
    [InlineData("max|x + y|st| c: x - 5e-17 y <= 4| d: y <= 1e9|end", 1e9 + 4)]
    [InlineData("max|x + y|st| c: x + 5e-17 y <= 4| d: y <= 1e9|end", 1e9 + 4)]
    [InlineData("min|x + 5e-17 y|st| c: x >= 4| d: y - x >= 0|end", 4)]
    public void NoiseThatOnlyShowsInTheLastDigitsStopsNoSolve(string lines, double optimum) =>
        Assert.All(Solvers, solver => Assert.Equal(optimum, Optimum(SaveLines(lines), solver), 1e-6));

    [Theory]
    [InlineData(20, "min|x|st| c: x SUM >= 1.00000001|general| x|binary| NAMES|end", "in c")] // Truly 1, not 2.
    [InlineData(4000, "min|x|st| c: x SUM >= 1.000003|binary| x NAMES|end", "in c")] // Truly feasible.
    [InlineData(1000, "max|x SUM|st| c: x <= 1|bounds|LIMITS|end", "in the objective")] // Truly 1.0019.
    public void CoefficientsThatMatterOnlyTogetherAreRefused(int count, string lines, string place)
    {
        string[] names = [.. Enumerable.Range(0, count).Select(index => $"y{index}")];
        lines = lines
            .Replace("SUM", string.Join(' ', names.Select(name => $"+ 1e-9 {name}")))
            .Replace("NAMES", string.Join(' ', names))
            .Replace("LIMITS", string.Join('|', names.Select(name => $" {name} <= 1900")));

        Run("solve", SaveLines(lines), "--quiet").AssertRefused(place);
    }

    [Fact]
    public void NoiseDoesNotHideAConflictElsewhere()
    {
        var run = Run("solve", SaveLines("min|x|st| noisy: x - 5e-17 y <= 9| few: x <= 1| many: x >= 2|end"), "--json");

        Assert.Equal((1, "infeasible"), (run.ExitCode, (string?)run.Json["status"]));
        Assert.Equal(["few", "many"], run.Json["conflict"]!["rows"]!.AsArray().Select(row => (string?)row!["name"]));
    }

    [Fact]
    public void NoiseDoesNotHideARayElsewhere()
    {
        var run = Run("solve", SaveLines("max|x + z|st| noisy: x + 5e-17 y <= 9|end"), "--json");

        Assert.Equal((1, "unbounded"), (run.ExitCode, (string?)run.Json["status"]));
    }

    private static Relaxation Relax(Model model) =>
        new HighsSolver().SolveRelaxation(model, cancellationToken: TestContext.Current.CancellationToken);
}
