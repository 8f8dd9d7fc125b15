using MipToolkit.Modeling.Formats;
using MipToolkit.Modeling.Solving;
using MipToolkit.Solvers;
using MipToolkit.Tests.ModelFiles;

namespace MipToolkit.Tests.Solvers;

/// <summary>Thirds as programs print them. The optima are those of the unrounded models, by hand.</summary>
public sealed class RoundedDataTests : ModelFileTest
{
    private const string Spill = "Minimize| 50 opens|Subject To| x + y + z + spill = TOTAL| spill - TOTAL opens <= 0|";

    public static MatrixTheoryData<string, (string, string)> Shares => new(
        ["scip", "highs"], [("33.33333333", "100"), ("0.03333333", "0.1"), ("333.333333", "1000"), ("3333333.33333", "1e7")]);

    [Theory, MemberData(nameof(Shares))]
    public void RoundedLimitsAndBoundsForceNoCost(string solver, (string Third, string Total) data)
    {
        var rows = Spill.Replace("TOTAL", data.Total, StringComparison.Ordinal);
        var limits = $" x <= {data.Third}| y <= {data.Third}| z <= {data.Third}|";

        Assert.All(
            [$"{rows}{limits}Binary| opens|End", $"{rows}Bounds|{limits}Binary| opens|End"],
            text =>
            {
                var result = Solve(text, solver);
                Assert.Equal((SolveStatus.Optimal, 0), (result.Status, result.Objective));
                Assert.StartsWith("Taken to the last digit, the model has the optimum 50.", result.Notes[0]);
            });
    }

    [Theory, InlineData("scip"), InlineData("highs"), InlineData("cbc")]
    public void EquationsThatDifferInARoundedDigitAgree(string solver)
    {
        var result = Solve("Maximize| x|Subject To| x = 222.34033333| 3 x = 667.021|End", solver);

        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal(667.021 / 3, result.Objective!.Value, 1e-8);
        Assert.StartsWith("Taken to the last digit, the model is infeasible.", result.Notes[0]);
    }

    [Theory]
    [InlineData("x + 1000 y >= 100.000001| x <= 100")]
    [InlineData("x + 1000 y >= 100| x <= 99.999999")]
    [InlineData("3 x + 1000 y >= 100| x <= 33.3333")]
    [InlineData("1000000 x + y >= 0.4| x <= 0|Bounds| x <= 3.141593")]
    [InlineData("3 x + 1000 y >= 100| x <= 33.33333313")]
    [InlineData("x + 1000 y >= 33.333334| x <= 33.333333")]
    [InlineData("- x - 1000 y <= -1234567.125|Bounds| x <= 1234567.124")]
    public void ADifferenceThatRoundingDoesNotExplainCounts(string rows)
    {
        var result = Solve($"Minimize| 50 y|Subject To| {rows}|Binary| y|End", "scip");

        Assert.Equal((SolveStatus.Optimal, 50), (result.Status, result.Objective));
    }

    [Theory, InlineData("scip"), InlineData("highs"), InlineData("cbc")]
    public void AClosedSwitchGetsNoRoomFromItsRoundedCoefficient(string solver)
    {
        // With y at 0, x and z are 0 whatever the coefficient is. As written, y cannot be 1.
        const string Switch = "Minimize| 1000 y - 1001 z|Subject To| x - 33.333333 y <= 0| 3 x - 100 y >= 0| z - 10000 x <= 0"
            + "|Bounds| z <= 1|Binary| y|End";

        var result = Solve(Switch, solver);

        Assert.Equal((SolveStatus.Optimal, 0), (result.Status, result.Objective));
        Assert.StartsWith("This holds for the numbers as written.", result.Notes[^1]);
    }

    [Fact]
    public void RoundingHidesNoRay() => Assert.Equal(
        SolveStatus.Unbounded, Solve("Maximize| z|Subject To| 3 x = 100| x <= 33.33333333| z - x >= 0|End", "scip").Status);

    [Fact]
    public void ARedundantEquationStaysRedundantAlthoughItIsRounded()
    {
        // In thirds, the first two rows add up to the last, and y can take it all.
        const string Blend = "Minimize| 10 x + y + 10 z|Subject To| 0.333333333 x + 0.333333333 y + 0.666666667 z = 1"
            + "| 0.666666667 x + 0.666666667 y + 0.333333333 z = 2| x + y + z = 3|End";

        Assert.Equal(3, Solve(Blend, "scip").Objective!.Value, 1e-4);
    }

    [Fact]
    public void TheRoomForRoundingIsNotSpentOnAModelThatNeedsNone()
    {
        var result = Solve("Minimize| 1000 x + y|Subject To| x >= 333.333333| 1e6 y >= 2|General| y|End", "scip");

        Assert.Equal(333_334.333, result.Objective!.Value, 1e-6);
        Assert.Empty(result.Notes);
    }

    private SolveResult Solve(string lines, string solver) => SolverCatalog.Find(solver)!.Solve(
        ModelFile.Read(SaveLines(lines, "model.lp")), null, TestContext.Current.CancellationToken);
}
