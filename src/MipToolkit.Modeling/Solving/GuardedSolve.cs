using Microsoft.Extensions.Logging;
using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving;

/// <summary>
/// Solves a matrix, and lets the answer stand only if no <see cref="NegligibleTerms"/> can change it and it passes the
/// <see cref="RayCheck"/>.
/// </summary>
internal sealed partial class GuardedSolve(Solver solver, SolveOptions options, Deadline deadline)
{
    /// <inheritdoc cref="ConfirmedSearch.ConfirmsInfeasibility"/>
    public bool ConfirmsInfeasibility { get; init; } = !options.HasOwnChecker;

    /// <exception cref="SolverException">The solver failed, or a coefficient is too small and matters.</exception>
    public static Relaxation Relax(Solver solver, Model model, bool separates, CancellationToken cancellation)
    {
        var form = MatrixForm.Of(model);
        var terms = new NegligibleTerms(model, form, isExact: false);
        var result = LinearPrograms.Relax(solver, model, form, separates, cancellation);
        var cost = (model.IsMaximization ? -result.Objective : result.Objective) ?? double.PositiveInfinity;
        if (result.Status == SolveStatus.Unknown || terms.StaySmall(solver, cost, cancellation))
        {
            return result;
        }

        var variant = result.Status == SolveStatus.Unbounded ? terms.Restriction() : terms.Relaxation(cost)!;
        var check = LinearPrograms.Relax(solver, model, variant, separates, cancellation);
        var stands = check.Status == result.Status
            && Math.Abs(check.Objective - result.Objective ?? 0) <= Proofs.Tolerance(cost)
            && (result.Solution is null || terms.AreSmallAt(result.Solution));
        return stands ? result : check.Status == SolveStatus.Unknown ? check : throw terms.Refusal();
    }

    /// <exception cref="SolverException">The solver failed, or a coefficient is too small and matters.</exception>
    public SolveResult Solve(Verifier verifier, MatrixForm form)
    {
        var claim = SearchDespiteNegligibleTerms(verifier, verifier.IsExact ? form.WithMagnifiedRows() : form);
        var result = new RayCheck(verifier, form, options, deadline).Correct(claim).Result;
        foreach (var note in result.Notes)
        {
            LogNote(options.Logger, note);
        }

        return result with { Elapsed = deadline.Elapsed };
    }

    [LoggerMessage(Level = LogLevel.Information, Message = "{Note}")]
    private static partial void LogNote(ILogger logger, string note);

    private Claim SearchDespiteNegligibleTerms(Verifier verifier, MatrixForm form)
    {
        var terms = new NegligibleTerms(verifier.Model, form, verifier.IsExact);
        if (terms.StaySmall(solver, mostCost: double.PositiveInfinity, deadline.Token))
        {
            return Search(verifier, form, options);
        }

        try
        {
            var claim = Search(verifier, form, options with { Progress = ReportWithoutBound });
            if (claim.Result.Solution is not null && terms.StaySmall(solver, claim.Cost, deadline.Token))
            {
                return claim;
            }

            var check = claim.Result.Status == SolveStatus.Unbounded
                ? Search(verifier, terms.Restriction(), options.ForSideRun())
                : SearchRelaxation(verifier, terms.Relaxation(claim.Cost) ?? throw terms.Refusal(), claim.Bound);
            return check.Supports(claim) ? claim
                : claim.IsFinished && check.IsFinished ? throw terms.Refusal()
                : claim.WithoutProof(deadline.Cause);
        }
        catch (SolverException failure) when (failure.IsNumerical)
        {
            throw terms.Refusal();
        }
    }

    private void ReportWithoutBound(SolveProgress step) => options.Progress?.Invoke(step with { Bound = null });

    private Claim SearchRelaxation(Verifier verifier, MatrixForm relaxation, double claimedBound)
    {
        relaxation = relaxation.WithRows(verifier.Found.Rows);
        var ofRelaxation = new Verifier(verifier.Model.WithOnly(relaxation.Rows), verifier.IsExact);
        var cutoff = double.IsFinite(claimedBound) ? claimedBound : (double?)null;
        var claim = Search(ofRelaxation, relaxation, options.ForSideRun() with { Cutoff = cutoff });

        // The model's own test misses a ray that only the negligible terms open. A false one here only costs a refusal.
        return new RayCheck(ofRelaxation, relaxation, options, deadline).Correct(claim);
    }

    private Claim Search(Verifier verifier, MatrixForm form, SolveOptions settings)
    {
        var search = new ConfirmedSearch(verifier, form, settings, deadline)
        {
            ConfirmsInfeasibility = ConfirmsInfeasibility,
        };
        return search.Run(solver);
    }
}
