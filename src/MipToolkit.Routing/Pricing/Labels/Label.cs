namespace MipToolkit.Routing.Pricing.Labels;

/// <summary>A path from the depot to a stop, with that stop's own price, load and service time.</summary>
/// <param name="Cost">Its reduced cost.</param>
/// <param name="Load">What it collects.</param>
/// <param name="Duration">How long it takes, where that is limited.</param>
/// <param name="Memory">The neighbours of its stop that it remembers, and so may not visit next.</param>
/// <param name="Progress">Its share of the main resource. See <see cref="PricingGraph.ProgressOf"/>.</param>
/// <param name="Arc">Which of the arcs into its stop it came by.</param>
/// <param name="Parent">The position of the label that it extends, in the front at that arc's tail.</param>
internal readonly record struct Label(
    double Cost, double Load, double Duration, uint Memory, float Progress, int Arc, int Parent);
