using MipToolkit.Routing.Columns;
using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Pricing;

/// <summary>
/// Finds the families' tours of low reduced cost: by labelling or, where subset rows slow that down, from a pool.
/// </summary>
internal sealed class Pricer(RoutingModel routing, CancellationToken cancellation)
{
    private const int ColumnsPerRound = 100;
    private const int WaysIn = 8;

    // Three million labels take about 250 MB. Optional passes give up far sooner.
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

    /// <summary>
    /// Some columns of negative reduced cost, and the Lagrangian bound, which only exact pricing makes finite.
    /// </summary>
    public (List<Column> Columns, double Bound) Price(Prices prices, Domains domains, Thoroughness thoroughness)
    {
        var families = Driving(domains).ToList();
        var mostTours = Math.Clamp(ColumnsPerRound / Math.Max(1, families.Count), 3, 30);
        var (columns, least) = (new List<Column>(), new List<(RouteFamily, double)>());
        Effort = 0;
        foreach (var family in families)
        {
            var arcs = prices.Of(family, domains);
            var pool = PoolFor(arcs);
            var tours = pool?.Below(arcs, 0) ?? ByLabelling(arcs, thoroughness, mostTours);
            columns.AddRange(tours.Take(mostTours).Select(priced => new Column(family.Index, priced.Tour)));
            var isExact = pool is not null || thoroughness == Thoroughness.Exact;
            least.Add((family, isExact ? tours.FirstOrDefault().ReducedCost : double.NegativeInfinity));
            Effort = Math.Max(Effort, pool is null ? _labelling.Effort : 0);
        }

        return (columns, prices.LagrangianBound(domains, least));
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
            var tours = PoolFor(arcs)?.Below(arcs, threshold) ?? Listed(arcs, mostColumns - found.Count);
            if (tours is null || found.Count + tours.Count > mostColumns)
            {
                return null;
            }

            found.AddRange(tours.Select(priced => (new Column(family.Index, priced.Tour), priced.ReducedCost)));
        }

        return [.. found.OrderBy(entry => entry.ReducedCost).Select(entry => entry.Column)];

        List<PricedTour>? Listed(ArcPrices arcs, int mostTours) => TryLabelling(arcs, threshold, 0) is null
            ? null
            : new TourEnumerator(arcs.Family, cancellation).Below(_optionalLabels, threshold, mostTours);
    }

    /// <summary>A full pass that the tree can do without, or null if it needs too many labels.</summary>
    private List<PricedTour>? TryLabelling(ArcPrices arcs, double threshold, int mostTours)
    {
        try
        {
            return _optionalLabels.PriceExactly(arcs, _neighbourhoods[arcs.Family.Graph], threshold, mostTours);
        }
        catch (PricingFailedException)
        {
            return null;
        }
    }

    private List<PricedTour> ByLabelling(ArcPrices arcs, Thoroughness thoroughness, int mostTours)
    {
        var (isLarge, neighbourhoods) = (arcs.Family.Stops.Length > 2 * WaysIn, _neighbourhoods[arcs.Family.Graph]);
        return thoroughness switch
        {
            Thoroughness.Quick => _labelling.PriceQuickly(arcs, mostTours),
            Thoroughness.Thinned when !isLarge => [],
            Thoroughness.Thinned => TryLabelling(arcs.Thinned(WaysIn), 0, mostTours) ?? [],
            _ => _labelling.PriceExactly(arcs, neighbourhoods, 0, mostTours),
        };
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
