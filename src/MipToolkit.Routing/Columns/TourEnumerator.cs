using System.Runtime.InteropServices;
using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Columns;

/// <summary>
/// Lists a family's tours, one for each set of stops. Paths grow a stop at a time, and of those with the same stops and
/// the same end only the shortest grows on, which needs no triangle inequality.
/// </summary>
internal sealed class TourEnumerator(RouteFamily family, CancellationToken cancellation)
{
    // Sets of stops are bits of one number.
    private const int MostStops = 128;
    private const int PathsPerTour = 10;

    private readonly List<Path> _paths = [];
    private readonly Dictionary<(UInt128 Stops, int Last), int> _longestPaths = [];
    private readonly Dictionary<UInt128, (int Path, double Length)> _tours = [];

    /// <summary>All tours, or null if there are more than the given number.</summary>
    public List<Tour>? All(int mostTours)
    {
        if (Math.Max(family.Stops.Length, family.Graph.Size) > MostStops)
        {
            return null;
        }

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

        return [.. _tours.Values.Select(tour => new Tour(family.Fleet, StopsOf(tour.Path), tour.Length))];
    }

    private void Extend(int index)
    {
        var path = _paths[index];
        var (stops, fleet) = (family.Stops, family.Fleet);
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
                Last = next,
                Parent = index,
                Load = path.Load + stop.Load,
                Service = path.Service + stop.Demand.ServiceTime,
                Length = path.Length + family.Distance(NodeOf(path.Last), stop.Node),
            };
            if (fleet.Allows(fleet.Duration(longer.Length, longer.Service)))
            {
                Keep(longer);
            }
        }
    }

    private void Keep(Path path)
    {
        var key = (path.Stops, path.Last);
        ref var index = ref CollectionsMarshal.GetValueRefOrAddDefault(_longestPaths, key, out var known);
        if (!known)
        {
            index = _paths.Count;
            _paths.Add(path);
        }
        else if (path.Length < _paths[index].Length)
        {
            _paths[index] = path;
        }
    }

    private void Close(int index)
    {
        var path = _paths[index];
        if (path.Parent < 0)
        {
            return;
        }

        var length = path.Length + family.Distance(NodeOf(path.Last), family.Graph.Size);
        if (family.Fleet.Allows(family.Fleet.Duration(length, path.Service)))
        {
            ref var best = ref CollectionsMarshal.GetValueRefOrAddDefault(_tours, path.Stops, out var known);
            best = !known || length < best.Length ? (index, length) : best;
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
        UInt128 Stops, UInt128 Nodes, int Last, int Parent, double Load, double Service, double Length);
}
