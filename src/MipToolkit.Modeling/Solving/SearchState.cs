using System.Runtime.ExceptionServices;
using MipToolkit.Modeling.Matrices;
using MipToolkit.Modeling.Solving.Exactness;

namespace MipToolkit.Modeling.Solving;

/// <summary>
/// The best verified solution and the best bound of a solve, as a minimisation. One thread uses it at a time.
/// </summary>
internal sealed class SearchState(
    Solver solver, Verifier verifier, MatrixForm form, SolveOptions options, Deadline deadline)
{
    private readonly double _sign = verifier.Model.IsMaximization ? -1 : 1;
    private double _cutoff = (verifier.Model.IsMaximization ? -options.Cutoff : options.Cutoff)
        ?? double.PositiveInfinity;
    private double[]? _best;
    private double _objective = double.PositiveInfinity;
    private double? _rootBound;
    private ExceptionDispatchInfo? _failure;
    private SearchState? _whole;

    public Deadline Deadline => deadline;

    public SolveOptions Options => options;

    /// <summary>
    /// What was last violated by a point that the solver's tolerances admit, and that could not be mended.
    /// </summary>
    public string? NearMiss { get; private set; }

    /// <summary>Set while a back end works on a restated problem, whose points it then gets and offers.</summary>
    public Restatement? Restatement { get; set; }

    /// <summary>The best solution, which is also the start for a back end.</summary>
    public double[]? Incumbent => _best is null ? null : Restatement?.FromOriginal(_best) ?? _best;

    public double Bound { get; private set; } = double.NegativeInfinity;

    /// <summary>The cutoff in force, or infinity. It only ever falls.</summary>
    public double Cutoff
    {
        get
        {
            if (options.LiveCutoff?.Invoke() is { } live && double.IsFinite(live))
            {
                _cutoff = Math.Min(_cutoff, _sign * live);
            }

            return _cutoff;
        }
    }

    /// <summary>Solutions that cost this much or more are of no interest.</summary>
    public double CostToBeat => Math.Min(Cutoff, _objective);

    public bool HasFailed => _failure is not null;

    /// <summary>Whether the deadline has passed, a callback has failed, or nothing is left to prove.</summary>
    public bool ShouldStop => HasFailed || deadline.HasPassed || Reaches(Cutoff) || Reaches(_objective) || IsWithinGap;

    /// <summary>Whether the bound lies above a verified solution by more than tolerances explain.</summary>
    public bool IsContradicted => Proofs.Excludes(Bound, _objective);

    private bool IsWithinGap => _best is not null && Reaches(_objective - options.Gap * Math.Abs(_objective));

    public string NameOf(int column) =>
        column < form.ColumnCount ? verifier.Model.Columns.NameOf(column) : "a sum of large terms";

    /// <summary>Whether solutions that cost at least this much are of no interest.</summary>
    public bool IsSettledBy(double bound) => Proofs.Reaches(bound, CostToBeat);

    /// <summary>Whether the best solution costs no more than this, as far as users are told.</summary>
    public bool IsAsGoodAs(double cost) => !Proofs.Excludes(CostToBeat, cost);

    /// <summary>
    /// The state for a run on a part of the problem. It has its own bound, passes its solutions on to this state, and
    /// looks only for better ones.
    /// </summary>
    public SearchState ForPart()
    {
        var settings = options.ForSideRun() with { LiveCutoff = () => _sign * CostToBeat };
        return new(solver, verifier, form, settings, deadline) { _whole = this };
    }

    /// <summary>
    /// Keeps a point that is feasible or can be mended, and is better than both incumbent and cutoff.
    /// </summary>
    /// <returns>What the point violates, or null.</returns>
    public Fault? Offer(double[] point, bool isLenient = false)
    {
        point = Restatement?.ToOriginal(point) ?? point;
        if (_whole is not null)
        {
            return _whole.Offer(point);
        }

        var rounded = verifier.Round(point);
        if (_best is not null && rounded.AsSpan().SequenceEqual(_best))
        {
            return null;
        }

        var fault = verifier.FindFault(point, isLenient);
        var solution = fault is null ? rounded
            : fault.IsWorthMending && Improves(point)
                ? IterativeRefinement.Mend(solver, verifier, form, rounded, deadline.Token)
                : null;
        if (fault is { IsWithinTolerance: true })
        {
            verifier.NoteNearMiss(form.ObjectiveAt(rounded));
        }

        if (solution is null)
        {
            NearMiss = fault is { IsWithinTolerance: true } ? fault.Violated : NearMiss;
            return fault;
        }

        if (Improves(solution))
        {
            (_best, _objective) = (solution, form.ObjectiveAt(solution));
            Report();
        }

        return null;
    }

    /// <summary>Takes a solver's bound, which says nothing about the solutions that the cutoff has pruned.</summary>
    public void RaiseBound(double bound)
    {
        bound = Math.Min(bound, Cutoff);
        if (bound > Bound)
        {
            Bound = bound;
            if (!IsContradicted)
            {
                Report();
            }
        }
    }

    /// <summary>Notes that the root node is done. Only the first call counts.</summary>
    public void LeaveRoot(bool isBoundOfRoot = true) =>
        _rootBound ??= isBoundOfRoot ? Bound : double.NegativeInfinity;

    public void ForgetBound() => (Bound, _rootBound) = (double.NegativeInfinity, null);

    public void ForgetIncumbent() => (_best, _objective) = (null, double.PositiveInfinity);

    /// <summary>Runs the body of a native callback. An exception must not cross native frames, so it is kept.</summary>
    public void Guard(Action callback)
    {
        try
        {
            if (!HasFailed)
            {
                callback();
            }
        }
        catch (Exception error)
        {
            _failure = ExceptionDispatchInfo.Capture(error);
        }
    }

    public void ThrowIfFailed() => _failure?.Throw();

    /// <summary>What has been established.</summary>
    /// <param name="limit">What to blame if there is no proof.</param>
    public SolveResult Conclude(SolveLimit limit)
    {
        var status = _best is not null && Reaches(_objective) ? SolveStatus.Optimal
            : Reaches(_cutoff) ? (double.IsPositiveInfinity(_cutoff) ? SolveStatus.Infeasible : SolveStatus.CutOff)
            : _best is null ? SolveStatus.Unknown
            : SolveStatus.Feasible;
        var progress = Snapshot(status == SolveStatus.Optimal ? Bound : Math.Min(Bound, _cutoff));
        return new()
        {
            Status = status,
            StoppedBy = status is not (SolveStatus.Feasible or SolveStatus.Unknown) ? null
                : IsWithinGap ? SolveLimit.Gap
                : limit,
            Solution = progress.Solution,
            Objective = progress.Objective,
            Bound = progress.Bound,
            RootBound = _rootBound is { } root ? InModelSense(Math.Min(root, _objective)) : null,
        };
    }

    private bool Reaches(double target) => Proofs.Reaches(Bound, target);

    private bool Improves(double[] point) => form.ObjectiveAt(point) < CostToBeat;

    private void Report()
    {
        // A solution that contradicts the bound is reported without it, so that a caller's checker gets to see it.
        var bound = IsContradicted ? double.NegativeInfinity : Bound;
        if (!double.IsPositiveInfinity(bound))
        {
            options.Progress?.Invoke(Snapshot(bound));
        }
    }

    private SolveProgress Snapshot(double bound) => new(
        _best is null ? null : new Point(verifier.Model, _best),
        InModelSense(_objective),
        InModelSense(Math.Min(bound, _objective)),
        deadline.Elapsed);

    private double? InModelSense(double value) => double.IsFinite(value) ? _sign * value + 0.0 : null;
}
