namespace MipToolkit.Modeling.Solving;

/// <summary>
/// The outcome of a solve. Its solution has been verified against the model, with room for rounded numbers only if a
/// note says so.
/// </summary>
public sealed record SolveResult
{
    internal SolveResult()
    {
    }

    /// <summary>What was established.</summary>
    public required SolveStatus Status { get; init; }

    /// <summary>The limit that stopped the solve, or null if it ran to its end.</summary>
    public SolveLimit? StoppedBy { get; internal init; }

    /// <summary>The best solution, with whole-number variables rounded.</summary>
    public Point? Solution { get; internal init; }

    /// <summary>The objective of <see cref="Solution"/>.</summary>
    public double? Objective { get; internal init; }

    /// <summary>No solution is better than this. Null where no finite bound is known.</summary>
    public double? Bound { get; internal init; }

    /// <summary>The number of branch-and-bound nodes.</summary>
    public long Nodes { get; internal init; }

    /// <summary>The bound before the first branching, where the back end tells it and got that far.</summary>
    public double? RootBound { get; internal init; }

    /// <summary>The number of lazy rows and user cuts that were added. The solver's own cuts do not count.</summary>
    public long Cuts { get; internal init; }

    /// <summary>
    /// The name of a second solver that has reached the same result, or null if none was asked or did.
    /// </summary>
    public string? ConfirmedBy { get; internal init; }

    /// <summary>What a reader of the result should know, such as that a proof is unconfirmed.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>Wall time.</summary>
    public TimeSpan Elapsed { get; internal init; }
}
