using MipToolkit.Modeling.Matrices;
using MipToolkit.Modeling.Solving.Exactness;

namespace MipToolkit.Modeling.Solving;

/// <summary>
/// Runs a back end until its answer holds. A run is repeated when its solutions turn up new lazy rows, and once with
/// tighter tolerances when its solution or its proof does not survive rounding. What even those admit is split off.
/// </summary>
internal sealed class Search(Solver solver, Verifier verifier, MatrixForm form, SolveOptions options, Deadline deadline)
{
    private const double MostSecondsForStart = 5;
    private const double ShareOfTimeForStart = 0.2;
    private const double GapForStart = 0.01;

    private static readonly double[] BoxSizes = [1e3, 1e6, 1e9];

    private readonly SearchState _state = new(solver, verifier, form, options, deadline);
    private bool _isCareful = options.IsCareful;
    private bool _hasStartedAfresh;
    private long _nodes;

    private SolveOptions SideOptions => options.ForSideRun();

    public SolveResult Run()
    {
        try
        {
            return RunRounds();
        }
        catch (SolverException failure) when (failure.IsNumerical)
        {
            failure.Solution = _state.Incumbent is { } values ? new(verifier.Model, values) : failure.Solution;
            throw;
        }
    }

    private SolveResult RunRounds()
    {
        if (options.Start is { Count: > 0 } start)
        {
            OfferStart(start);
        }

        if (verifier.SeesFractionalPoints && !options.SolveAgainForLazyConstraints
            && !solver.Abilities.HasFlag(SolverAbilities.CutsInTree))
        {
            RootCuts.Separate(solver, form, verifier, _state);
        }

        SolveResult? result = null;
        while (result is null)
        {
            result = _state.IsContradicted ? ResolveContradiction()
                : _state.ShouldStop ? _state.Conclude(deadline.Cause)
                : RunRound();
        }

        var cuts = verifier.Found.Rows.Count + verifier.RowsAddedInTree;
        string[] notes = result.Status == SolveStatus.Infeasible && _state.NearMiss is { } nearMiss
            ? [$"A point misses {nearMiss} only within a solver's usual tolerance. It does not count as a solution."]
            : [];
        return result with { Nodes = _nodes, Cuts = cuts, Elapsed = deadline.Elapsed, Notes = notes };
    }

    /// <summary>Returns null if the search goes on.</summary>
    private SolveResult? RunRound()
    {
        var known = verifier.Found.Rows.Count;
        var separates = solver.Abilities.HasFlag(SolverAbilities.LazyConstraintsInTree)
            && !options.SolveAgainForLazyConstraints;
        verifier.KeepsLazyRows = !options.SolveAgainForLazyConstraints;
        var answer = Minimize(form, _state, separates ? verifier : null);
        verifier.KeepsLazyRows = true;
        if (answer.Outcome == MipOutcome.UnboundedOrInfeasible)
        {
            return ResolveUnbounded(known);
        }

        var fault = answer.Solution is null ? null : _state.Offer(answer.Solution, isLenient: _isCareful);
        _state.RaiseBound(answer.Bound);
        _state.LeaveRoot(isBoundOfRoot: answer.Nodes <= 1 && !deadline.HasPassed);
        return _state.ShouldStop ? null
            : answer.Outcome == MipOutcome.Stopped ? _state.Conclude(deadline.Cause)
            : answer.Outcome == MipOutcome.OutOfMemory ? _state.Conclude(SolveLimit.Memory)
            : verifier.Found.Rows.Count > known ? null
            : fault is { IsWithinTolerance: false } ? RetryCarefully($"its solution violates {fault.Violated}")
            : !_isCareful ? RetryCarefully("its proof leaves a gap")
            : verifier.IsExact ? SplitOff(answer.Solution ?? _state.Incumbent ?? new double[form.ColumnCount])
            : _state.Conclude(SolveLimit.Gap);
    }

    /// <summary>Returns null if a solution has contradicted the bound.</summary>
    private SolveResult? SplitOff(double[] point)
    {
        var splitting = new Splitting(solver, verifier, form.WithWholeBounds(verifier.BoundTolerance), _state);
        splitting.Run(point);
        _nodes += splitting.Nodes;
        return _state.IsContradicted ? null : _state.Conclude(deadline.HasPassed ? deadline.Cause : SolveLimit.Gap);
    }

    /// <summary>
    /// A solution that uses the tolerances can undercut a valid bound. The search then starts afresh, once, without it.
    /// </summary>
    private SolveResult? ResolveContradiction()
    {
        if (!_isCareful || _hasStartedAfresh || verifier.IsExact || !IsNearMiss(_state.Incumbent!))
        {
            return RetryCarefully("its bound excludes a verified solution");
        }

        _hasStartedAfresh = true;
        _state.ForgetBound();
        _state.ForgetIncumbent();
        return null;
    }

