using System.Runtime.ExceptionServices;
using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving;

/// <summary>
/// The best verified solution and the best bound of a solve, as a minimisation. One thread uses it at a time.
/// </summary>
internal sealed class SearchState(Verifier verifier, MatrixForm form, SolveOptions options, Deadline deadline)
{
    private readonly double _sign = verifier.Model.IsMaximization ? -1 : 1;
    private double _cutoff = (verifier.Model.IsMaximization ? -options.Cutoff : options.Cutoff)
        ?? double.PositiveInfinity;
    private double _objective = double.PositiveInfinity;
    private double? _rootBound;
    private ExceptionDispatchInfo? _failure;

    public Deadline Deadline => deadline;

    /// <summary>The best solution, which is also the start for a back end.</summary>
    public double[]? Incumbent { get; private set; }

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

    public bool HasFailed => _failure is not null;

    /// <summary>Whether the deadline has passed, a callback has failed, or nothing is left to prove.</summary>
    public bool ShouldStop => HasFailed || deadline.HasPassed || Reaches(Cutoff) || Reaches(_objective) || IsWithinGap;

    /// <summary>Whether the bound lies above a verified solution by more than tolerances explain.</summary>
    public bool IsContradicted => Bound - _objective > 1e-4 + 1e-9 * Math.Abs(_objective);

    private bool IsWithinGap => Incumbent is not null && Reaches(_objective - options.Gap * Math.Abs(_objective));

    public string NameOf(int column) => verifier.Model.Columns.NameOf(column);

    /// <summary>Keeps a point that is feasible, and better than both incumbent and cutoff.</summary>
    /// <returns>What the point violates, or null.</returns>
    public string? Offer(double[] point, bool isLenient = false)
    {
        var rounded = verifier.Round(point);
        if (Incumbent is not null && rounded.AsSpan().SequenceEqual(Incumbent))
        {
            return null;
        }

        var fault = verifier.FindFault(point, isLenient);
        var objective = form.ObjectiveAt(rounded);
        if (fault is null && objective < Math.Min(_objective, Cutoff))
        {
            (Incumbent, _objective) = (rounded, objective);
            Report();
        }

        return fault;
    }

    /// <summary>Takes a solver's bound, which says nothing about the solutions that the cutoff has pruned.</summary>
    public void RaiseBound(double bound)
    {
        bound = Math.Min(bound, Cutoff);
        if (bound > Bound)
        {
            Bound = bound;
            Report();
        }
    }

    /// <summary>Notes that the root node is done. Only the first call counts.</summary>
    public void LeaveRoot(bool isBoundOfRoot = true) =>
        _rootBound ??= isBoundOfRoot ? Bound : double.NegativeInfinity;

    public void ForgetBound() => (Bound, _rootBound) = (double.NegativeInfinity, null);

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
        var status = Incumbent is not null && Reaches(_objective) ? SolveStatus.Optimal
            : Reaches(_cutoff) ? (double.IsPositiveInfinity(_cutoff) ? SolveStatus.Infeasible : SolveStatus.CutOff)
            : Incumbent is null ? SolveStatus.Unknown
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

    // An absolute gap of 1e-6, widened by the noise in a long sum of large costs.
    private bool Reaches(double target) =>
        Bound >= target || (double.IsFinite(target) && target - Bound <= 1e-6 + 1e-11 * Math.Abs(target));

    private void Report()
    {
        if (!IsContradicted && !double.IsPositiveInfinity(Bound))
        {
            options.Progress?.Invoke(Snapshot(Bound));
        }
    }

    private SolveProgress Snapshot(double bound) => new(
        Incumbent is null ? null : new Point(verifier.Model, Incumbent),
        InModelSense(_objective),
        InModelSense(Math.Min(bound, _objective)),
        deadline.Elapsed);

    private double? InModelSense(double value) => double.IsFinite(value) ? _sign * value + 0.0 : null;
}
