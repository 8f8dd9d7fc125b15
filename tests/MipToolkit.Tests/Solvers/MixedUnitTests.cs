using MipToolkit.Modeling.Formats;
using MipToolkit.Modeling.Solving;
using MipToolkit.Solvers;
using MipToolkit.Tests.ModelFiles;

namespace MipToolkit.Tests.Solvers;

/// <summary>
/// Rows whose coefficients span more than nine powers of ten, of which HiGHS on its own drops the smallest. The optima
/// come from trying all whole numbers, with the simplex method in exact fractions for the reals.
/// </summary>
public sealed class MixedUnitTests : ModelFileTest
{
    private const string CorruptsMemory = "min|302 a + 893 b - 0.546 x - 58000000 y + 700000 z + 60000000"
        + "|st| r: -0.8 b - 70000 y <= -4.6| s: -800 a + 3000 y - 39.6 z = -1163.94"
        + "| t: -0.379 b - 6.6e-6 x - 8000 y + 0.0029 z = -1.7318"
        + "|bounds| -3 <= a <= -2| 2 <= b <= 4| -20400 <= x <= 68000| -2.02e-5 <= y <= 7e-5| z <= 130|general| a b|end";

    private const string MisleadsScip = "max|-6000000 a - 205000 b - 0.001 x - 36100000 y + 60 z + 5760"
        + "|st| r: -4000000 b + 3e-6 x + 6000 y - 8 z >= 13780000| s: -8360000 b - 1e-6 x <= 140007.2"
        + "|bounds| a <= 1| -3 <= b <= 0| x <= 15180000000000| y <= 5000| z <= 13860000|general| a b|end";

    private const string MisleadsUnderAGap = "max|-6.63 a - 1.56 b - 7 c - 1.07e-6 x + 330000 y - 1.2e-7 z"
        + "|st| r: -73500 b - 30000 c + 6e-6 x >= 675000| s: -42200 b + 5900000 y <= 430580"
        + "| t: -70000 a - 30000 c + 8.72e-6 x - 2000000 y >= 653362| u: -27500 a + 8400 c - 7000000 y >= -435400"
        + "| v: 29000 b + 4000000 y - 3.25e-6 z >= -117207.06"
        + "|bounds| a <= 3| -2 <= b <= 1| -2 <= c <= 0| x free| y free| z <= 164000000000|general| a b c|end";

    private const string FitsNoUnits = "max|-3 a + 9 b - 4.2e-6 w + 0.0511 x - 0.003 y"
        + "|st| r: 2000 a - 7.62e-6 w + 521000000 z = 87214| s: 476 b + 0.0007 w + 0.684 y - 200000 z = 482440.4"
        + "| t: 70.5 a - 9e-5 w - 0.352 y + 800 z <= -194135.7476| u: 0.242 b + 0.0003 w - 6.19e-5 x - 0.3 y >= -90006.547"
        + "|bounds| -3 <= a <= -1| b <= 1| w <= 282000000| y <= 1066000| z <= 0.000178|general| a b|end";

    private static readonly string[] Solvers = ["scip", "highs", "cbc"];

    [Theory]
    [InlineData(CorruptsMemory, 108_822_255.810223)]
    [InlineData(MisleadsScip, -4_593_327_573.333333)]
    [InlineData(MisleadsUnderAGap, -67_829.092448)]
    public void TwoSolversProveTheOptimum(string lines, double optimum) => Assert.All(Solvers, solver =>
    {
        var result = Solve(lines, solver, new());

        Assert.Equal(optimum, result.Objective!.Value, Proofs.Tolerance(optimum));
        Assert.NotNull(result.ConfirmedBy);
    });

    [Fact]
    public void TheBoundUnderAGapHolds() => Assert.All(Solvers, solver =>
        Assert.InRange(Solve(MisleadsUnderAGap, solver, new() { Gap = 0.2 }).Bound!.Value, -67_829.0925, 0));

    [Fact]
    public void WhereHighsWouldDropATermScipSolvesAloneAndSaysSo() => Assert.All(Solvers, solver =>
    {
        var result = Solve(FitsNoUnits, solver, new());

        Assert.Equal(163_254.417, result.Objective!.Value, 1e-3);
        Assert.Null(result.ConfirmedBy);
        Assert.Contains(result.Notes, note => note.Contains("unconfirmed"));
        Assert.Single(result.Notes, note => note.Contains("would ignore a coefficient of w"));
    });

    private SolveResult Solve(string lines, string solver, SolveOptions options) => SolverCatalog.Find(solver)!.Solve(
        ModelFile.Read(SaveLines(lines, "model.lp")), options, TestContext.Current.CancellationToken);
}
