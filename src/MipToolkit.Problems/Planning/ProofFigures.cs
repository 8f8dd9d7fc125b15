namespace MipToolkit.Problems.Planning;

/// <summary>What branch-cut-and-price has done, as a paper's table lists it. The trees of one run add up.</summary>
public sealed record ProofFigures
{
    internal ProofFigures()
    {
    }

    /// <summary>The instance's bound when the first root node was done, or null if it is not or no plan exists.</summary>
    public double? RootBound { get; internal init; }

    /// <summary>Wall time from the start of the run until the first root node was done.</summary>
    public TimeSpan? RootTime { get; internal init; }

    /// <summary>The nodes that were solved.</summary>
    public long Nodes { get; internal init; }

    /// <summary>The routes that pricing added to a master.</summary>
    public long Columns { get; internal init; }

    /// <summary>The cuts that were added to a master.</summary>
    public long Cuts { get; internal init; }
}
