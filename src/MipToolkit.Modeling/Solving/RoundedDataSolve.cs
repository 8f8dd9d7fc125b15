using MipToolkit.Modeling.Matrices;
using MipToolkit.Modeling.Solving.Exactness;
using static System.FormattableString;

namespace MipToolkit.Modeling.Solving;

/// <summary>
/// Solves a model as written, and again with room for its <see cref="LongDecimals"/> if they may have decided the result.
/// Three shares of 33.33333333 are meant to make 100. The second model is a relaxation, so its bound holds for both.
/// </summary>
internal sealed class RoundedDataSolve(Solver solver, Model model, SolveOptions options, Deadline deadline)
{
    private const int MostMendings = 3;
    private const string Unsettled =
        "This holds for the numbers as written. Some seem rounded, and it is not settled whether that matters.";

    private const string GapOfRoom =
        "The bound allows every row the most room that any point could have, and the solution has only that of its own values.";

    private readonly Verifier _verifier = new(model, isExact: true);
    private readonly MatrixForm _form = MatrixForm.Of(model);

    private enum Rounding
    {
        Harmless,
        Decisive,
        Unsettled,
    }

    public SolveResult Solve()
    {
        var asWritten = new GuardedSolve(solver, options, deadline).Solve(_verifier, _form);
        var bound = new Claim(solver, asWritten, model.IsMaximization).Bound;
        var room = IsInDoubt(asWritten, bound) ? new RoomForRounding(model, _form) : null;
        if (room?.Relaxation() is not { } relaxation)
        {
            return asWritten;
        }

        return SettleWithRoom(asWritten, bound, room, relaxation)
            ?? asWritten with { Elapsed = deadline.Elapsed, Notes = [.. asWritten.Notes, Unsettled] };
    }

    private static string Explanation(SolveResult asWritten)
    {
        var verdict = asWritten.Status switch
        {
            SolveStatus.Infeasible => "is infeasible",
            SolveStatus.Optimal => Invariant($"has the optimum {asWritten.Objective:G12}"),
            _ => Invariant($"has the bound {asWritten.Bound:G12}"),
        };
        return $"Taken to the last digit, the model {verdict}. This result lets each long decimal be off by half a unit "
            + "of its last nonzero digit, since it seems to have been rounded.";
    }

    /// <summary>With large numbers, a solver's tolerance is too fine to show a near miss.</summary>
    private bool IsInDoubt(SolveResult result, double bound) =>
        !_verifier.HasLazyRows && result.StoppedBy is (null or SolveLimit.Gap) && bound > double.NegativeInfinity
        && (result.Status == SolveStatus.Infeasible
            || NearMissBelow(bound) is not null
            || (_form.HasLargeNumbers() && _form.Kinds.Any(kind => kind != VariableKind.Continuous)));

    private double? NearMissBelow(double bound) =>
        _verifier.NearMissCost is { } cost && Proofs.Excludes(bound, cost) ? cost : null;

    /// <returns>The result to deliver, or null if it stays unsettled whether rounding matters.</returns>
    private SolveResult? SettleWithRoom(SolveResult asWritten, double bound, RoomForRounding room, MatrixForm relaxation)
    {
        var relaxed = TrySolve(relaxation);
        if (relaxed is null || Attainable(relaxed, bound, room) is not { } second)
        {
            return null;
        }

        // Where the proof was lost, a better solution than the second may lie within the room.
        return Judge(second, bound) switch
        {
            Rounding.Decisive => second with { Notes = [Explanation(asWritten), .. second.Notes] },
            Rounding.Harmless when second.Status == relaxed.Status => asWritten with { Elapsed = deadline.Elapsed },
            _ => null,
        };
    }

    /// <summary>
    /// The relaxation's result, with any gain on the first bound cut down to what a point can have within its own room. It is
    /// null if no such point is found.
    /// </summary>
    private SolveResult? Attainable(SolveResult relaxed, double bound, RoomForRounding room)
    {
        if (relaxed.Status == SolveStatus.Unbounded)
        {
            return TrySolve(room.Least()) is { Status: SolveStatus.Unbounded } ray ? ray : null;
        }

        if (relaxed.Solution?.Values is not { } values || !Proofs.Excludes(bound, _form.ObjectiveAt(values)))
        {
            return relaxed;
        }

        var attained = WithinOwnRoom(values, room) ?? TrySolve(room.Least())?.Solution?.Values;
        return attained is null ? null : WithSolution(relaxed, attained);
    }

    /// <summary>
    /// The relaxation gives a closed switch the room of an open one. This finds reals that spend only the room that their
    /// own values give, or null if it cannot.
    /// </summary>
    private double[]? WithinOwnRoom(double[] values, RoomForRounding room)
    {
        for (var mendings = 0; room.At(values) is var own && !own.RowsHoldAt(values); mendings++)
        {
            if (mendings == MostMendings
                || IterativeRefinement.Refine(solver, own, values, deadline.Token).Point is not { } mended)
            {
                return null;
            }

            values = mended;
        }

        return values;
    }

    /// <summary>The bound stays, so a dearer solution may no longer be proved optimal.</summary>
    private SolveResult WithSolution(SolveResult relaxed, double[] values)
    {
        var claim = new Claim(solver, relaxed, model.IsMaximization).WithSolution(new(model, values), _form);
        var result = claim.Result;
        return result.Status == SolveStatus.Optimal && !Proofs.Closes(claim.Bound, claim.Cost)
            ? result with { Status = SolveStatus.Feasible, StoppedBy = SolveLimit.Gap, Notes = [.. result.Notes, GapOfRoom] }
            : result;
    }

    /// <summary>
    /// Widening always lends the objective a little. Rounding has decided the result only if the gain is most of what a
    /// solver's tolerance gained, or takes whole numbers that are in no solution as written.
    /// </summary>
    private Rounding Judge(SolveResult second, double bound)
    {
        var isFinished = second is { StoppedBy: null } or { StoppedBy: SolveLimit.Gap, Bound: not null, Solution: not null };
        var withoutGain = isFinished ? Rounding.Harmless : Rounding.Unsettled;
        if (double.IsPositiveInfinity(bound))
        {
            return second.Solution is not null || second.Status == SolveStatus.Unbounded ? Rounding.Decisive
                : second.ConfirmedBy is null ? Rounding.Unsettled
                : withoutGain;
        }

        if (second.Solution?.Values is not { } values || !Proofs.Excludes(bound, _form.ObjectiveAt(values)))
        {
            return withoutGain;
        }

        if (_form.ObjectiveAt(values) < (bound + NearMissBelow(bound)) / 2)
        {
            return Rounding.Decisive;
        }

        // A solution as written below the first bound refutes that bound, so it must not be delivered either.
        return IterativeRefinement.Refine(solver, _form, values, deadline.Token) switch
        {
            (SolveStatus.Infeasible, _) => Rounding.Decisive,
            (_, { } asWritten) => Proofs.Excludes(bound, _form.ObjectiveAt(asWritten)) ? Rounding.Decisive : withoutGain,
            _ => Rounding.Unsettled,
        };
    }

    /// <summary>The result as written is true in any case, so a failure here loses nothing.</summary>
    private SolveResult? TrySolve(MatrixForm widened)
    {
        try
        {
            var solve = new GuardedSolve(solver, options with { Start = null, Progress = null }, deadline);
            return deadline.HasPassed ? null : solve.Solve(new(model.WithLimitsOf(widened), isExact: true), widened);
        }
        catch (SolverException failure) when (failure.IsNumerical || failure.BlamesData)
        {
            return null;
        }
    }
}
