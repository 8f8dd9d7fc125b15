using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving;

/// <summary>
/// Searches with one solver, and has a second one confirm the proof wherever the first is known to err. A verified
/// solution always wins over a proof that excludes it.
/// </summary>
internal sealed class ConfirmedSearch(
    Verifier verifier, MatrixForm form, SolveOptions options, Deadline deadline)
{
    // A solver whose bounds never count leaves the rest of the time to the one that supplies them.
    private const double ShareOfTimeForUnsound = 0.8;

    // Up to here a second solve mostly takes next to no time.
    private const int MostColumnsOfSmallModel = 50;

    private readonly bool _hasLargeNumbers = verifier.IsExact && form.HasLargeNumbers();

    private readonly bool _hasTinyCosts = verifier.IsExact && form.HasTinyCosts();

    private readonly bool _hasDwarfedTerms = verifier.IsExact && form.HasDwarfedTerms();

    // With general integers or reals, every solver that we have tried errs now and then.
    private readonly bool _isMixed = verifier.IsExact && form.Kinds.Any(kind => kind != VariableKind.Binary);

    private readonly bool _hasWholeNumbers = form.Kinds.Any(kind => kind != VariableKind.Continuous);

    /// <summary>Whether to confirm that a model is infeasible, whatever its size and numbers.</summary>
    public required bool ConfirmsInfeasibility { get; init; }

    private bool HasHardNumbers => _hasLargeNumbers || _hasTinyCosts || _hasDwarfedTerms;

    private int Sign => verifier.Model.IsMaximization ? -1 : 1;

    public Claim Run(Solver solver)
    {
        try
        {
            return solver.IsSound ? Confirm(Search(solver, options, deadline)) : SearchWithUnsound(solver);
        }
        catch (SolverException failure) when (failure.IsNumerical && verifier.IsExact && solver.Confirmer is { } other)
        {
            // Where the second solver fails too, its own confirmer is left, unless that was the first.
            var third = other.Confirmer?.Name == solver.Name ? null : other.Confirmer;
            return TakeOver(other, failure, third);
        }
    }

    private Claim Search(Solver solver, SolveOptions settings, Deadline until)
    {
        try
        {
            var result = new Search(solver, verifier, form, settings, until).Run();
            return new(solver, result, verifier.Model.IsMaximization);
        }
        catch (SolverException failure) when (failure.IsNumerical && settings.MultipliesCosts)
        {
            // Multiplied costs can make the duals too large for a solver.
            var start = StartAt(failure.Solution) ?? settings.Start;
            return Search(solver, settings with { MultipliesCosts = false, Start = start }, until);
        }
    }

    private Claim TakeOver(Solver solver, SolverException first, Solver? next = null)
    {
        try
        {
            var claim = Search(solver, From(first.Solution), deadline);
            return Confirm(claim.After($"{first.Message} The result is that of {solver.Name}."));
        }
        catch (SolverException second) when (second.IsNumerical && next is not null)
        {
            return TakeOver(next, second);
        }
        catch (SolverException second) when (second.IsNumerical && second.Solution is { } solution)
        {
            return Claim.Unproved(solver, verifier.Model, form, solution).After(first.Message, second.Message);
        }
    }

    /// <summary>
    /// Only the confirmer's bounds count. Until it has a better one, the linear relaxation's stands in.
    /// </summary>
    private Claim SearchWithUnsound(Solver solver)
    {
        var confirmer = solver.Confirmer!;
        using var share = deadline.Shortened(ShareOfTimeForUnsound * deadline.SecondsLeft);
        var linearBound = LinearBound(confirmer, share);
        var claim = Search(solver, options with { Progress = step => Report(step, linearBound) }, share);

        var settings = From(claim.Result.Solution) with { Progress = step => Report(step, AtLeastLinear(step.Bound)) };
        var opinion = Search(confirmer, settings, deadline);
        var bound = opinion.IsFinished ? opinion.Result.Bound : AtLeastLinear(opinion.Result.Bound);
        opinion = opinion with { Result = opinion.Result with { Bound = bound, Nodes = claim.Result.Nodes } };

        // Under a gap the confirmer may claim more than the first solver did, and on hard numbers both can err alike.
        var isAgreed = claim.Supports(opinion) && !HasHardNumbers;
        return !claim.IsFinished ? Confirm(opinion)
            : opinion.Refutes(claim) ? Confirm(opinion.After(claim.RefutedBy(confirmer)))
            : !opinion.Supports(claim) ? Confirm(opinion.After(claim.UnconfirmedBy(confirmer)))
            : isAgreed ? opinion.ConfirmedBy(confirmer)
            : Confirm(opinion);

        double? AtLeastLinear(double? found) =>
            found is null || Sign * linearBound > Sign * found ? linearBound : found;
    }

    /// <summary>Gets a second opinion on a sound solver's claim, if the model or the claim calls for one.</summary>
    private Claim Confirm(Claim claim)
    {
        if (!IsInDoubt(claim) || claim.Solver.Confirmer is not { } confirmer)
        {
            return claim;
        }

        if (!claim.IsFinished)
        {
            return _hasLargeNumbers ? claim.WithUnconfirmedBound("numbers this large")
                : _hasDwarfedTerms ? claim.WithUnconfirmedBound("coefficients this far apart")
                : MayRestOnFaultyCuts(claim) ? claim.WithUnconfirmedBound("general integers or reals")
                : claim;
        }

        var (opinion, failure) = Ask(confirmer, claim);
        if (opinion is not null && (opinion.Refutes(claim) || IsFalseRay(claim, opinion)))
        {
            opinion = opinion.IsFinished ? opinion : Search(confirmer, From(opinion.Result.Solution), deadline);
            return Confirm(opinion.After([.. claim.Result.Notes, claim.RefutedBy(confirmer)]));
        }

        var hasLeftGap = claim.Result.StoppedBy == SolveLimit.Gap && options.Gap == 0;
        if (hasLeftGap && opinion is { Result.StoppedBy: null })
        {
            if (IsFalseRay(opinion, claim))
            {
                return claim;
            }

            opinion = opinion.After([.. claim.Result.Notes, claim.LeftGapTo(confirmer)]);
            return claim.Supports(opinion) ? opinion.ConfirmedBy(claim.Solver) : Confirm(opinion);
        }

        claim = opinion is null ? claim : claim.ImprovedBy(opinion);
        return opinion is not null && opinion.Supports(claim)
            ? claim.ConfirmedBy(confirmer)
            : claim.Explained(failure).After(claim.UnconfirmedBy(confirmer));
    }

    private bool IsInDoubt(Claim claim) =>
        HasHardNumbers
        || (_isMixed && form.ColumnCount <= MostColumnsOfSmallModel)
        || MayRestOnFaultyCuts(claim)
        || (verifier.IsExact && claim.Result.Status == SolveStatus.Unbounded)
        || (ConfirmsInfeasibility && claim.Result.Status == SolveStatus.Infeasible);

    private bool MayRestOnFaultyCuts(Claim claim) => claim.Solver.HasFaultyCuts && _isMixed && _hasWholeNumbers;

    private bool IsFalseRay(Claim doubted, Claim other) =>
        doubted.Result.Status == SolveStatus.Unbounded
        && !other.Supports(doubted)
        && !doubted.Refutes(other)
        && LinearBound(other.Solver, deadline) is not null;

    /// <summary>There is no opinion if the confirmer fails on the model's numbers and has no solution.</summary>
    private (Claim? Opinion, string? Failure) Ask(Solver confirmer, Claim claim)
    {
        var settings = From(claim.Result.Solution) with { Progress = null };
        if (options.Gap > 0)
        {
            // The bound may be far tighter than the gap that was allowed, and it is the bound that is in question.
            settings = settings with { Gap = 0, Cutoff = claim.Result.Bound ?? options.Cutoff };
        }

        using var brief = deadline.Shortened(claim.SecondsToConfirm);
        try
        {
            return (Search(confirmer, settings, brief), null);
        }
        catch (SolverException failure) when (failure.IsNumerical || failure.BlamesData)
        {
            var found = failure.Solution is { } point ? Claim.Unproved(confirmer, verifier.Model, form, point) : null;
            return (found, failure.Message);
        }
    }

    /// <summary>The options for a second solver, which starts from the first one's solution.</summary>
    private SolveOptions From(Point? solution)
    {
        // Where no cost is known, the multiplied objective might reach what solvers take for infinite.
        var knownCost = solution is null
            ? options.Cutoff ?? double.PositiveInfinity
            : form.ObjectiveAt(solution.Values);
        return options with
        {
            Start = StartAt(solution) ?? options.Start,
            IsSecondOpinion = true,
            MultipliesCosts = verifier.IsExact && Math.Abs(knownCost) < MipRequest.LargestScaledCost,
        };
    }

    private Dictionary<Variable, double>? StartAt(Point? solution) => solution is null
        ? null
        : verifier.Model.Variables.ToDictionary(variable => variable, variable => solution[variable]);

    private void Report(SolveProgress step, double? bound) =>
        options.Progress?.Invoke(step with { Bound = bound, Elapsed = deadline.Elapsed });

    /// <summary>The bound of the linear relaxation with the model's own cuts, or null if it has none.</summary>
    private double? LinearBound(Solver solver, Deadline until)
    {
        var separator = options.SolveAgainForLazyConstraints ? new(verifier.Model.WithOnly(new())) : verifier;
        var state = new SearchState(solver, separator, form, options.ForSideRun(), until);
        RootCuts.Separate(solver, form, separator, state);
        return double.IsFinite(state.Bound) ? Sign * state.Bound : null;
    }
}
