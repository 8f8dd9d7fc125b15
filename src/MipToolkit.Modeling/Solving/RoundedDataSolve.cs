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
    private const string Unfinished =
        "This holds for the numbers as written. Some seem rounded, and the solve with room for that has not finished.";

    private readonly Verifier _verifier = new(model, isExact: true);
    private readonly MatrixForm _form = MatrixForm.Of(model);

    public SolveResult Solve()
    {
        var asWritten = new GuardedSolve(solver, options, deadline).Solve(_verifier, _form);
        var bound = new Claim(solver, asWritten, model.IsMaximization).Bound;
        if (!IsInDoubt(asWritten, bound) || _form.WidenedByRounding(_verifier.NearMiss?.Point) is not { } widened)
        {
            return asWritten;
        }

        var second = TrySolve(widened);
        if (second is not null && Overturns(second, bound))
        {
            var solution = second.Solution is { } point ? new Point(model, point.Values) : null;
            return second with { Solution = solution, Notes = [Explanation(asWritten), .. second.Notes] };
        }

        var isFinished = second is { StoppedBy: null or SolveLimit.Gap };
        var notes = isFinished ? asWritten.Notes : [.. asWritten.Notes, Unfinished];
        return asWritten with { Elapsed = deadline.Elapsed, Notes = notes };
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
            + "of its last digit, since it seems to have been rounded.";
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
    /// Widening always lends the objective a little. Rounding has decided the result only if the gain is most of what a
    /// solver's tolerance gained, or takes whole numbers that are in no solution as written.
    /// </summary>
    private bool Overturns(SolveResult second, double bound)
    {
        if (double.IsPositiveInfinity(bound))
        {
            return second.Solution is not null || second.Status == SolveStatus.Unbounded;
        }

        if (second.Solution?.Values is not { } values || !Proofs.Excludes(bound, _form.ObjectiveAt(values)))
        {
            return false;
        }

        return _form.ObjectiveAt(values) < (bound + NearMissBelow(bound)) / 2
            || IterativeRefinement.Refine(solver, _form, values, deadline.Token).Status == SolveStatus.Infeasible;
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
