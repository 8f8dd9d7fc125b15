using System.Numerics;
using System.Runtime.CompilerServices;
using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Pricing;

/// <summary>
/// Finds tours of least reduced cost. A label is a path from some stop to the depot. Labels grow backwards, the
/// lightest first, unless another at the same stop is no dearer, heavier or longer and remembers no more.
/// </summary>
internal sealed class Labelling(CancellationToken cancellation)
{
    private const int LooksAtTheGuide = 32;

    private readonly LabelQueue _labels = new();
    private readonly List<(double ReducedCost, int Label)> _improving = [];
    private readonly List<LabelFront> _settled = [];
    private ArcPrices? _prices;

    // An inexact pass has none. It keeps to elementary paths, and compares them by cost and load alone.
    private Neighbourhoods? _neighbourhoods;
    private (int Node, double Load)[] _places = [];

    // For each stop, the cost from which all further labels are useless. Most extensions end at this one test.
    private double[] _ceilings = [];
    private int[] _recalled = [];
    private Labelling? _firstHalves;
    private Labelling? _guide;
    private double _room;
    private double _loadLimit;
    private double _threshold;

    public ArcPrices Prices => _prices ?? throw new InvalidOperationException("Nothing has been priced.");

    /// <summary>A pass that needs more labels throws <see cref="PricingFailedException"/>.</summary>
    public required int MostLabels { get; init; }

    /// <summary>How many labels the last pass made.</summary>
    public int Effort => _labels.Count;

    /// <summary>The nodes whose load is too small to end a cycle.</summary>
    public static IEnumerable<int> Weightless(RouteFamily family) => CountsStops(family)
        ? []
        : family.Stops.Where(stop => stop.Load <= 1e-4 * family.Fleet.Capacity).Select(stop => stop.Node);

    /// <summary>
    /// Returns some tours whose reduced cost is negative. Labels compare by cost alone, which misses many.
    /// </summary>
    public List<PricedTour> PriceQuickly(ArcPrices prices, int mostTours)
    {
        Run(prices, null, 1, null, 0);
        return Cheapest(mostTours);
    }

    /// <summary>
    /// Returns the cheapest tour and some more, if their reduced cost is below the threshold. Paths from the depot are
    /// labelled up to half the load first. A path to the depot then grows past half only if one of those completes it.
    /// </summary>
    public List<PricedTour> PriceExactly(
        ArcPrices prices, Neighbourhoods neighbourhoods, double threshold, int mostTours)
    {
        _firstHalves ??= new(cancellation) { MostLabels = MostLabels };
        _firstHalves.Run(prices.Mirrored(), neighbourhoods, 0.5, null, double.NegativeInfinity);
        Run(prices, neighbourhoods, 1, _firstHalves, threshold);
        return Cheapest(mostTours);
    }

    /// <summary>A path's load in the unit of the labels.</summary>
    public double LoadOf(int stops, double load) => CountsStops(Prices.Family) ? stops : load;

    /// <summary>
    /// Whether a path that has come to a stop might get back to the depot for less than a budget. False is certain
    /// after an exact pass, for paths that lie below its threshold.
    /// </summary>
    /// <param name="stop">Where the path is.</param>
    /// <param name="nodes">The nodes that it visited before.</param>
    /// <param name="load">The load that it collected before, as <see cref="LoadOf"/> counts it.</param>
    /// <param name="budget">What the rest may cost.</param>
    public bool CanComplete(int stop, ReadOnlySpan<int> nodes, double load, double budget) =>
        _settled[stop].HasPartner(_neighbourhoods!.MemoryAt(_places[stop].Node, nodes), _room - load, budget);

    // Where the vehicle holds everything, loads would only keep labels apart and let cycles run long.
    private static bool CountsStops(RouteFamily family) => family.Fleet.Holds(family.HeaviestLoad);

    private void Run(
        ArcPrices prices, Neighbourhoods? neighbourhoods, double shareOfRoom, Labelling? guide, double threshold)
    {
        Reset(prices, neighbourhoods);
        (_loadLimit, _guide, _threshold) = (shareOfRoom * _room, null, threshold);
        Extend(new() { Stop = prices.Depot }, -1);
        var nextLook = 0.0;
        while (_labels.TryTake(out var index))
        {
            var label = _labels[index];
            if (label.Load >= nextLook && _room - label.Load <= guide?._loadLimit)
            {
                Follow(guide, _room - label.Load);
                nextLook = label.Load + (_room / LooksAtTheGuide);
            }

            if (!IsDominated(label))
            {
                Settle(label, index);
                Extend(label, index);
            }
        }
    }

    private void Reset(ArcPrices prices, Neighbourhoods? neighbourhoods)
    {
        var (family, countsStops) = (prices.Family, CountsStops(prices.Family));
        (_prices, _neighbourhoods) = (prices, neighbourhoods);
        _room = countsStops ? family.Demands.Count() : family.Fleet.Capacity + Fleet.Tolerance;
        _places = Array.ConvertAll(family.Stops, stop => (stop.Node, countsStops ? 1 : stop.Load));
        _ceilings = [.. _places.Select((_, stop) => prices.Allow(stop) ? double.MaxValue : double.NegativeInfinity)];
        _recalled = new int[Math.Max(_places.Length, Neighbourhoods.MostNeighbours)];
        _labels.Reset(_places.Length, _room);
        _improving.Clear();
        _settled.ForEach(labels => labels.Clear());
        while (_settled.Count < _places.Length)
        {
            _settled.Add(new());
        }
    }

