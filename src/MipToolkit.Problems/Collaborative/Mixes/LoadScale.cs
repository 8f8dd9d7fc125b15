using MipToolkit.Routing.Families;

namespace MipToolkit.Problems.Collaborative.Mixes;

/// <summary>
/// Measures a vehicle's loads in whole units, at least one a visit, so that every feasible route keeps to a budget.
/// </summary>
internal sealed class LoadScale
{
    private const int MostUnits = 128;

    // What a finer scale must win back of the load that rounding loses, for each unit that it adds.
    private const double LeastGainPerUnit = 5e-4;

    public LoadScale(double[] amounts, Pickup[][] pickups, double capacity)
    {
        var loads = Array.ConvertAll(pickups, ofSite => Array.ConvertAll(ofSite, Load));
        var everything = loads.Sum(ofSite => ofSite.DefaultIfEmpty().Max());
        Capacity = Math.Min(capacity, everything) + Fleet.Tolerance;
        double[] fitting = [.. loads.SelectMany(ofSite => ofSite).Where(load => load <= Capacity)];
        var scale = Enumerable.Range(1, MostUnits).MinBy(units => (LeastGainPerUnit * units)
            - (fitting.Sum(load => Round(load, units)) * Capacity / units / (fitting.Sum() + Fleet.Tolerance)));

        // A visit that rounds to nothing counts as one unit, and the budget grows by one for each site that has any.
        Budget = scale + loads.Count(ofSite => ofSite.Any(load => Round(load, scale) == 0));
        Visits = Array.ConvertAll(pickups, ofSite => ofSite
            .Where(pickup => Load(pickup) <= Capacity)
            .Select(pickup => (Math.Max(1, Round(Load(pickup), scale)), pickup))
            .ToArray());

        double Load(Pickup pickup) => pickup.Share * amounts[pickup.Site];

        // The nudge keeps loads that divide the capacity whole. Over a route, it adds up to less than one unit.
        int Round(double load, int units) => (int)((Math.Min(load / Capacity, 1) * units) + (0.5 / amounts.Length));
    }

    /// <summary>The most that a route carries. It is finite and positive.</summary>
    public double Capacity { get; }

    public int Budget { get; }

    /// <summary>For each site, the visits that fit the vehicle.</summary>
    public (int Units, Pickup Pickup)[][] Visits { get; }
}
