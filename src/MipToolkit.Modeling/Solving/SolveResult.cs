namespace MipToolkit.Modeling.Solving;

/// <summary>The outcome of a solve. Its solution has been verified against the model.</summary>
public sealed record SolveResult
{
    /// <summary>What was established.</summary>
    public required SolveStatus Status { get; init; }

    /// <summary>The limit that stopped the solve, or null if it ran to its end.</summary>
    public SolveLimit? StoppedBy { get; init; }

    /// <summary>The best solution, with whole-number variables rounded.</summary>
    public Point? Solution { get; init; }

    /// <summary>The objective of <see cref="Solution"/>.</summary>
    public double? Objective { get; init; }

    /// <summary>No solution is better than this. Null where no finite bound is known.</summary>
    public double? Bound { get; init; }

    /// <summary>The number of branch-and-bound nodes.</summary>
    public long Nodes { get; init; }

    /// <summary>The bound before the first branching, where the back end tells it and got that far.</summary>
    public double? RootBound { get; init; }

    /// <summary>The number of lazy rows and user cuts that were added. The solver's own cuts do not count.</summary>
    public long Cuts { get; init; }

    /// <summary>Wall time.</summary>
    public TimeSpan Elapsed { get; init; }
}