    // Labels only get heavier, so from here on the guide has every path that could complete one.
    private void Follow(Labelling guide, double room)
    {
        _guide = guide;
        for (var stop = 0; stop < _places.Length; stop++)
        {
            var cheapest = guide._settled[stop].CheapestWithin(room);
            _ceilings[stop] = double.IsFinite(cheapest)
                ? Math.Min(_ceilings[stop], _threshold - cheapest)
                : double.NegativeInfinity;
        }
    }

    private void Settle(in Label label, int index)
    {
        cancellation.ThrowIfCancellationRequested();
        var (prices, fleet) = (Prices, Prices.Family.Fleet);
        if (_labels.Count > MostLabels)
        {
            throw new PricingFailedException($"Pricing the routes of {prices.Family} needs too many labels.");
        }

        if (_neighbourhoods is null)
        {
            _ceilings[label.Stop] = label.Cost;
        }
        else
        {
            _settled[label.Stop].Add(label);
            if (label.Memory == Neighbourhoods.OnlyItself && !fleet.HasDurationLimit)
            {
                _ceilings[label.Stop] = Math.Min(_ceilings[label.Stop], label.Cost + prices.Subsets.Of(label.OddRows));
            }
        }

        var reducedCost = label.Cost + prices[prices.Depot, label.Stop];
        if (reducedCost < _threshold && fleet.Allows(label.Duration + prices.DrivingTime(prices.Depot, label.Stop)))
        {
            _improving.Add((reducedCost, index));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Extend(in Label label, int index)
    {
        var prices = Prices.Into(label.Stop);
        var remembered = Remembered(index);
        var (ceilings, cost, lanes) = (_ceilings, new Vector<double>(label.Cost), Vector<double>.Count);
        for (var first = 0; first < ceilings.Length; first += lanes)
        {
            if (first + lanes <= ceilings.Length
                && !Vector.LessThanAny(cost + new Vector<double>(prices[first..]), new Vector<double>(ceilings, first)))
            {
                continue;
            }

            for (var stop = first; stop < Math.Min(first + lanes, ceilings.Length); stop++)
            {
                if (label.Cost + prices[stop] < ceilings[stop]
                    && label.Load + _places[stop].Load <= _loadLimit
                    && !remembered.Contains(_places[stop].Node))
                {
                    Step(label, index, remembered, stop, label.Cost + prices[stop]);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step(in Label label, int index, ReadOnlySpan<int> remembered, int stop, double cost)
    {
        var (family, subsets) = (Prices.Family, Prices.Subsets);
        var memory = _neighbourhoods?.MemoryAt(_places[stop].Node, remembered) ?? 0;
        var longer = new Label(
            memory | Neighbourhoods.OnlyItself,
            (label.OddRows & subsets.RememberedAt[stop]) ^ subsets.MemberOf[stop],
            cost + subsets.Of(label.OddRows & subsets.MemberOf[stop]),
            label.Load + _places[stop].Load,
            family.Fleet.HasDurationLimit
                ? label.Duration + Prices.DrivingTime(stop, label.Stop) + family.Stops[stop].Demand.ServiceTime
                : 0,
            stop,
            index);
        if (family.Fleet.Allows(longer.Duration)
            && !LosesToAChampion(longer)
            && !IsDominated(longer)
            && (_guide?._settled[stop].HasPartner(memory, _room - label.Load, _threshold - cost) ?? true))
        {
            _labels.Add(longer);
        }
    }

    private ReadOnlySpan<int> Remembered(int index)
    {
        if (_neighbourhoods is not null && index >= 0)
        {
            return _neighbourhoods.Recall(_places[_labels[index].Stop].Node, _labels[index].Memory, _recalled);
        }

        var count = 0;
        for (; index >= 0; index = _labels[index].Next)
        {
            _recalled[count++] = _places[_labels[index].Stop].Node;
        }

        return _recalled.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsDominated(in Label label) => _neighbourhoods is null
        ? label.Cost >= _ceilings[label.Stop] || label.Cost > _labels.RivalsOf(label)[^1].Cost
        : _settled[label.Stop].Dominates(label, Prices.Subsets);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool LosesToAChampion(in Label label)
    {
        foreach (ref readonly var rival in _labels.RivalsOf(label))
        {
            if (rival.Cost <= label.Cost && (_neighbourhoods is null || rival.Dominates(label, Prices.Subsets)))
            {
                return true;
            }
        }

        return false;
    }

    private List<PricedTour> Cheapest(int count) =>
        [.. _improving.Order().Take(count).Select(found => new PricedTour(TourOf(found.Label), found.ReducedCost))];

    private Tour TourOf(int label)
    {
        var stops = new List<Stop>();
        for (; label >= 0; label = _labels[label].Next)
        {
            stops.Add(Prices.Family.Stops[_labels[label].Stop]);
        }

        return Prices.Family.TourAlong([.. stops]);
    }
}
