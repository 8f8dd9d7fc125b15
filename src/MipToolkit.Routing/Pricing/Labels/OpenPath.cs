using System.Runtime.Intrinsics;

namespace MipToolkit.Routing.Pricing.Labels;

/// <summary>
/// A path that has been driven up to a stop, and what it leaves to a label there that would complete it to a route. The
/// stop's own price, load and service time are that label's.
/// </summary>
internal readonly ref struct OpenPath
{
    /// <summary>The completion must cost less than this.</summary>
    public required double Budget { get; init; }

    public required double Load { get; init; }

    public required double Duration { get; init; }

    public required double Room { get; init; }

    public required double TimeLeft { get; init; }

    /// <summary>Its progress at the stop.</summary>
    public required float Progress { get; init; }

    /// <summary>The neighbours of the stop that the completion must not remember.</summary>
    public required uint Memory { get; init; }

    /// <summary>Its states of the rank-1 cuts before the last arc.</summary>
    public required ReadOnlySpan<Vector512<sbyte>> States { get; init; }

    /// <summary>The cuts that are remembered along the last arc.</summary>
    public required Vector512<sbyte>[] CutMemory { get; init; }
}
