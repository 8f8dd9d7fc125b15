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

    [Theory, InlineData("scip"), InlineData("highs"), InlineData("cbc")]
    public void TheBoundHoldsForSwitchesThatTheSolutionLeavesClosed(string solver)
    {
        // In thirds, both y and w can be 1, which costs -1.5. With y at 0, the least is -0.5.
        const string Switches = "Minimize| 1000 y - 1001 z - 0.5 w|Subject To| x - 33.333333 y <= 0| 3 x - 100 y >= 0"
            + "| z - 10000 x <= 0| 3 u - 100 w >= 0|Bounds| z <= 1| u <= 33.333333|Binary| y w|End";

        var result = Solve(Switches, solver);

        Assert.Equal(SolveStatus.Feasible, result.Status);
        Assert.InRange(result.Bound!.Value, double.MinValue, -1.5);
        Assert.InRange(result.Objective!.Value, -1.5, -0.5);
        Assert.StartsWith("The bound allows every row the most room", result.Notes[^1]);
    }

    [Theory, InlineData("scip"), InlineData("highs"), InlineData("cbc")]
    public void ASwitchGetsItsRoomAlthoughTheCheapestNearMissHasItClosed(string solver)
    {
        // Only a tolerance lets y be 1. In thirds, v can.
        const string Choice = "Minimize| - 100 y - 50 v|Subject To| p - 33.333333 v <= 0| 3 p - 100 v >= 0| y + v <= 1"
            + "| q - 5 y >= 0| q <= 4.9999999| 3 u >= 100|Bounds| u <= 33.333333|Binary| y v|End";

        var result = Solve(Choice, solver);

        Assert.Equal((SolveStatus.Optimal, -50), (result.Status, result.Objective));
    }

    [Theory]
    [InlineData("scip", "Binary| y"), InlineData("highs", "Binary| y"), InlineData("cbc", "Binary| y")]
    [InlineData("scip", "Bounds| -1 <= y <= 1|General| y")]
    public void RoomThatOnlyAnOpenSwitchGivesOpensNoRay(string solver, string kindOfY)
    {
        // Only a tolerance lets y be 1, and at 0 it closes every x.
        const string Rows = "Maximize| z|Subject To| x1 - 33.333333 y <= 0| x2 - 33.333333 y <= 0| x3 - 33.333333 y <= 0"
            + "| x1 + x2 + x3 - 99 y >= 0.0000014| z - x1 >= 0| t - 5 y >= 0| t <= 4.9999999";

        Assert.Equal(SolveStatus.Infeasible, Solve($"{Rows}|{kindOfY}|End", solver).Status);
    }

    [Theory]
    [InlineData("x free", 3), InlineData("x free", -3), InlineData("-5 <= x <= 5", -3), InlineData("-inf <= x <= 0", -3)]
    public void ARoundedCoefficientGivesRoomAtEitherSign(string bounds, int x)
    {
        var result = Solve($"Minimize| x|Subject To| 0.3333333 x = {x / 3}| 2 x = {2 * x}|Bounds| {bounds}|End", "scip");

        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal(x, result.Objective!.Value, 1e-8);
    }

    [Fact]
    public void AFreeVariableSpendsOnlyTheRoomThatItsValueGives()
    {
        // The row holds s at 0 for any rounding, since x is 0. At its largest size, x would give it 1e-6.
        const string Rows = "Maximize| 1000000 s|Subject To| s - 3.3333333 x <= 0| 2 x = 0| 3 u = 100"
            + "|Bounds| x free| u <= 33.333333|End";

        var result = Solve(Rows, "scip");

        Assert.Equal(0, result.Objective!.Value, 1e-3);
        Assert.InRange(result.Bound!.Value, 0, 1.01);
        Assert.Equal(SolveStatus.Feasible, result.Status);
    }

    [Theory]
    [InlineData("x - 1000000 <= 0.125"), InlineData("x - 1000000 - 0.125 <= 0"), InlineData("1000000 + 0.125 >= x")]
    [InlineData("-1 <= x - 1000000 <= 0.125"), InlineData("-0.3333333 <= x - 1000000 <= 0.125")]
    public void AConstantMakesNoLimitLookRounded(string limit)
    {
        var rows = $"Minimize| 50 y|Subject To| {limit}| x - w + 1000 y >= 1000000| w >= 0.1254|Binary| y|End";

        Assert.Equal(50, Solve(rows, "scip").Objective);
    }

    [Theory]
    [InlineData("1000000", "0.125", "1000000.1254", SolveStatus.Infeasible)]
    [InlineData("999999.7916667", "0.3333333", "1000000.1254", SolveStatus.Infeasible)]
    [InlineData("1000000.125", "1", "1000001.1254", SolveStatus.Optimal)]
    public void ARangeIsOffByNoMoreThanItsNumbers(string side, string range, string least, SolveStatus status)
    {
        var lines = "NAME m|ROWS| N cost| G r|COLUMNS| x cost 1 r 1|RHS"
            + $"| rhs r {side}|RANGES| rng r {range}|BOUNDS| LO b x {least}|ENDATA";

        Assert.Equal(status, Solve(lines, "scip", "model.mps").Status);
    }

    [Theory, InlineData("scip"), InlineData("highs")]
    public void RoundedEquationsOfMixedMagnitudesKeepTheirSolution(string solver)
    {
        var model = ModelFile.Read(Folders.InRepository("tests/MipToolkit.Tests/Solvers/Samples/rounded-equations.lp"));

        var result = SolverCatalog.Find(solver)!.Solve(model, null, TestContext.Current.CancellationToken);

        Assert.Equal(SolveStatus.Optimal, result.Status);
    }

    [Fact]
    public void AnUnconfirmedInfeasibleDoesNotSettleWhetherRoundingMatters()
    {
        var model = ModelFile.Read(SaveLines("Minimize| x|Subject To| 3 x = 100| x <= 33.333333|End", "model.lp"));
        var findsNothing = new ScriptedSolver(
            _ => new(MipOutcome.Finished, Bound: double.PositiveInfinity), new ScriptedSolver(_ => new(MipOutcome.Stopped)));

        var result = findsNothing.Solve(model, null, TestContext.Current.CancellationToken);

        Assert.StartsWith("This holds for the numbers as written.", result.Notes[^1]);
    }

    [Theory, InlineData("scip"), InlineData("highs")]
    public void APointThatMissesARowByMoreThanAToleranceIsMended(string solver)
    {
        // One solution is a = -12000000, n = -2, b = -5.6857143, m = 1. SCIP's own misses the second row by 3e-5.
        const string Rows = "Minimize| 0 a|Subject To| 6.1333333 a - 22.333333 n >= -73599955"
            + "| b + 1133333.3 c - j + k = -5.6857143| - 4.7666667 d - 460000 m + e <= -203331.93| - a + 1800000 f = 12000000"
            + "| 53 f + 2966666.7 g + m = 1|Bounds| -3e7 <= a <= 0| -3e7 <= b <= 0| -3e7 <= c <= 0| -3e7 <= d <= 0| e <= 3e7"
            + "| -5e7 <= f <= 0| g <= 3e7| j <= 20| k <= 3| m <= 3| -20 <= n <= 0|General| j k m n|End";

        Assert.Equal(SolveStatus.Optimal, Solve(Rows, solver).Status);
    }

    [Fact]
    public void AGainThatNoPointCanHaveDoesNotHideOneThatItCan()
    {
        // In thirds b can be 1, which is worth 0.5. The most room of the second row would be worth 1, but u is 0.
        const string Rows = "Maximize| 0.5 b + 1000000 w + 100 c|Subject To| x + y + z - 100 b >= 0| w - 0.3333333 u <= 0"
            + "| u + v <= 0| w + b <= 1| s + t - c >= 0|Bounds| x <= 33.33333333| y <= 33.33333333| z <= 33.33333333"
            + "| s <= 0.5| t <= 0.49999999|Binary| b c|End";

        Assert.StartsWith("This holds for the numbers as written.", Solve(Rows, "scip").Notes[^1]);
    }

    [Fact]
    public void OtherWholeNumbersAreTriedWhereTheBestNeedTooMuchRoom()
    {
        // At b = 1 the second row is missed by 4.3e-7, and u gives it only 1.5e-7.
        const string Rows = "Maximize| 10 b + 1|Subject To| x + y + z = 100| 0.3333333 u - b >= 0| u + v <= 2.999999"
            + "|Bounds| x <= 33.33333333| y <= 33.33333333| z <= 33.33333333|Binary| b|End";

        Assert.Equal(1, Solve(Rows, "scip").Objective);
    }

    [Theory, InlineData("z - x >= 0"), InlineData("0.3333333 z - v <= 5")]
    public void RoundingHidesNoRay(string row) => Assert.Equal(
        SolveStatus.Unbounded, Solve($"Maximize| z|Subject To| 3 x = 100| x <= 33.33333333| {row}|End", "scip").Status);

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

    private SolveResult Solve(string lines, string solver, string file = "model.lp") => SolverCatalog.Find(solver)!.Solve(
        ModelFile.Read(SaveLines(lines, file)), null, TestContext.Current.CancellationToken);
}
