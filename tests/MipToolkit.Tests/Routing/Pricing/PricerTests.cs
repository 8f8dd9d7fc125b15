using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing.Columns;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing;
using MipToolkit.Tests.Problems.Planning;

namespace MipToolkit.Tests.Routing.Pricing;

/// <summary>
/// Exact pricing under random duals, cuts and branching decisions, against every walk that the neighbourhoods allow.
/// </summary>
public sealed class PricerTests
{
    private const int StopsLeftOpen = 6;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 24)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void FindsTheLeastReducedCost(int seed)
    {
        var random = new Random(seed);
        var layout = LayoutOf(random, demands: seed % 4 == 0 ? 140 : 20, longestRoute: seed % 3 == 0 ? 110 : null);
        var family = layout.Routing.Families.Single();
        Stop[] stops = [.. family.Stops.OrderBy(_ => random.Next()).DistinctBy(stop => stop.Node).Take(StopsLeftOpen)];
        var domains = new Domains([.. layout.Matrix.Lower], [.. layout.Matrix.Upper]);
        Array.ForEach([.. family.Stops.Except(stops)], stop => domains.Upper[family.Visits[stop].Index] = 0);
        var prices = RandomPrices(random, layout, [.. stops.Select(stop => stop.Node)]);
        var pricer = new Pricer(layout.Routing, TestContext.Current.CancellationToken);

        var found = pricer.PriceExactly(prices, domains).Columns;

        var least = Walks([])
            .Select(walk => new Column(family.Index, family.TourAlong(walk)))
            .Where(column => family.Fleet.Allows(column.Tour) && pricer.NeighbourhoodsOf(column).Allow(column.Tour))
            .Min(prices.ReducedCost);
        Assert.True(least < 0);
        Assert.Equal(least, found.Min(prices.ReducedCost), 1e-9);

        IEnumerable<Stop[]> Walks(Stop[] start) => stops
            .Where(next => start.LastOrDefault() != next)
            .Where(next => family.Fleet.Holds(start.Sum(stop => stop.Load) + next.Load))
            .SelectMany(next => Walks([.. start, next]).Prepend([.. start, next]));
    }

    private static MasterLayout LayoutOf(Random random, int demands, double? longestRoute)
    {
        var workload = RandomRoads.Workload(random, demands + 1, demands, material: null);
        var instance = new ProdhonInstance(
            "random", workload, [new(workload.Network.Sites[^1])], new() { Capacity = 55, MaxDuration = longestRoute });
        return new(instance.BuildRoutingModel(Calendar.AsOnePeriod(workload)));
    }

    private static Prices RandomPrices(Random random, MasterLayout layout, int[] nodes)
    {
        var families = layout.Routing.Families.ToHashSet();
        int[] nodesAndDepot = [.. nodes, layout.Routing.Graphs[0].Size];
        var rows = new Dictionary<TourRow, (double Lower, double Upper)>();
        for (var round = 0; round < 3; round++)
        {
            random.Shuffle(nodes);
            random.Shuffle(nodesAndDepot);
            rows[ArcRow.Entering(families, nodesAndDepot[..(round + 1)])] = (1, 2);
            rows[ArcRow.Between(families, nodesAndDepot[^1], nodesAndDepot[^2])] = (0, 1);
            rows[new SubsetRow(families, new(nodes[..3]), new(nodes[..4]))] = (double.NegativeInfinity, 1);
        }

        var ofModel = Enumerable.Range(0, layout.Matrix.Rows.Count).Select(_ => (double)random.Next(40, 90));
        return new(layout, rows, [.. ofModel, .. rows.Select(_ => (double)random.Next(-25, 25))]);
    }
}
