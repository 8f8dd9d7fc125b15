using MipToolkit.Routing.Columns;
using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Pricing;

/// <summary>
/// Finds the families' tours of low reduced cost: by labelling or, where subset rows slow that down, from a pool.
/// </summary>
internal sealed class Pricer(RoutingModel routing, CancellationToken cancellation)
{
    private const int ColumnsPerRound = 100;

    // Three million labels take about 250 MB. Passes for a list of tours give up far sooner.
    private readonly Labelling _labelling = new(cancellation) { MostLabels = 3_000_000 };
    private readonly Labelling _optionalLabels = new(cancellation) { MostLabels = 200_000 };
    private readonly Dictionary<RouteFamily, TourPool?> _pools = [];
    private readonly Dictionary<DemandGraph, Neighbourhoods> _neighbourhoods =
        routing.Families.GroupBy(family => family.Graph).ToDictionary(
            families => families.Key,
            families => new Neighbourhoods(families.Key, families.SelectMany(Labelling.Weightless).ToHashSet()));

    /// <summary>The most labels that a family needed in the last round.</summary>
    public int Effort { get; private set; }

    public Neighbourhoods NeighbourhoodsOf(Column column) => _neighbourhoods[routing.Families[column.Family].Graph];

    /// <summary>Some columns of negative reduced cost. That there are none proves nothing.</summary>
    public List<Column> PriceQuickly(Prices prices, Domains domains) =>
        ColumnsOf(Price(prices, domains, _labelling.PriceQuickly));

    /// <summary>The columns of least reduced cost if that is negative, and the Lagrangian bound.</summary>
    public (List<Column> Columns, double Bound) PriceExactly(Prices prices, Domains domains)
    {
        var found = Price(prices, domains, (arcs, mostTours) =>
            _labelling.PriceExactly(arcs, _neighbourhoods[arcs.Family.Graph], 0, mostTours));
        var least = found.Select(entry => (entry.Family, entry.Tours.FirstOrDefault().ReducedCost));
        return (ColumnsOf(found), prices.LagrangianBound(domains, least));
    }

    /// <summary>
    /// Columns that stand in for every tour whose reduced cost is below the threshold, the cheapest first. Null if
    /// there are more than the given number.
    /// </summary>
    public List<Column>? Enumerate(NodeRelaxation node, double threshold, int mostColumns)
    {
        var found = new List<(Column Column, double ReducedCost)>();
        foreach (var family in Driving(node.Domains))
        {
            var arcs = node.Prices.Of(family, node.Domains);
            var tours = PoolFor(arcs)?.Below(arcs, threshold) ?? Listed(arcs, threshold, mostColumns - found.Count);
            if (tours is null || found.Count + tours.Count > mostColumns)
            {
                return null;
            }

            found.AddRange(tours.Select(priced => (new Column(family.Index, priced.Tour), priced.ReducedCost)));
        }

        return [.. found.OrderBy(entry => entry.ReducedCost).Select(entry => entry.Column)];
    }

    private static List<Column> ColumnsOf(List<(RouteFamily Family, List<PricedTour> Tours)> found) =>
        [.. from entry in found from priced in entry.Tours select new Column(entry.Family.Index, priced.Tour)];

    private List<(RouteFamily Family, List<PricedTour> Tours)> Price(
        Prices prices, Domains domains, Func<ArcPrices, int, List<PricedTour>> label)
    {
        var families = Driving(domains).ToList();
        var mostTours = Math.Clamp(ColumnsPerRound / Math.Max(1, families.Count), 3, 30);
        Effort = 0;
        return families.ConvertAll(family =>
        {
            var arcs = prices.Of(family, domains);
            var pool = PoolFor(arcs);
            var tours = pool?.Below(arcs, 0).Take(mostTours).ToList() ?? label(arcs, mostTours);
            Effort = Math.Max(Effort, pool is null ? _labelling.Effort : 0);
            return (family, tours);
        });
    }

    private List<PricedTour>? Listed(ArcPrices arcs, double threshold, int mostTours)
    {
        if (!TourEnumerator.CanList(arcs.Family))
        {
            return null;
        }

        try
        {
            _optionalLabels.PriceExactly(arcs, _neighbourhoods[arcs.Family.Graph], threshold, 0);
            return new TourEnumerator(arcs.Family, cancellation).Below(_optionalLabels, threshold, mostTours);
        }
        catch (PricingFailedException)
        {
            return null;
        }
    }

    private IEnumerable<RouteFamily> Driving(Domains domains) => routing.Families.Where(domains.LetDrive);

    private TourPool? PoolFor(ArcPrices arcs)
    {
        var family = arcs.Family;
        if (!_pools.TryGetValue(family, out var pool) && !arcs.Subsets.IsEmpty)
        {
            var twin = _pools.Keys.FirstOrDefault(other =>
                other.Fleet == family.Fleet && other.Stops.SequenceEqual(family.Stops));
            _pools[family] = pool = twin is null ? TourPool.For(family, cancellation) : _pools[twin];
        }

        return pool;
    }
}
