using System.Runtime.CompilerServices;

namespace MipToolkit.Routing.Pricing;

/// <summary>A path from a stop to the depot.</summary>
/// <param name="Memory">The neighbours of its stop that it remembers, and so may not visit next.</param>
/// <param name="OddRows">The subset rows of which it remembers an odd number of members.</param>
/// <param name="Cost">Its reduced cost.</param>
/// <param name="Load">What it collects.</param>
/// <param name="Duration">How long it takes, where that is limited.</param>
/// <param name="Stop">Where it starts.</param>
/// <param name="Next">The label of the rest of the path, or -1.</param>
internal readonly record struct Label(
    uint Memory, ulong OddRows, double Cost, double Load, double Duration, int Stop, int Next)
{
    /// <summary>Whether this can be extended wherever another at the same stop can, at no more cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Dominates(in Label other, SubsetPenalties subsets) =>
        (Memory & ~other.Memory) == 0
        && Load <= other.Load
        && Duration <= other.Duration
        && subsets.AreWithin(OddRows & ~other.OddRows, other.Cost - Cost);
}
