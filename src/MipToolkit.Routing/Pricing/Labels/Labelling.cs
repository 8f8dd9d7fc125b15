using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MipToolkit.Routing.Pricing.Labels;

/// <summary>
/// Labels the paths from the depot in one direction, one bucket of progress after another. In each bucket every stop
/// gathers the extensions of the labels at the tails of its arcs, and keeps those that are undominated. A stop writes
/// only to its own front, so threads can share the stops, and the result is the same however many do.
/// </summary>
internal sealed class Labelling(EngineParameters parameters, Crew crew, CancellationToken cancellation)
{
    /// <summary>Far more than the error of a progress in single precision.</summary>
    public const float Blur = 1e-4f;

    private const float NarrowestBucket = 1 / 50f;
    private const float WidestBucket = 1 / 20f;

    [ThreadStatic]
    private static NewLabels? _newLabels;

    private readonly List<LabelFront> _fronts = [];
    private readonly List<CostCeilings> _ceilings = [];
    private PricingGraph? _graph;
    private PricingLevel _level;

    // For each arc, the first label at its tail that is yet to be extended along it.
    private int[][] _cursors = [];
    private float _reached;

    public PricingGraph Graph => _graph ?? throw new InvalidOperationException("Nothing has been labelled.");

    public int LabelCount { get; private set; }

    public long Work => _fronts.Take(Graph.Into.Length).Sum(front => front.Work);

    public LabelFront this[int stop] => _fronts[stop];

    /// <summary>Begins anew, with one label at the depot.</summary>
    public void Start(PricingGraph graph, PricingLevel level)
    {
        (_graph, _level, _reached, LabelCount) = (graph, level, -1, 0);
        var penalties = graph.Problem.Prices.Penalties;
        while (_fronts.Count < graph.Into.Length)
        {
            _fronts.Add(new());
        }

        while (_ceilings.Count < graph.Into.Length)
        {
            _ceilings.Add(new());
        }

        _fronts.ForEach(front => front.Reset(penalties.Width));
        _ceilings.ForEach(ceilings => ceilings.Reset(graph));
        _fronts[graph.Depot].Add(new() { Arc = -1 }, penalties.NewStates(), 0);
        _fronts[graph.Depot].Publish();
        _fronts[graph.Depot].Work = (WorkOf.SettingUpAStop * graph.Depot)
            + (WorkOf.RankingAnArc * graph.Problem.Arcs.Count)
            + (WorkOf.BuildingAnArc * graph.ArcCount);
    }

    /// <summary>Adds the paths with up to so much progress.</summary>
    /// <param name="limit">The progress.</param>
    /// <param name="allowance">When to give up.</param>
    /// <param name="guide">If given, a path is kept only if its labels complete it to a route below the threshold.</param>
    /// <param name="threshold">A reduced cost.</param>
    /// <returns>False if it gave up.</returns>
    public bool GrowTo(float limit, Allowance allowance, Labelling? guide = null, double threshold = 0)
    {
        var stops = Graph.Depot;
        var width = BucketWidth();
        var (reach, work, isWorthSharing) = (Math.Max(0, _reached), Work, false);
        _cursors = Array.ConvertAll(Graph.Into, arcs => new int[arcs.Length]);
        for (var added = 1; reach < limit || added > 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            reach = Math.Min(limit, reach + width);
            var bucket = new Bucket(_reached, reach, limit, guide, threshold);
            (isWorthSharing ? crew : Crew.Alone).For(stops, stop => Fill(stop, bucket));

            (added, var workBefore, work) = (0, work, 0);
            foreach (var front in CollectionsMarshal.AsSpan(_fronts)[..(stops + 1)])
            {
                (added, work) = (added + front.Count - front.Published, work + front.Work);
                front.Publish();
            }

            (LabelCount, isWorthSharing) = (LabelCount + added, work - workBefore >= parameters.WorkWorthSharing);
            if (LabelCount > allowance.Labels || work > allowance.Work)
            {
                return false;
            }
        }

        _reached = limit;
        return true;
    }

    /// <summary>Lets the present labels complete the paths from the other direction.</summary>
    public void Seal()
    {
        var knapsackPenalties = Graph.KnapsackPenaltiesByProgress(LabelFront.Buckets);
        for (var stop = 0; stop <= Graph.Depot; stop++)
        {
            _fronts[stop].Seal(knapsackPenalties);
        }
    }

    /// <summary>Whether a label, taken along an arc, lies beyond the progress that has been labelled.</summary>
    public bool Crosses(in Label label, in PricingArc arc) => label.Progress + arc.Progress > _reached;

