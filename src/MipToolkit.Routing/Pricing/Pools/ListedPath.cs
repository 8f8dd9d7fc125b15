namespace MipToolkit.Routing.Pricing.Pools;

/// <summary>An elementary path from the depot.</summary>
/// <param name="Cost">Its reduced cost.</param>
/// <param name="Length">Its distance.</param>
/// <param name="Load">What it collects.</param>
/// <param name="Duration">How long it takes, where that is limited.</param>
/// <param name="Tail">The stop before its last.</param>
/// <param name="Parent">The position of the path without the last stop, in that stop's table.</param>
internal readonly record struct ListedPath(double Cost, double Length, double Load, double Duration, int Tail, int Parent);
