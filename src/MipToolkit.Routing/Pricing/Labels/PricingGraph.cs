using System.Runtime.CompilerServices;

namespace MipToolkit.Routing.Pricing.Labels;

/// <summary>The arcs of a pricing problem by their heads, as they are driven or all turned round.</summary>
internal sealed class PricingGraph
{
    private readonly bool _isBackward;
    private readonly double _progressPerLoad;
    private readonly double _progressPerTime;

    /// <param name="problem">The problem.</param>
    /// <param name="isBackward">Whether to turn the arcs round.</param>
    /// <param name="mostArcs">A heuristic keeps only so many of the cheapest arcs between stops into each stop.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PricingGraph(PricingProblem problem, bool isBackward, int mostArcs)
    {
        var (prices, resources) = (problem.Prices, problem.Resources);
        (Problem, _isBackward) = (problem, isBackward);
        TimeHome = isBackward ? resources.TimeFromDepot : resources.TimeToDepot;
        var sharePerLoad = 1 / resources.Capacity;
        var sharePerTime = resources is { IsTimed: true, LongestDuration: > 0 } ? 1 / resources.LongestDuration : 0;
        var isDurationMain = problem.IsDurationMain && sharePerTime > 0;
        (_progressPerLoad, SecondSharePerLoad) = isDurationMain ? (0, sharePerLoad) : (sharePerLoad, 0.0);
        (_progressPerTime, SecondSharePerTime) = isDurationMain ? (sharePerTime, 0.0) : (0, sharePerTime);

        var arcs = isBackward ? problem.Arcs.Reversed : problem.Arcs;
        var (tails, ranks) = (new int[resources.Nodes.Length], new double[resources.Nodes.Length]);
        Into = new PricingArc[resources.Nodes.Length][];
        for (var head = 0; head < Into.Length; head++)
        {
            var places = head == Depot ? int.MaxValue : mostArcs;
            var count = double.IsFinite(prices.PerStop[head]) ? ListTails(head, arcs, places, tails, ranks) : 0;
            Into[head] = new PricingArc[count];
            for (var arc = 0; arc < count; arc++)
            {
                Into[head][arc] = ArcBetween(tails[arc], head);
            }

            ArcCount += count;
        }
    }

    public PricingProblem Problem { get; }

    /// <summary>The arcs into each stop, and last those into the depot.</summary>
    public PricingArc[][] Into { get; }

    /// <summary>The share of the resource that is not the main one, for each unit of load. It may be zero.</summary>
    public double SecondSharePerLoad { get; }

    public double SecondSharePerTime { get; }

    public int ArcCount { get; }

    public int Depot => Into.Length - 1;

    /// <summary>The least time that a path needs from each stop to the depot.</summary>
    public double[] TimeHome { get; }

    /// <summary>
    /// The share of the main resource that a path has used, with half of its last stop. At any stop of a route, the
    /// progress from its start and that from its end add up to at most 1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float ProgressOf(int stop, double load, double duration) => (float)(
        (_progressPerLoad * (load - (Problem.Resources.Loads[stop] / 2)))
        + (_progressPerTime * (duration - (Problem.Resources.ServiceTimes[stop] / 2))));

    /// <summary>The least that a route pays for knapsack cuts at each step of progress. Empty where there are none.</summary>
    public double[] KnapsackPenaltiesByProgress(int steps)
    {
        var penalties = Problem.Prices.KnapsackPenalties;
        return [.. Enumerable.Range(0, penalties.IsEmpty ? 0 : steps)
            .Select(step => penalties.Of(UseAt(step, _progressPerLoad), UseAt(step, _progressPerTime)))];

        double UseAt(int step, double progressPerUnit) => progressPerUnit == 0 ? 0 : step / (steps * progressPerUnit);
    }

    public double LengthOf(int tail, int head)
    {
        var (family, nodes) = (Problem.Prices.Family, Problem.Resources.Nodes);
        return _isBackward ? family.Distance(nodes[head], nodes[tail]) : family.Distance(nodes[tail], nodes[head]);
    }

    // Where places are short, an insertion sort keeps the cheapest arcs, and always that from the depot.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ListTails(int head, ArcSet arcs, int places, int[] tails, double[] ranks)
    {
        var (prices, firstStops, node) = (Problem.Prices, Problem.Resources.FirstStops, Problem.Resources.Nodes[head]);
        var (perStop, depot, count) = (prices.PerStop, Depot, 0);
        foreach (var other in arcs.TailsOf(node))
        {
            var price = places == int.MaxValue ? 0 : _isBackward ? prices.OfArc(node, other) : prices.OfArc(other, node);
            for (var tail = firstStops[other]; tail < firstStops[other + 1]; tail++)
            {
                var rank = places == int.MaxValue ? 0 : tail == depot ? double.NegativeInfinity : price + (perStop[tail] / 2);
                if ((count == places && rank >= ranks[count - 1]) || !double.IsFinite(perStop[tail]))
                {
                    continue;
                }

                var place = count < places ? count++ : count - 1;
                for (; place > 0 && ranks[place - 1] > rank; place--)
                {
                    (ranks[place], tails[place]) = (ranks[place - 1], tails[place - 1]);
                }

                (ranks[place], tails[place]) = (rank, tail);
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PricingArc ArcBetween(int tail, int head)
    {
        var (prices, resources) = (Problem.Prices, Problem.Resources);
        var (from, to) = _isBackward ? (head, tail) : (tail, head);
        var time = resources.DrivingTime(from, to);
        var progress = (_progressPerLoad * (resources.Loads[tail] + resources.Loads[head]) / 2)
            + (_progressPerTime * (time + ((resources.ServiceTimes[tail] + resources.ServiceTimes[head]) / 2)));
        return new(
            tail,
            (float)progress,
            prices.OfArc(resources.Nodes[from], resources.Nodes[to]),
            time,
            prices.Penalties.MemoryAlong(resources.Nodes[tail], resources.Nodes[head]));
    }
}
