using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Pricing.Labels;

/// <summary>
/// What a family's routes use up, by the position of each stop. The position after the last stop is the depot.
/// </summary>
internal sealed class Resources
{
    // Sums of the same times differ in their last digits, and a bound on the way home must never cut a route off.
    private const double BelowRounding = 1 - 1e-12;

    private readonly RouteFamily _family;

    public Resources(RouteFamily family)
    {
        _family = family;
        var countsStops = CountsStops(family);
        Nodes = [.. family.Stops.Select(stop => stop.Node), family.Graph.Size];
        FirstStops = [.. Enumerable.Range(0, family.Graph.Size + 2).Select(node => Nodes.Count(other => other < node))];
        Loads = [.. family.Stops.Select(stop => countsStops ? 1 : stop.Load), 0];
        Capacity = countsStops ? family.Demands.Count() : family.Fleet.Capacity + Fleet.Tolerance;
        IsTimed = family.Fleet.HasDurationLimit;
        ServiceTimes = [.. family.Stops.Select(stop => IsTimed ? stop.Demand.ServiceTime : 0), 0];
        LongestDuration = family.Fleet.LongestDuration;
        TimeToDepot = QuickestWays(DrivingTime);
        TimeFromDepot = QuickestWays((tail, head) => DrivingTime(head, tail));
    }

    public int Depot => Nodes.Length - 1;

    public int[] Nodes { get; }

    /// <summary>Where each node's stops begin, and last where the depot ends. Stops are in the order of their nodes.</summary>
    public int[] FirstStops { get; }

    public double[] Loads { get; }

    public double Capacity { get; }

    /// <summary>Whether durations are limited. If not, all times count as zero.</summary>
    public bool IsTimed { get; }

    public double[] ServiceTimes { get; }

    public double LongestDuration { get; }

    /// <summary>No route gets from the stop to the depot sooner.</summary>
    public double[] TimeToDepot { get; }

    public double[] TimeFromDepot { get; }

    /// <summary>The nodes whose load is too small to end a cycle.</summary>
    public static IEnumerable<int> Weightless(RouteFamily family) => CountsStops(family)
        ? []
        : family.Stops.Where(stop => stop.Load <= 1e-4 * family.Fleet.Capacity).Select(stop => stop.Node);

    /// <summary>
    /// Where the vehicle holds everything, loads would only keep labels apart and let cycles run long, so each stop counts as 1.
    /// </summary>
    public static bool CountsStops(RouteFamily family) => family.Fleet.Holds(family.HeaviestLoad);

    public double DrivingTime(int tail, int head) =>
        IsTimed ? _family.Fleet.TimePerDistance * _family.Distance(Nodes[tail], Nodes[head]) : 0;

    // Dijkstra's method, since a detour may be quicker than the direct way.
    private double[] QuickestWays(Func<int, int, double> time)
    {
        if (!IsTimed)
        {
            return new double[Nodes.Length];
        }

        var open = Enumerable.Range(0, Depot).ToList();
        double[] quickest = [.. open.Select(stop => time(stop, Depot)), 0];
        while (open.Count > 0)
        {
            var nearest = open.MinBy(stop => quickest[stop]);
            open.Remove(nearest);
            foreach (var stop in open)
            {
                quickest[stop] = Math.Min(quickest[stop], time(stop, nearest) + ServiceTimes[nearest] + quickest[nearest]);
            }
        }

        return Array.ConvertAll(quickest, way => BelowRounding * way);
    }
}
