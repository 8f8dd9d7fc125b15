using System.Runtime.InteropServices;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing;

namespace MipToolkit.Routing.Columns;

/// <summary>
/// Lists a family's tours, one for each set of stops. Paths grow a stop at a time, and of those with the same stops and
/// the same end only the shortest grows on, which needs no triangle inequality.
/// </summary>
internal sealed class TourEnumerator(RouteFamily family, CancellationToken cancellation)
{
    /// <summary>Sets of stops are bits of one number.</summary>
    public const int MostStops = 128;

    private const int PathsPerTour = 10;

    private readonly List<Path> _paths = [];
    private readonly Dictionary<(UInt128 Stops, int Last), int> _longestPaths = [];
    private readonly Dictionary<UInt128, (int Path, double Length, double ReducedCost)> _tours = [];
    private Labelling? _labelling;
    private double _threshold;

    public static bool CanList(RouteFamily family) => Math.Max(family.Stops.Length, family.Graph.Size) <= MostStops;

    /// <summary>All tours, or null if there are more than the given number.</summary>
    public List<PricedTour>? All(int mostTours) => Below(null, double.PositiveInfinity, mostTours);

    /// <summary>
    /// For every tour whose reduced cost is below the threshold, one with the same stops that is no longer. Null if
    /// there are more than the given number.
    /// </summary>
    /// <param name="labelling">
    /// Has just priced the family exactly. Its labels bound what the rest of a path costs.
    /// </param>
    /// <param name="threshold">The reduced cost from which tours are left out.</param>
    /// <param name="mostTours">When to give up.</param>
    public List<PricedTour>? Below(Labelling? labelling, double threshold, int mostTours)
    {
        if (!CanList(family))
        {
            return null;
        }

        (_labelling, _threshold) = (labelling, threshold);
        _paths.Add(new() { Last = family.Stops.Length, Parent = -1 });
        for (int next = 0, levelEnd = 0; next < _paths.Count; next++)
        {
            if (next == levelEnd)
            {
                levelEnd = _paths.Count;
                _longestPaths.Clear();
            }

            cancellation.ThrowIfCancellationRequested();
            Close(next);
            Extend(next);
            if (_tours.Count > mostTours || _paths.Count > 50_000 + (PathsPerTour * (long)mostTours))
            {
                return null;
            }
        }

        return [.. _tours.Values.Select(tour =>
            new PricedTour(new(family.Fleet, StopsOf(tour.Path), tour.Length), tour.ReducedCost))];
    }

    private void Extend(int index)
    {
        var path = _paths[index];
        var (stops, fleet) = (family.Stops, family.Fleet);
        Span<int> visited = stackalloc int[(int)UInt128.PopCount(path.Nodes)];
        for (var (count, at) = (0, index); count < visited.Length; at = _paths[at].Parent)
        {
            visited[count++] = NodeOf(_paths[at].Last);
        }

        var labelledLoad = _labelling?.LoadOf(visited.Length, path.Load) ?? 0;
        for (var next = 0; next < stops.Length; next++)
        {
            var stop = stops[next];
            var node = UInt128.One << stop.Node;
            if ((path.Nodes & node) != 0 || !fleet.Holds(path.Load + stop.Load))
            {
                continue;
            }

            var longer = new Path
            {
                Stops = path.Stops | (UInt128.One << next),
                Nodes = path.Nodes | node,
                OddRows = path.OddRows,
                Last = next,
                Parent = index,
                Load = path.Load + stop.Load,
                Service = path.Service + stop.Demand.ServiceTime,
                Length = path.Length + family.Distance(NodeOf(path.Last), stop.Node),
                ReducedCost = path.ReducedCost + (_labelling?.Prices[path.Last, next] ?? 0),
            };
            if (fleet.Allows(fleet.Duration(longer.Length, longer.Service))
                && _labelling?.CanComplete(next, visited, labelledLoad, _threshold - longer.ReducedCost) != false)
            {
                Keep(WithSubsetPenalties(longer));
            }
        }
    }

    // With unlimited memory the rows are just as valid, and their penalties depend on the set of stops alone. They are
    // added after the completion test, since the label that completes a path counts its last stop too.
    private Path WithSubsetPenalties(Path path) => _labelling?.Prices.Subsets is { } subsets
        ? path with
        {
            OddRows = path.OddRows ^ subsets.MemberOf[path.Last],
            ReducedCost = path.ReducedCost + subsets.Of(path.OddRows & subsets.MemberOf[path.Last]),
        }
        : path;

    // Cuts and branching price arcs, so the shortest path need not be the cheapest. Keeping the best of each loses
    // neither a set of stops nor its shortest order.
    private void Keep(Path path)
    {
        var key = (path.Stops, path.Last);
        ref var index = ref CollectionsMarshal.GetValueRefOrAddDefault(_longestPaths, key, out var known);
        if (!known)
        {
            index = _paths.Count;
            _paths.Add(path);
            return;
        }

        var rival = _paths[index];
        var shorter = path.Length < rival.Length ? path : rival;
        _paths[index] = shorter with { ReducedCost = Math.Min(path.ReducedCost, rival.ReducedCost) };
    }

    private void Close(int index)
    {
        var path = _paths[index];
        if (path.Parent < 0)
        {
            return;
        }

        var length = path.Length + family.Distance(NodeOf(path.Last), family.Graph.Size);
        var reducedCost = path.ReducedCost + (_labelling?.Prices[path.Last, family.Stops.Length] ?? 0);
        if (reducedCost < _threshold && family.Fleet.Allows(family.Fleet.Duration(length, path.Service)))
        {
            ref var best = ref CollectionsMarshal.GetValueRefOrAddDefault(_tours, path.Stops, out var known);
            var least = known ? Math.Min(best.ReducedCost, reducedCost) : reducedCost;
            best = !known || length < best.Length ? (index, length, least) : best with { ReducedCost = least };
        }
    }

    private int NodeOf(int stop) => stop == family.Stops.Length ? family.Graph.Size : family.Stops[stop].Node;

    private Stop[] StopsOf(int index)
    {
        var stops = new Stop[(int)UInt128.PopCount(_paths[index].Stops)];
        for (var position = stops.Length - 1; position >= 0; position--, index = _paths[index].Parent)
        {
            stops[position] = family.Stops[_paths[index].Last];
        }

        return stops;
    }

    private readonly record struct Path(
        UInt128 Stops,
        UInt128 Nodes,
        ulong OddRows,
        int Last,
        int Parent,
        double Load,
        double Service,
        double Length,
        double ReducedCost);
}
