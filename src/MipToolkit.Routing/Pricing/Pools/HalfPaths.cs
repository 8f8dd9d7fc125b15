using System.Runtime.CompilerServices;
using MipToolkit.Routing.Pricing.Labels;

namespace MipToolkit.Routing.Pricing.Pools;

/// <summary>
/// The elementary paths from the depot in one direction, up to the midpoint. They grow by one stop a round, as long as
/// some label completes them to a route below the threshold. Of those with the same key and end, only the shortest grows
/// on, which needs no triangle inequality.
/// </summary>
internal sealed class HalfPaths
{
    private readonly CompletionBounds _bounds;
    private readonly PathKeys _keys;
    private readonly RoutePrices _prices;
    private readonly Resources _resources;
    private readonly (int Stop, uint Bit)[][] _neighbours;

    // By number of stops, and then by last stop.
    private readonly List<PathTable[]> _rounds = [];

    public HalfPaths(CompletionBounds bounds, PathKeys keys)
    {
        var problem = bounds.Graph.Problem;
        (_bounds, _keys, _prices, _resources) = (bounds, keys, problem.Prices, problem.Resources);
        _neighbours = Array.ConvertAll(
            _resources.Nodes, node => keys.StopsWith(other => problem.Neighbourhoods.BitOf(other, node)));
    }

    public int Count { get; private set; }

    public IReadOnlyList<PathTable[]> Rounds => _rounds;

    /// <returns>False if there are more than so many paths.</returns>
    public bool Grow(int mostPaths, Crew crew, WorkMeter meter, CancellationToken cancellation)
    {
        var shorter = Array.ConvertAll(_resources.Nodes, _ => NewTable());
        shorter[_resources.Depot].Offer(default, _keys.NewKey(), _prices.Penalties.NewStates());
        while (Array.Exists(shorter, table => table.Count > 0))
        {
            _rounds.Add(shorter);
            var (longer, work, count) = (Array.ConvertAll(shorter, _ => NewTable()), 0L, Count);
            crew.For(_resources.Depot, head =>
            {
                cancellation.ThrowIfCancellationRequested();
                if (Volatile.Read(ref count) <= mostPaths)
                {
                    Interlocked.Add(ref work, Gather(head, longer[head]));
                    Interlocked.Add(ref count, longer[head].Count);
                }
            });
            meter.Add(work);
            (Count, shorter) = (count, longer);
            if (Count > mostPaths)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Takes a path along an arc. True if it ends on the given side of the midpoint, and some label completes it there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryExtend(PathTable tails, int index, in PricingArc arc, int head, bool pastMidpoint, out OpenPath open)
    {
        ref readonly var path = ref tails[index];
        var budget = _bounds.Threshold - _prices.PerRoute - path.Cost - arc.Price;
        var progress = _bounds.Graph.ProgressOf(
            head, path.Load + _resources.Loads[head], path.Duration + arc.Time + _resources.ServiceTimes[head]);
        var rests = _bounds.RestsFrom(head);
        var crosses = progress > _bounds.Midpoint || head == _resources.Depot;
        if (crosses != pastMidpoint || rests.LeastCostToComplete(progress) >= budget)
        {
            open = default;
            return false;
        }

        open = new()
        {
            Budget = budget,
            Load = path.Load,
            Duration = path.Duration + arc.Time,
            Room = _resources.Capacity - path.Load,
            TimeLeft = _resources.LongestDuration - path.Duration - arc.Time,
            Progress = progress,
            Memory = PathKeys.MemoryOf(tails.KeyOf(index), _neighbours[head]),
            States = tails.StatesOf(index),
            CutMemory = _prices.Penalties.Everything,
        };
        rests.Work += WorkOf.RecallingAPath;
        return (open.Memory & Neighbourhoods.Itself) == 0 && rests.FindCompletion(open, _prices).Index >= 0;
    }

    /// <summary>Appends the stops of a path, the last one first.</summary>
    public void Trace(PathPlace place, List<int> stops)
    {
        for (var (round, stop, index) = place; round > 0; round--)
        {
            stops.Add(stop);
            (stop, index) = (_rounds[round][stop][index].Tail, _rounds[round][stop][index].Parent);
        }
    }

    private PathTable NewTable() => new(_keys.Words, _prices.Penalties.Width);

    /// <returns>The work that it took.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Gather(int head, PathTable table)
    {
        var (key, step, states) = (_keys.NewKey(), _keys.NewKey(), _prices.Penalties.NewStates());
        var (rests, penalties) = (_bounds.RestsFrom(head), _prices.Penalties);
        var work = -rests.Work;
        foreach (ref readonly var arc in _bounds.ArcsInto[head].AsSpan())
        {
            var tails = _rounds[^1][arc.Tail];
            work += WorkOf.LookingAtAPath * (1 + tails.Count);
            _keys.WriteArc(arc.Tail, head, step);
            PathKeys.AddStop(head, step);
            for (var index = 0; index < tails.Count; index++)
            {
                if (!TryExtend(tails, index, arc, head, pastMidpoint: false, out var open))
                {
                    continue;
                }

                ref readonly var path = ref tails[index];
                var due = penalties.Extend(open.States, penalties.Everything, _resources.Nodes[head], states);
                var longer = new ListedPath(
                    path.Cost + arc.Price + _prices.PerStop[head] + due,
                    path.Length + _bounds.Graph.LengthOf(arc.Tail, head),
                    path.Load + _resources.Loads[head],
                    path.Duration + arc.Time + _resources.ServiceTimes[head],
                    arc.Tail,
                    index);
                PathKeys.Add(tails.KeyOf(index), step, key);
                table.Offer(longer, key, states);
                work += WorkOf.MakingAPath;
            }
        }

        return work + rests.Work;
    }
}
