using MipToolkit.Modeling;
using MipToolkit.Modeling.Solving;
using MipToolkit.Solvers;

namespace MipToolkit.Tests.Solvers;

/// <summary>
/// What a second solver makes of a proof. The model's optimum is x alone, at 10, and its relaxation's is 5.
/// </summary>
public sealed class ConfirmationTests
{
    private const double Large = 1e6;
    private const int Pairs = 40;

    private static readonly HighsSolver Highs = new();
    private static readonly MipAnswer TrueOptimum = new(MipOutcome.Finished, [1, 0], 10);
    private static readonly MipAnswer FalseOptimum = new(MipOutcome.Finished, [0, 1], 30);
    private static readonly MipAnswer NoSolution = new(MipOutcome.Finished, Bound: double.PositiveInfinity);
    private static readonly ScriptedSolver GivesUp = new(_ => new(MipOutcome.Stopped));

    [Theory]
    [InlineData(1, false)]
    [InlineData(Large, true)]
    public void AFalseOptimumIsRefuted(double size, bool isSound)
    {
        var result = Solve(new(_ => FalseOptimum, Highs, isSound), size);

        Assert.Equal((SolveStatus.Optimal, 10, 10), (result.Status, result.Objective, result.Bound));
        Assert.Contains("refutes", Assert.Single(result.Notes));
    }

    [Fact]
    public void AFalseInfeasibleIsRefutedWhateverTheNumbers()
    {
        var result = Solve(new(_ => NoSolution, Highs));

        Assert.Equal((SolveStatus.Optimal, 10), (result.Status, result.Objective));
    }

    [Theory]
    [InlineData(1, true, null)]
    [InlineData(1, false, "highs")]
    [InlineData(Large, true, "highs")]
    public void ATrueOptimumIsConfirmedWhereItIsInDoubt(double size, bool isSound, string? confirmer)
    {
        var result = Solve(new(_ => TrueOptimum, Highs, isSound), size);

        Assert.Equal((SolveStatus.Optimal, 10, confirmer), (result.Status, result.Objective, result.ConfirmedBy));
        Assert.Empty(result.Notes);
    }

