using MipToolkit.Routing.Cuts;
using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Bounds;

/// <summary>One material's demands without days or directions, which its edge relaxations share.</summary>
internal sealed class EdgeGraph
{
    private const int FirstNeighbours = 8;

    private readonly Network _network;
    private readonly Site[] _sites;

    /// <param name="network">The distances.</param>
    /// <param name="demands">Demands of one material that every plan visits.</param>
    /// <param name="capacity">The most that any route carries.</param>
    /// <param name="cancellation">Ends the work early.</param>
    public EdgeGraph(Network network, IReadOnlyList<Demand> demands, double capacity, CancellationToken cancellation)
    {
        _network = network;
        _sites = [.. demands.Select(demand => demand.Site)];
        Visits = [.. demands.Select(VisitRange)];
        Needs = new(demands, new(Calendar.VisitDays(demands)), capacity, isOptional: _ => false);
        Lengths = [.. _sites.Select((site, node) =>
        {
            cancellation.ThrowIfCancellationRequested();
            return Array.ConvertAll(_sites[..node], other => RoundDown(Length(site, other)));
        })];
        ShortEdges = [.. Enumerable.Range(0, Size).SelectMany(NearestBefore, (node, other) => (node, other))];
    }

    public int Size => _sites.Length;

    public (int Least, int Most)[] Visits { get; }

    public VisitNeeds Needs { get; }

    /// <summary>For each node, the length of its edge to each earlier node.</summary>
    public float[][] Lengths { get; }

    /// <summary>The edges to start with.</summary>
    public (int One, int Other)[] ShortEdges { get; }

    /// <summary>Each node's distance from the nearest of some depots.</summary>
    public double[] LengthsFrom(IReadOnlyCollection<Site> depots) =>
        Array.ConvertAll(_sites, site => depots.Min(depot => Length(depot, site)));

    private static (int Least, int Most) VisitRange(Demand demand)
    {
        var counts = demand.ScheduleSet.Schedules.Select(schedule => schedule.Days.Count);
        return (counts.Min(), counts.Max());
    }

    // Rounding down to single precision halves the table and keeps every bound valid.
    private static float RoundDown(double length) => MathF.Max(0, MathF.BitDecrement((float)length));

    private IEnumerable<int> NearestBefore(int node) =>
        Enumerable.Range(0, node).OrderBy(other => Lengths[node][other]).Take(FirstNeighbours);

    private double Length(Site one, Site other) => _network.Rule.Metric == Metric.Matrix
        ? Math.Min(_network.Distance(one, other), _network.Distance(other, one))
        : _network.Distance(one, other);
}