    /// <summary>
    /// Takes a label along an arc, and finds a label of the other direction that completes it to a route below the
    /// threshold, as <see cref="LabelFront.FindCompletion"/> does. The cost is the whole route's.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Index, double Cost) Complete(
        int index, in PricingArc arc, int head, LabelFront rests, double threshold, int before = int.MaxValue)
    {
        var (problem, tails) = (_graph!.Problem, _fronts[arc.Tail]);
        ref readonly var label = ref tails[index];
        var (cost, progress) = (problem.Prices.PerRoute + label.Cost + arc.Price, label.Progress + arc.Progress);
        if (cost + rests.LeastCostToComplete(progress) >= threshold)
        {
            return (-1, 0);
        }

        var resources = problem.Resources;
        var path = new OpenPath
        {
            Budget = threshold - cost,
            Load = label.Load,
            Duration = label.Duration + arc.Time,
            Room = resources.Capacity - label.Load,
            TimeLeft = resources.LongestDuration - label.Duration - arc.Time,
            Progress = progress,
            Memory = problem.Neighbourhoods.Carry(label.Memory, resources.Nodes[arc.Tail], resources.Nodes[head]),
            States = tails.StatesOf(index),
            CutMemory = arc.CutMemory,
        };
        var found = (path.Memory & Neighbourhoods.Itself) == 0
            ? rests.FindCompletion(path, problem.Prices, before)
            : (Index: -1, Cost: 0);
        return (found.Index, cost + found.Cost);
    }

    /// <summary>Appends the stops of a label's path, the last one first.</summary>
    public void Trace(int stop, int index, List<int> stops)
    {
        while (stop != Graph.Depot)
        {
            stops.Add(stop);
            var label = _fronts[stop][index];
            (stop, index) = (Graph.Into[stop][label.Arc].Tail, label.Parent);
        }
    }

    // In buckets no wider than the least step, labels are made in the order of their progress, which is the order of
    // dominance. A label that is made late is only compared with fewer others.
    private float BucketWidth()
    {
        var least = WidestBucket;
        if (_level != PricingLevel.Exact)
        {
            return least;
        }

        foreach (var arcs in Graph.Into.AsSpan(0, Graph.Depot))
        {
            foreach (ref readonly var arc in arcs.AsSpan())
            {
                least = arc.Progress < least && arc.Tail != Graph.Depot ? arc.Progress : least;
            }
        }

        return Math.Max(least, NarrowestBucket);
    }

    private void Fill(int stop, Bucket bucket)
    {
        var newLabels = _newLabels ??= new();
        newLabels.Reset(Graph.Problem.Prices.Penalties.Width);
        Gather(stop, bucket, newLabels);
        if (newLabels.Count > 0)
        {
            Settle(stop, newLabels);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(int stop, Bucket bucket, NewLabels newLabels)
    {
        var (graph, front, cursors) = (Graph, _fronts[stop], _cursors[stop]);
        var (prices, resources) = (graph.Problem.Prices, graph.Problem.Resources);
        var (node, ceilings, arcs) = (resources.Nodes[stop], _ceilings[stop], graph.Into[stop]);
        var (ownPrice, ownLoad, ownTime) = (prices.PerStop[stop], resources.Loads[stop], resources.ServiceTimes[stop]);
        var latest = resources.LongestDuration - graph.TimeHome[stop];
        var (rests, work, capacity) = (bucket.Guide?[stop], WorkOf.LookingAtAnArc * arcs.Length, resources.Capacity);
        var (done, reach, limit) = (bucket.Done, bucket.Reach, bucket.Limit);
        var leastCost = _level == PricingLevel.Quick ? front.LeastCost : double.PositiveInfinity;
        var fronts = CollectionsMarshal.AsSpan(_fronts);
        for (var position = 0; position < arcs.Length; position++)
        {
            ref readonly var arc = ref arcs[position];
            var (tails, index) = (fronts[arc.Tail], cursors[position]);
            var parents = tails.PublishedLabels;
            var (price, time, step) = (arc.Price + ownPrice, arc.Time + ownTime, arc.Progress);
            for (; index < parents.Length; index++)
            {
                ref readonly var parent = ref parents[index];
                var progress = parent.Progress + step;
                if (progress > reach && progress <= limit)
                {
                    break;
                }

                var (cost, load, duration) = (parent.Cost + price, parent.Load + ownLoad, parent.Duration + time);
                if (progress > limit
                    || cost >= leastCost
                    || ceilings.Dominate(cost, load, duration)
                    || progress <= done
                    || load > capacity
                    || duration > latest
                    || (rests is not null && Complete(index, arc, stop, rests, bucket.Threshold).Index < 0))
                {
                    continue;
                }

                var memory = graph.Problem.Neighbourhoods.Carry(parent.Memory, resources.Nodes[arc.Tail], node);
                if ((memory & Neighbourhoods.Itself) == 0)
                {
                    cost += prices.Penalties.Extend(tails.StatesOf(index), arc.CutMemory, node, newLabels.NextStates());

                    // Worked out afresh, equal loads have equal progress. Rounding must not put it among what is done.
                    progress = Math.Max(graph.ProgressOf(stop, load, duration), MathF.BitIncrement(bucket.Done));
                    newLabels.Add(new(cost, load, duration, memory | Neighbourhoods.Itself, progress, position, index));
                }
            }

            work += WorkOf.LookingAtALabel * (index - cursors[position]);
            cursors[position] = index;
        }

        front.Work += work + ((WorkOf.MakingALabel + (WorkOf.MakingAVectorOfStates * prices.Penalties.Width)) * newLabels.Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Settle(int stop, NewLabels newLabels)
    {
        var (front, penalties, isQuick) = (_fronts[stop], Graph.Problem.Prices.Penalties, _level == PricingLevel.Quick);
        var room = _level == PricingLevel.Thorough ? parameters.LabelsPerThoroughBucket : int.MaxValue;
        foreach (var index in newLabels.Sorted(isCostFirst: _level == PricingLevel.Thorough))
        {
            ref readonly var label = ref newLabels[index];
            var states = newLabels.StatesOf(index);
            var worstCost = label.Cost + (isQuick ? 0 : penalties.Pending(states));
            if (isQuick ? label.Cost >= front.LeastCost : front.Dominates(label, states, worstCost, penalties))
            {
                continue;
            }

            front.Add(label, states, worstCost);
            if (label.Memory == Neighbourhoods.Itself)
            {
                _ceilings[stop].Lower(worstCost, label.Load, label.Duration);
            }

            if (--room == 0)
            {
                return;
            }
        }
    }

    /// <summary>Extensions with a progress above <paramref name="Done"/> and up to <paramref name="Reach"/>.</summary>
    private sealed record Bucket(float Done, float Reach, float Limit, Labelling? Guide, double Threshold);
}
