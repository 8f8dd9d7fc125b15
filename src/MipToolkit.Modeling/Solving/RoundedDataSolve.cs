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
    private const int MostWeighings = 3;
    private const string Unsettled =
        "This holds for the numbers as written. Some seem rounded, and it is not settled whether that matters.";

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
        if (!IsInDoubt(asWritten, bound) || _form.WidenedByRounding(_verifier.NearMiss?.Point) is not { } widened)
        {
            return asWritten;
        }

        return SettleWithRoom(asWritten, bound, widened)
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
        _verifier.NearMiss is { } miss && Proofs.Excludes(bound, miss.Cost) ? miss.Cost : null;

    /// <summary>
    /// A rounded coefficient gives room in proportion to its variable, so room that was weighed at an open switch must not
    /// be spent at a closed one. If it is, the room is weighed again at that solution.
    /// </summary>
    /// <returns>The result to deliver, or null if it stays unsettled whether rounding matters.</returns>
    private SolveResult? SettleWithRoom(SolveResult asWritten, double bound, MatrixForm widened)
    {
        for (var weighing = 0; weighing < MostWeighings && TrySolve(widened) is { } second; weighing++)
        {
            var rounding = Judge(second, bound);
            if (rounding != Rounding.Decisive)
            {
                return rounding == Rounding.Harmless && weighing == 0 ? asWritten with { Elapsed = deadline.Elapsed } : null;
            }

            var explained = second with { Notes = [Explanation(asWritten), .. second.Notes] };
            if (second.Solution?.Values is not { } values)
            {
                return explained;
            }

            widened = _form.WidenedByRounding(values) ?? _form;
            if (widened.RowsHoldAt(values))
            {
                return explained with { Solution = new Point(model, values) };
            }
        }

        return null;
    }

    /// <summary>
    /// Widening always lends the objective a little. Rounding has decided the result only if the gain is most of what a
    /// solver's tolerance gained, or takes whole numbers that are in no solution as written.
    /// </summary>
    private Rounding Judge(SolveResult second, double bound)
    {
        var isFinished = second is { StoppedBy: null } or { StoppedBy: SolveLimit.Gap, Bound: not null };
        var withoutGain = isFinished ? Rounding.Harmless : Rounding.Unsettled;
        if (double.IsPositiveInfinity(bound))
        {
            return second.Solution is not null || second.Status == SolveStatus.Unbounded ? Rounding.Decisive : withoutGain;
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