    /// <summary>Whether its whole numbers are in no exact solution below the bound, or the time is up.</summary>
    private bool IsNearMiss(double[] point)
    {
        var (status, exact) =
            IterativeRefinement.Refine(solver, form.WithRows(verifier.Found.Rows), point, deadline.Token);
        return exact is null
            ? status == SolveStatus.Infeasible || deadline.HasPassed
            : !Proofs.Excludes(_state.Bound, form.ObjectiveAt(exact));
    }

    private SolveResult? RetryCarefully(string reason)
    {
        if (_isCareful)
        {
            throw new SolverException($"The answer of {solver.Name} for '{verifier.Model.Name}' is wrong: {reason}.")
            {
                IsNumerical = true,
            };
        }

        if (_state.IsContradicted)
        {
            _state.ForgetBound();
        }

        _isCareful = true;
        return null;
    }

    private MipAnswer Minimize(MatrixForm matrix, SearchState state, Verifier? separator)
    {
        matrix = matrix.WithRows(verifier.Found.Rows).WithWholeBounds(verifier.BoundTolerance);

        // Separators work in the model's own columns, so a solver that calls them must do so too.
        var callsSeparators = separator is { HasLazyRows: true } or { SeesFractionalPoints: true };
        var centre = verifier.IsExact && !callsSeparators && matrix.HasLargeNumbers() && !matrix.IsPlainlyInfeasible()
            ? Recentring.FindCentre(solver, matrix, state.CostToBeat, deadline.Token)
            : null;
        var request = new MipRequest(matrix, options, state, callsSeparators ? separator : null, _isCareful);
        var answer = BackEnd.Minimize(solver, request, centre);
        _nodes += answer.Nodes;
        return answer;
    }

    private void OfferStart(IReadOnlyDictionary<Variable, double> start)
    {
        var (lower, upper) = (form.Lower.ToArray(), form.Upper.ToArray());
        foreach (var (variable, value) in start)
        {
            var column = verifier.Model.IndexOf(variable);
            lower[column] = upper[column] = Math.Clamp(value, lower[column], upper[column]);
            if (!(Math.Abs(value - lower[column]) <= Verifier.RowTolerance))
            {
                return;
            }
        }

        if (start.Count == form.ColumnCount)
        {
            _state.Offer(lower);
            return;
        }

        var seconds = Math.Min(MostSecondsForStart, ShareOfTimeForStart * deadline.SecondsLeft);
        using var brief = deadline.Shortened(seconds);
        SearchAside(form with { Lower = lower, Upper = upper }, SideOptions with { Gap = GapForStart }, brief);
    }

    /// <summary>Solves a variant of the problem, and takes over its solution but not its bound.</summary>
    private SolveResult SearchAside(MatrixForm variant, SolveOptions settings, Deadline until)
    {
        var result = new Search(solver, verifier, variant, settings, until).Run();
        _nodes += result.Nodes;
        if (result.Solution is { } solution)
        {
            _state.Offer(solution.Values);
        }

        return result;
    }

    private SolveResult? ResolveUnbounded(int knownRows)
    {
        if (_state.Incumbent is null)
        {
            // With no objective nothing is unbounded, which settles the question for the search aside too.
            var status = form.Costs.All(cost => cost == 0)
                ? SolveStatus.Infeasible
                : SearchAside(form with { Costs = new double[form.ColumnCount] }, SideOptions, deadline).Status;
            if (status != SolveStatus.Optimal)
            {
                return status == SolveStatus.Infeasible ? new() { Status = status } : _state.Conclude(deadline.Cause);
            }
        }

        if (!verifier.HasLazyRows)
        {
            return new() { Status = SolveStatus.Unbounded };
        }

        // A lazy row may yet close the ray. Separators need a finite point, so look at the edge of ever larger boxes.
        foreach (var size in BoxSizes)
        {
            var aside = new SearchState(solver, verifier, form, SideOptions, deadline);
            var answer = Minimize(form.WithinBox(size), aside, separator: null);
            if (answer.Solution is { } point)
            {
                _state.Offer(point);
            }

            if (verifier.Found.Rows.Count > knownRows || deadline.HasPassed)
            {
                return null;
            }
        }

        throw new SolverException(
            $"'{verifier.Model.Name}' is unbounded without its lazy constraints, and none was found that limits it. "
            + "Give its variables finite bounds.");
    }
}
