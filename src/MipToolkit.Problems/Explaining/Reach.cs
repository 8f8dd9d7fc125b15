using MipToolkit.Routing;
using MipToolkit.Routing.Families;

namespace MipToolkit.Problems.Explaining;

/// <summary>
/// Bounds how long a trip lasts that serves a demand. Where distances break the triangle inequality, the quickest way
/// may lead through other stops.
/// </summary>
/// <param name="network">The distances.</param>
/// <param name="stops">All demands of one material.</param>
/// <param name="cancellation">Ends the search for detours, which takes time quadratic in the stops.</param>
internal sealed class Reach(Network network, IReadOnlyList<Demand> stops, CancellationToken cancellation)
{
    private readonly Dictionary<(Site Depot, double TimePerDistance), Dictionary<Demand, double>> _quickest = [];

    public static bool DetoursMayPay(Network network) =>
        network.Rule.Metric == Metric.Matrix || network.Rule.Rounding != Rounding.None;

    /// <summary>The duration of a trip with no other stop.</summary>
    public double Alone(Fleet fleet, Demand demand) => fleet.Duration(
        network.Distance(fleet.Depot, demand.Site) + network.Distance(demand.Site, fleet.Depot), demand.ServiceTime);

    /// <summary>No trip of the fleet that serves the demand is quicker.</summary>
    public double Least(Fleet fleet, Demand demand)
    {
        if (!DetoursMayPay(network))
        {
            return Alone(fleet, demand);
        }

        if (!_quickest.TryGetValue((fleet.Depot, fleet.TimePerDistance), out var trips))
        {
            var there = QuickestWays(fleet, network.Distance);
            var back = QuickestWays(fleet, (from, to) => network.Distance(to, from));
            _quickest[(fleet.Depot, fleet.TimePerDistance)] = trips = stops.Index()
                .ToDictionary(stop => stop.Item, stop => there[stop.Index] + stop.Item.ServiceTime + back[stop.Index]);
        }

        return trips[demand];
    }

    /// <summary>Dijkstra's method from the depot. A stop on the way costs its service time.</summary>
    private double[] QuickestWays(Fleet fleet, Func<Site, Site, double> distance)
    {
        double[] times = [.. stops.Select(stop => fleet.Duration(distance(fleet.Depot, stop.Site), 0))];
        List<int> open = [.. Enumerable.Range(0, stops.Count)];
        while (open.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var nearest = open.MinBy(stop => times[stop]);
            open.Remove(nearest);
            var (from, departure) = (stops[nearest].Site, times[nearest] + stops[nearest].ServiceTime);
            foreach (var stop in open)
            {
                if (departure < times[stop])
                {
                    times[stop] = Math.Min(times[stop], fleet.Duration(distance(from, stops[stop].Site), departure));
                }
            }
        }

        return times;
    }
}
