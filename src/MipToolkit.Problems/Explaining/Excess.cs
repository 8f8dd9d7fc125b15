using MipToolkit.Routing.Families;

namespace MipToolkit.Problems.Explaining;

/// <summary>Tells a need that no plan can meet from one that the checker's tolerance might let through.</summary>
internal static class Excess
{
    // The checker adds up the same numbers in another order.
    private const double Noise = 1e-9;

    /// <param name="need">What every plan reaches.</param>
    /// <param name="room">What the limits add up to.</param>
    /// <param name="limits">The most limits that a plan could use, since it may pass each by the tolerance.</param>
    public static bool IsCertain(double need, double room, double limits = 1) =>
        need * (1 - Noise) > room + (limits * Fleet.Tolerance);

    /// <summary>The fewest trips that carry a load.</summary>
    public static double FewestTrips(double load, double capacity) =>
        Math.Ceiling(load * (1 - Noise) / (capacity + Fleet.Tolerance));
}
