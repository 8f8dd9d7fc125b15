using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MipToolkit.Routing.Pricing.Labels;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing.Pools;

/// <summary>
/// Lists a family's elementary routes below a reduced cost, the shortest for each key (Baldacci, Christofides and Mingozzi
/// 2008). It lists half paths from both ends, and joins them on the arc that crosses the midpoint.
/// </summary>
internal sealed class RouteEnumerator
{
    // The joins are sifted by so many of the nodes nearest to where they meet.
    private const int NearNodes = 32;

    // Routes are found many times over, in other orders and from both ends.
    private const int JoinsPerRoute = 12;

    // The share of its limit that the list may have at once, and how much faster than the stops that share grows.
    private const double ShareAtOnce = 0.15;
    private const double Lead = 2;

    private readonly CompletionBounds _bounds;
    private readonly Resources _resources;
    private readonly PathKeys _keys;
    private readonly HalfPaths _starts;
    private readonly HalfPaths _ends;
    private readonly PathTable _routes;
    private readonly List<(PathPlace Start, PathPlace End)> _joins = [];
    private readonly Lock _lock = new();
    private long _joinCount;

    /// <param name="bounds">The labels, the arcs and the threshold.</param>
    /// <param name="branches">The node's branches that count the family's arcs.</param>
    public RouteEnumerator(CompletionBounds bounds, IReadOnlyList<ArcRow> branches)
    {
        (_bounds, _resources) = (bounds, bounds.Graph.Problem.Resources);
        _keys = new(_resources, branches);
        _starts = new(bounds, _keys);
        _ends = bounds.IsSymmetric ? _starts : new(bounds.Reversed(), _keys);
        _routes = new(_keys.Words, 0);
    }

    /// <summary>How many half paths it has made.</summary>
    public int PathCount => _starts.Count + (_ends == _starts ? 0 : _ends.Count);

    /// <summary>The routes, or null if there are too many of them or of their halves.</summary>
    public RoutePool? List(int mostPaths, int mostRoutes, Crew crew, WorkMeter meter, CancellationToken cancellation)
    {
        if (!_starts.Grow(mostPaths, crew, meter, cancellation)
            || (_ends != _starts && !_ends.Grow(mostPaths - _starts.Count, crew, meter, cancellation)))
        {
            return null;
        }

        var (work, stopsDone, isFull) = (0L, 0, false);
        crew.For(_resources.Depot + 1, head =>
        {
            if (!IsFull())
            {
                Interlocked.Add(ref work, JoinAt(head, IsFull));
                Interlocked.Increment(ref stopsDone);
            }
        });
        meter.Add(work);
        return IsFull() ? null : Pool();

        // A list that is far ahead of its limit is given up early.
        bool IsFull()
        {
            cancellation.ThrowIfCancellationRequested();
            var allowed = mostRoutes * Math.Min(1, ShareAtOnce + (Lead * stopsDone / (_resources.Depot + 1)));
            if (_routes.Count > allowed || Volatile.Read(ref _joinCount) > JoinsPerRoute * allowed)
            {
                isFull = true;
            }

            return isFull;
        }
    }

