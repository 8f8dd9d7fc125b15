using System.Diagnostics;
using MipToolkit.Routing;

namespace MipToolkit.Problems.Planning;

/// <summary>The ledgers of one call of the planner, which report its progress and tell when it has reached its goal.</summary>
internal sealed class RunLedgers
{
    private readonly TaskCompletionSource _goal = new();
    private readonly PlanningOptions _options;
    private readonly Stopwatch _clock;
    private volatile ProofFigures? _root;
    private volatile bool _isOver;

    /// <param name="instance">The user's instance.</param>
    /// <param name="copy">Its copy in other numbers, if the methods work on one.</param>
    /// <param name="options">For the start plan, the gap and the progress.</param>
    /// <param name="clock">Runs since the call began.</param>
    /// <exception cref="ArgumentException">The start plan is infeasible.</exception>
    public RunLedgers(Instance instance, WorkingCopy? copy, PlanningOptions options, Stopwatch clock)
    {
        (_options, _clock) = (options, clock);
        Tally = new(() => _root ??= new() { RootBound = Finite(Original!.Bound), RootTime = clock.Elapsed });
        Original = instance.NewLedger(improved =>
        {
            Report(improved);
            if (copy is null)
            {
                StopIfProved(improved);
            }
        });
        Working = copy?.NewLedger(Original, StopIfProved) ?? Original;
        if (options.Start is { } start)
        {
            Original.Offer(start);
            if (Original.LastRejection is { } fault)
            {
                throw new ArgumentException($"The start plan is infeasible: {fault}");
            }

            if (copy is not null)
            {
                Working.Offer(start);
            }
        }
    }

    /// <summary>The ledger of the user's instance, from which the result is read.</summary>
    public Ledger Original { get; }

    /// <summary>The ledger that methods work with. It is the original's unless there is a copy.</summary>
    public Ledger Working { get; }

    public ProofTally Tally { get; }

    /// <summary>Null unless branch-cut-and-price has begun.</summary>
    public ProofFigures? Figures => Tally.Nodes + Tally.Columns == 0
        ? null
        : (_root ?? new()) with { Nodes = Tally.Nodes, Columns = Tally.Columns, Cuts = Tally.Cuts };

    /// <summary>Completes at a proof, or at the gap that was asked for.</summary>
    public Task GoalReached => _goal.Task;

    public static double? Finite(double value) => double.IsFinite(value) ? value : null;

    /// <summary>A method that outlives the call must not call the user any more.</summary>
    public void EndProgress() => _isOver = true;

    private void Report(Ledger ledger)
    {
        if (!_isOver)
        {
            _options.Progress?.Invoke(new(Finite(ledger.Cost), Finite(ledger.Bound), _clock.Elapsed) { Proof = Figures });
        }

        if (ledger.Best is not null && ledger.Cost - ledger.Bound <= _options.Gap * Math.Abs(ledger.Cost))
        {
            _goal.TrySetResult();
        }
    }

    // The cutoff is closer to the cost than the tolerance of optimal, so a run that can get there does.
    private void StopIfProved(Ledger ledger)
    {
        if (ledger.Bound >= ledger.Cutoff)
        {
            _goal.TrySetResult();
        }
    }
}
