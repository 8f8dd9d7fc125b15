using MipToolkit.Modeling.Matrices;
using MipToolkit.Modeling.Solving.Exactness;

namespace MipToolkit.Modeling.Solving;

/// <summary>Holds a claim against the model's <see cref="Rays"/>, on which all solvers can err alike.</summary>
/// <remarks>The matrix must be as the user wrote it, since magnifying a row changes its decimals.</remarks>
internal sealed class RayCheck(Verifier verifier, MatrixForm form, SolveOptions options, Deadline deadline)
{
    // Nearly every claim of a ray is true, so it waits no longer. Any test gets this long, even past the time limit.
    private const double LeastSeconds = 0.25;

    public Claim Correct(Claim claim)
    {
        var isAtStake = claim.IsFinished ? claim.Result.Status != SolveStatus.Infeasible : double.IsFinite(claim.Bound);

        // A lazy row may close a ray of the listed ones.
        if (!isAtStake || !verifier.IsExact || verifier.HasLazyRows)
        {
            return claim;
        }

        using var moment = TimeOfAtMost(LeastSeconds);
        if (claim.Result.Status == SolveStatus.Unbounded)
        {
            return form.HasNoRay(moment.Token) ? WithoutFalseRay(claim) : claim;
        }

        var hasRay = form.HasRayOfFewSteps(moment.Token);
        if (!claim.IsFinished)
        {
            return hasRay == true ? WithMissedRay(claim) : claim;
        }

        using var brief = TimeOfAtMost(claim.SecondsToConfirm);
        return (hasRay ?? form.FindsRay(claim.Solver, brief.Token)) switch
        {
            true => WithMissedRay(claim),
            false => claim,
            null => claim.WithoutProof(SolveLimit.Gap)
                .After($"The bound of {claim.Solver.Name} is withheld, since the model seems to be unbounded."),
        };
    }

    private Deadline TimeOfAtMost(double seconds) => deadline.HasPassed || deadline.SecondsLeft < LeastSeconds
        ? new(TimeSpan.FromSeconds(LeastSeconds), CancellationToken.None)
        : deadline.Shortened(seconds);

    private Claim WithMissedRay(Claim claim)
    {
        // A cutoff can leave open whether there is a solution at all.
        var any = claim.Result.Solution is null ? FindAnySolution(claim.Solver) : claim.Result;
        var unbounded = new SolveResult { Status = SolveStatus.Unbounded, Nodes = claim.Result.Nodes };
        return any.Solution is not null ? claim with { Result = unbounded }
            : any.Status == SolveStatus.Infeasible ? claim
            : claim.WithoutProof(deadline.Cause);
    }

    private Claim WithoutFalseRay(Claim claim) =>
        Claim.Unproved(claim.Solver, verifier.Model, form, FindAnySolution(claim.Solver).Solution)
            .After($"{claim.Solver.Name} calls the model unbounded, but exact arithmetic shows that it is not.");

    private SolveResult FindAnySolution(Solver solver)
    {
        var withoutCosts = form.WithMagnifiedRows() with { Costs = new double[form.ColumnCount] };
        return new Search(solver, verifier, withoutCosts, options.ForSideRun(), deadline).Run();
    }
}
