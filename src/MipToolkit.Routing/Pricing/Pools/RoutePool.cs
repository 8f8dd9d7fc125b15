using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MipToolkit.Routing.Pricing.Pools;

/// <summary>
/// Elementary routes of one family, among which are all that a better plan needs. They are priced by inspection, which
/// takes little longer as cuts pile up. Nodes share a pool, so it does not change once it is filled.
/// </summary>
internal sealed class RoutePool
{
    private const int RoutesPerShare = 2048;
    private const int SampleSize = 5000;

    private readonly List<int> _stops = [];
    private readonly List<int> _starts = [0];
    private readonly List<double> _lengths = [];

    public int Count => _lengths.Count;

    public long Bytes => (4L * _stops.Count) + (12L * Count);

    /// <summary>The positions of a route's stops in the family.</summary>
    public ReadOnlySpan<int> this[int route] => CollectionsMarshal.AsSpan(_stops)[_starts[route].._starts[route + 1]];

    public void Add(ReadOnlySpan<int> stops, double length)
    {
        _stops.AddRange(stops);
        _starts.Add(_stops.Count);
        _lengths.Add(length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<int> PositionsBelow(double[] costs, double threshold)
    {
        var positions = new List<int>();
        for (var route = 0; route < costs.Length; route++)
        {
            if (costs[route] < threshold)
            {
                positions.Add(route);
            }
        }

        return positions;
    }

    /// <summary>The routes whose costs are below the threshold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RoutePool Below(double[] costs, double threshold)
    {
        var (kept, positions) = (new RoutePool(), PositionsBelow(costs, threshold));
        (kept._lengths.Capacity, kept._starts.Capacity) = (positions.Count, positions.Count + 1);
        kept._stops.Capacity = positions.Sum(route => _starts[route + 1] - _starts[route]);
        foreach (var route in positions)
        {
            kept.Add(this[route], _lengths[route]);
        }

        return kept;
    }

    /// <summary>The routes for another family, given where each stop is there. Those with a stop at -1 are left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RoutePool Renumbered(int[] positions)
    {
        if (positions.Index().All(stop => stop.Item == stop.Index))
        {
            return this;
        }

        var (kept, stops) = (new RoutePool(), new List<int>());
        for (var route = 0; route < Count; route++)
        {
            stops.Clear();
            foreach (var stop in this[route])
            {
                stops.Add(positions[stop]);
            }

            if (!stops.Contains(-1))
            {
                kept.Add(CollectionsMarshal.AsSpan(stops), _lengths[route]);
            }
        }

        return kept;
    }

    /// <summary>About so many of the routes with the least costs, or the whole pool if it is not much larger.</summary>
    public RoutePool Cheapest(double[] costs, int count)
    {
        if (Count <= 2 * count)
        {
            return this;
        }

        var stride = (Count / SampleSize) + 1;
        var sample = Enumerable.Range(0, Count / stride).Select(position => costs[position * stride]);
        return Below(costs, sample.Order().ElementAt(count / stride));
    }

    /// <summary>The reduced cost of each route, with every rank-1 cut remembered everywhere.</summary>
    public double[] ReducedCosts(RoutePrices prices, Crew crew, WorkMeter meter, CancellationToken cancellation)
    {
        var costs = GC.AllocateUninitializedArray<double>(Count);
        crew.For((Count + RoutesPerShare - 1) / RoutesPerShare, share =>
        {
            cancellation.ThrowIfCancellationRequested();
            Inspect(prices, share * RoutesPerShare, Math.Min(Count, (share + 1) * RoutesPerShare), costs);
        });
        meter.Add((WorkOf.InspectingAStop + (WorkOf.InspectingAVectorOfStates * prices.Penalties.Width)) * _stops.Count);
        return costs;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Inspect(RoutePrices prices, int first, int end, double[] costs)
    {
        var (penalties, stops, depot) = (prices.Penalties, prices.Family.Stops, prices.Family.Graph.Size);
        var (perStop, perEdge, states) = (prices.PerStop, prices.PerEdge, penalties.NewStates());
        for (var route = first; route < end; route++)
        {
            var (cost, tail) = (prices.PerRoute + (prices.PerDistance * _lengths[route]), depot);
            states.AsSpan().Clear();
            foreach (var stop in this[route])
            {
                var head = stops[stop].Node;
                cost += perStop[stop] + perEdge[head][tail] + penalties.Extend(states, penalties.Everything, head, states);
                tail = head;
            }

            var knapsackPenalty = prices.KnapsackPenalties.IsEmpty ? 0 : KnapsackPenaltyOf(route, prices);
            costs[route] = cost + perEdge[depot][tail] + knapsackPenalty;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double KnapsackPenaltyOf(int route, RoutePrices prices)
    {
        var (stops, load, serviceTime) = (prices.Family.Stops, 0.0, 0.0);
        foreach (var stop in this[route])
        {
            (load, serviceTime) = (load + stops[stop].Load, serviceTime + stops[stop].Demand.ServiceTime);
        }

        return prices.KnapsackPenalties.Of(load, prices.Family.Fleet.Duration(_lengths[route], serviceTime));
    }
}