    /// <returns>The work that it took.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long JoinAt(int head, Func<bool> isFull)
    {
        var near = NearStops(head);
        var (ends, places) = EndsFrom(head, near);
        var (prices, rests) = (_bounds.Graph.Problem.Prices, _bounds.RestsFrom(head));
        var (step, key, found) = (_keys.NewKey(), _keys.NewKey(), new List<Join>());
        var work = (WorkOf.SortingAPath * places.Length) - rests.Work;
        foreach (ref readonly var arc in _bounds.ArcsInto[head].AsSpan())
        {
            for (var round = 0; round < _starts.Rounds.Count; round++)
            {
                var tails = _starts.Rounds[round][arc.Tail];
                work += WorkOf.LookingAtAPath * tails.Count;
                for (var index = 0; index < tails.Count; index++)
                {
                    if (!_starts.TryExtend(tails, index, arc, head, pastMidpoint: true, out var open))
                    {
                        continue;
                    }

                    open = open with { Memory = PathKeys.MemoryOf(tails.KeyOf(index), near) };
                    var end = ends.FindCompletion(open, prices).Index;
                    for (; end >= 0; end = ends.FindCompletion(open, prices, before: end).Index)
                    {
                        found.Add(new(new(round, arc.Tail, index), places[end]));
                    }
                }
            }

            work += WorkOf.JoiningTwoPaths * found.Count;
            Keep(found, arc.Tail, head, step, key);
            if (isFull())
            {
                break;
            }
        }

        return work + rests.Work + ends.Work;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Keep(List<Join> found, int tail, int head, ulong[] step, ulong[] key)
    {
        var length = _bounds.Graph.LengthOf(tail, head);
        _keys.WriteArc(tail, head, step);
        lock (_lock)
        {
            foreach (var (start, end) in found)
            {
                var (starts, ends) = (_starts.Rounds[start.Round][start.Stop], _ends.Rounds[end.Round][end.Stop]);

                // With symmetry a route is found from both ends, and its lowest stop is in the first half of one of them.
                if ((_bounds.IsSymmetric && _keys.LowestStop(starts.KeyOf(start.Index)) > _keys.LowestStop(ends.KeyOf(end.Index)))
                    || _keys.Overlap(starts.KeyOf(start.Index), ends.KeyOf(end.Index)))
                {
                    continue;
                }

                PathKeys.Add(starts.KeyOf(start.Index), ends.KeyOf(end.Index), key);
                PathKeys.Add(key, step, key);
                var whole = new ListedPath { Length = starts[start.Index].Length + length + ends[end.Index].Length };
                var route = _routes.Offer(whole, key, []);
                if (route >= 0)
                {
                    CollectionsMarshal.SetCount(_joins, _routes.Count);
                    _joins[route] = (start, end);
                }
            }

            _joinCount += found.Count;
        }

        found.Clear();
    }

    private (int Stop, uint Bit)[] NearStops(int head)
    {
        var (family, node) = (_bounds.Graph.Problem.Prices.Family, _resources.Nodes[head]);
        int[] nearest = [.. Enumerable.Range(0, family.Graph.Size).OrderBy(other => family.Distance(other, node))];
        return _keys.StopsWith(other => Array.IndexOf(nearest, other) is var rank and < NearNodes ? 1U << rank : 0);
    }

    // As labels, with the cheapest last, so that a search for completions ends at the first that is too dear.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (LabelFront Front, PathPlace[] Places) EndsFrom(int stop, (int Stop, uint Bit)[] near)
    {
        var (places, ranks) = (new List<PathPlace>(), new List<double>());
        for (var round = 0; round < _ends.Rounds.Count; round++)
        {
            for (var index = 0; index < _ends.Rounds[round][stop].Count; index++)
            {
                places.Add(new(round, stop, index));
                ranks.Add(-_ends.Rounds[round][stop][index].Cost);
            }
        }

        CollectionsMarshal.AsSpan(ranks).Sort(CollectionsMarshal.AsSpan(places));
        var front = new LabelFront();
        front.Reset(_bounds.Graph.Problem.Prices.Penalties.Width);
        foreach (var (round, _, index) in places)
        {
            var table = _ends.Rounds[round][stop];
            ref readonly var path = ref table[index];
            var memory = PathKeys.MemoryOf(table.KeyOf(index), near);
            var label = new Label { Cost = path.Cost, Load = path.Load, Duration = path.Duration, Memory = memory };
            front.Add(label, table.StatesOf(index), worstCost: 0);
        }

        front.Seal([]);
        return (front, [.. places]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private RoutePool Pool()
    {
        var (pool, stops) = (new RoutePool(), new List<int>());
        for (var route = 0; route < _routes.Count; route++)
        {
            stops.Clear();
            _starts.Trace(_joins[route].Start, stops);
            stops.Reverse();
            _ends.Trace(_joins[route].End, stops);
            pool.Add(CollectionsMarshal.AsSpan(stops), _routes[route].Length);
        }

        return pool;
    }

    private readonly record struct Join(PathPlace Start, PathPlace End);
}