    [Theory]
    [InlineData(VariableKind.Binary, VariableKind.Binary, null)]
    [InlineData(VariableKind.Continuous, VariableKind.Continuous, null)]
    [InlineData(VariableKind.Binary, VariableKind.Continuous, "scip")]
    [InlineData(VariableKind.Integral, VariableKind.Integral, "scip")]
    public void HighsIsConfirmedOnALargeModelWhereItsCutsCanErr(VariableKind first, VariableKind second, string? confirmer)
    {
        var result = Highs.Solve(ManyPairs(first, second), null, TestContext.Current.CancellationToken);

        Assert.Equal((SolveStatus.Optimal, Pairs, confirmer), (result.Status, result.Objective, result.ConfirmedBy));
    }

    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 0)]
    public void ABoundAtALimitSaysIfItMayRestOnFaultyCuts(bool cutsOffOptima, int notes)
    {
        var isStopped = new ScriptedSolver(_ => new(MipOutcome.Stopped, Bound: 7), Highs) { CutsOffOptima = cutsOffOptima };
        var model = ManyPairs(VariableKind.Binary, VariableKind.Continuous);

        var result = isStopped.Solve(model, null, TestContext.Current.CancellationToken);

        Assert.Equal((7, notes), (result.Bound, result.Notes.Count(note => note.Contains("unconfirmed"))));
    }

    [Fact]
    public void ASoundSolversProofStandsAndSaysThatItIsUnconfirmed()
    {
        var result = Solve(new(_ => TrueOptimum, GivesUp), Large);

        Assert.Equal((SolveStatus.Optimal, null), (result.Status, result.ConfirmedBy));
        Assert.Contains("unconfirmed", Assert.Single(result.Notes));
    }

    [Fact]
    public void NoBoundOfAnUnsoundSolverIsEverShown()
    {
        var options = new SolveOptions { Progress = step => Assert.False(step.Bound > 5) };

        var result = Solve(new(_ => FalseOptimum, GivesUp, isSound: false), options: options);

        Assert.Equal((SolveStatus.Feasible, 30, 5), (result.Status, result.Objective, result.Bound));
        Assert.Contains("unconfirmed", Assert.Single(result.Notes));
    }

    [Fact]
    public void ABoundBeyondTheUnsoundSolversOwnNeedsAnotherWord()
    {
        var model = Choice(size: 1);
        model.AddReal("idle");
        var confirmer = new ScriptedSolver(_ => new(MipOutcome.Finished, [0, 1, 0], 30), Highs);
        var leavesAGap = new ScriptedSolver(_ => new(MipOutcome.Finished, [0, 1, 0], 2), confirmer, isSound: false);

        var result = leavesAGap.Solve(model, new() { Gap = 0.95 }, TestContext.Current.CancellationToken);

        Assert.InRange(result.Bound!.Value, 2, 10);
    }

    [Fact]
    public void TwoSolversThatErrAlikeOnLargeNumbersAreRefutedByAThird()
    {
        var result = Solve(new(_ => FalseOptimum, new ScriptedSolver(_ => FalseOptimum, Highs), isSound: false), Large);

        Assert.Equal((SolveStatus.Optimal, 10), (result.Status, result.Objective));
    }

    [Fact]
    public void AThirdSolverTakesOverWhereTheConfirmerFails()
    {
        var result = Solve(new(_ => FalseOptimum, new ScriptedSolver(BreakARowAfterASolution, Highs), isSound: false));

        Assert.Equal((SolveStatus.Optimal, 10), (result.Status, result.Objective));
    }

    [Fact]
    public void TheSecondSolverTakesOverFromOneThatFails()
    {
        var result = Solve(new(_ => new(MipOutcome.Finished, [0, 0], 0), Highs));

        Assert.Equal((SolveStatus.Optimal, 10), (result.Status, result.Objective));
        Assert.Contains("violates the row need", Assert.Single(result.Notes));
    }

    [Fact]
    public void ASolutionOutlivesTheFailureOfBothSolvers()
    {
        var result = Solve(new(BreakARowAfterASolution, new ScriptedSolver(BreakARowAfterASolution)));

        Assert.Equal((SolveStatus.Feasible, 30, null), (result.Status, result.Objective, result.Bound));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(Large)]
    public void AFalseRayIsRefuted(double size) => Assert.Equal(10, Solve(new(SeeARay, Highs), size).Objective);

    [Fact]
    public void ASolverThatHasShownASolutionIsNotOverruledByOneThatFindsNone()
    {
        var runs = 0;
        var findsNone = new ScriptedSolver(_ =>
            ++runs < 50 ? NoSolution : throw new InvalidOperationException("The solvers take turns for ever."));
        findsNone.SecondSolver = new ScriptedSolver(SeeARay, findsNone);

        var result = Solve(findsNone);

        Assert.Equal((SolveStatus.Feasible, 30, null), (result.Status, result.Objective, result.Bound));
    }

    [Fact]
    public void ARefutedRayIsNotTakenUpAgain()
    {
        var runs = 0;
        var seesARay = new ScriptedSolver(request =>
            ++runs < 50 ? SeeARay(request) : throw new InvalidOperationException("The solvers take turns for ever."));
        seesARay.SecondSolver = new ScriptedSolver(BreakARowAfterASolution, seesARay);

        var result = Solve(seesARay, Large);

        Assert.Equal((SolveStatus.Feasible, 30, null), (result.Status, result.Objective, result.Bound));
    }

    [Fact]
    public void AFalseRayIsRefutedEvenPastTheDeadline()
    {
        using var interrupt = new CancellationTokenSource();
        var isInterrupted = new ScriptedSolver(_ =>
        {
            interrupt.Cancel();
            return new(MipOutcome.Stopped);
        });
        var model = new Model("bounded by a row");
        var (x, y) = (model.AddInteger("x"), model.AddInteger("y"));
        model.AddConstraint("room", x + y <= 4);
        model.Maximize(x);

        var result = new ScriptedSolver(SeeARay, isInterrupted).Solve(model, null, interrupt.Token);

        Assert.Contains(result.Notes, note => note.Contains("exact arithmetic shows that it is not"));
        Assert.NotEqual(SolveStatus.Unbounded, result.Status);
    }

    [Fact]
    public void RowsThatOnlyOneSolverFindsInConflictAreNotNamed()
    {
        var model = new Model("odd");
        var (x, y) = (model.AddInteger("x", upper: 9), model.AddInteger("y", upper: 9));
        model.AddConstraint("harmless", x + y <= 15);
        model.AddConstraint("odd", x + y == 5);
        model.AddConstraint("equal", x == y);
        var callsAllInfeasible = new ScriptedSolver(_ => NoSolution, Highs);

        var conflict = callsAllInfeasible.FindConflict(model, null, TestContext.Current.CancellationToken)!;

        Assert.Equal(["odd", "equal"], conflict.Rows.Select(row => row.Name));
        Assert.Equal("highs", conflict.ConfirmedBy);
    }

    private static MipAnswer SeeARay(MipRequest request) => request.Form.Costs[0] == 0
        ? new(MipOutcome.Finished, [0, 1], 0)
        : new(MipOutcome.UnboundedOrInfeasible);

    private static MipAnswer BreakARowAfterASolution(MipRequest request)
    {
        request.State.Offer([0, 1]);
        return new(MipOutcome.Finished, [0, 0], 0);
    }

    /// <summary>Too many variables for a small model. One of each pair is needed, at a cost of 1.</summary>
    private static Model ManyPairs(VariableKind first, VariableKind second)
    {
        var model = new Model("pairs");
        var pairs = Enumerable.Range(0, Pairs).Select(pair => (X: Add($"x{pair}", first), Y: Add($"y{pair}", second))).ToList();
        model.AddConstraints("needed", Enumerable.Range(0, Pairs), pair => pairs[pair].X + pairs[pair].Y >= 1);
        model.Minimize(Linear.Sum(pairs, pair => pair.X + pair.Y));
        return model;

        Variable Add(string name, VariableKind kind) => kind switch
        {
            VariableKind.Binary => model.AddBinary(name),
            VariableKind.Integral => model.AddInteger(name),
            _ => model.AddReal(name),
        };
    }

    private static SolveResult Solve(ScriptedSolver solver, double size = 1, SolveOptions? options = null) =>
        solver.Solve(Choice(size), options, TestContext.Current.CancellationToken);

    private static Model Choice(double size)
    {
        var model = new Model("choice");
        var (x, y) = (model.AddBinary("x"), model.AddBinary("y"));
        model.AddConstraint("need", 2 * size * (x + y) >= size);
        model.Minimize(10 * x + 30 * y);
        return model;
    }
}
