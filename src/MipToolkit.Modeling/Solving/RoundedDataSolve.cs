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
    public SolveResult Solve()
    {
        var (verifier, form) = (new Verifier(model, isExact: true), MatrixForm.Of(model));
        var asWritten = new GuardedSolve(solver, options, deadline).Solve(verifier, form);
        var cost = CostOf(asWritten, form);
        if (!IsInDoubt(asWritten, cost, verifier, form) || form.RowsWidenedByRounding(verifier.NearMiss?.Point) is not { } rows)
        {
            return asWritten;
        }

        if (TrySolve(form with { Rows = rows }) is not { Solution: { } solution } widened
            || !Proofs.Excludes(cost, CostOf(widened, form))
            || (asWritten.Solution is not null && HasWholeNumbersOfASolution(solution, form)))
        {
            return asWritten with { Elapsed = deadline.Elapsed };
        }

        var verdict = asWritten.Objective is { } objective ? Invariant($"has the optimum {objective:G12}") : "is infeasible";
        var note = $"Taken to the last digit, the model {verdict}. This result lets each long decimal be off by half a unit "
            + "of its last digit, since it seems to have been rounded.";
        return widened with { Solution = new(model, solution.Values), Notes = [note, .. widened.Notes] };
    }

    private static double CostOf(SolveResult result, MatrixForm form) =>
        result.Solution is { } solution ? form.ObjectiveAt(solution.Values) : double.PositiveInfinity;

    /// <summary>With large numbers, a solver's tolerance is too fine to show a near miss.</summary>
    private bool IsInDoubt(SolveResult result, double cost, Verifier verifier, MatrixForm form) =>
        !verifier.HasLazyRows && !deadline.HasPassed && result.Status switch
        {
            SolveStatus.Infeasible => true,
            SolveStatus.Optimal when form.Kinds.Any(kind => kind != VariableKind.Continuous) =>
                (verifier.NearMiss is { } miss && Proofs.Excludes(cost, miss.Cost)) || form.HasLargeNumbers(),
            _ => false,
        };

    /// <summary>If so, the widened rows have only lent their slack to the objective.</summary>
    private bool HasWholeNumbersOfASolution(Point point, MatrixForm form) =>
        IterativeRefinement.Refine(solver, form, point.Values, deadline.Token).Status != SolveStatus.Infeasible;

    /// <summary>The result as written is true in any case, so a failure here loses nothing.</summary>
    private SolveResult? TrySolve(MatrixForm widened)
    {
        var verifier = new Verifier(model.WithOnly(widened.Rows, model.IsMaximization), isExact: true);
        try
        {
            return new GuardedSolve(solver, options with { Start = null, Progress = null }, deadline).Solve(verifier, widened);
        }
        catch (SolverException failure) when (failure.IsNumerical || failure.BlamesData)
        {
            return null;
        }
    }
}
