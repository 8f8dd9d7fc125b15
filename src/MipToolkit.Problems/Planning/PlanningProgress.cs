namespace MipToolkit.Problems.Planning;

/// <summary>The state of a run.</summary>
public sealed record PlanningProgress
{
    internal PlanningProgress(double? objective, double? bound, TimeSpan elapsed) =>
        (Objective, Bound, Elapsed) = (objective, bound, elapsed);

    /// <summary>The cost of the best checked plan so far.</summary>
    public double? Objective { get; internal init; }

    /// <summary>No plan costs less than this.</summary>
    public double? Bound { get; internal init; }

    /// <summary>Wall time since the run began.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>The work of branch-cut-and-price so far, or null unless that has begun.</summary>
    public ProofFigures? Proof { get; internal init; }
}
