using MipToolkit.Routing.Columns;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing;
using MipToolkit.Tests.Problems.Planning;

namespace MipToolkit.Tests.Routing.Pricing;

/// <summary>Pricing under random duals, subset rows and forbidden stops, against trying every order of stops.</summary>
public sealed class LabellingTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 40)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void FindsTheCheapestTour(int seed)
    {
        var (prices, tours) = Draw(seed);

        var found = NewLabelling().PriceExactly(prices, new(prices.Family.Graph, new HashSet<int>()), 0, 1);

        Assert.Equal(tours.Select(tour => tour.Cost).Append(0).Min(), found.FirstOrDefault().ReducedCost, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void EnumerationHasAStandInForEveryTourBelowTheThreshold(int seed)
    {
        var (prices, tours) = Draw(seed, limitsMemory: false);
        var threshold = tours.Select(tour => tour.Cost).Order().ElementAt(tours.Count / 10) + 1e-6;
        var labelling = NewLabelling();
        labelling.PriceExactly(prices, new(prices.Family.Graph, new HashSet<int>()), threshold, 0);

        var listed = new TourEnumerator(prices.Family, default).Below(labelling, threshold, 10_000)!;

        Assert.All(tours.Where(tour => tour.Cost < threshold), wanted => Assert.Contains(listed, standIn =>
            standIn.Tour.Stops.ToHashSet().SetEquals(wanted.Tour.Stops)
            && standIn.Tour.Length <= wanted.Tour.Length + 1e-9));
    }

    private static Labelling NewLabelling() => new(default) { MostLabels = int.MaxValue };

    // With seven demands every node is in every neighbourhood, so ng-routes are exactly the true tours.
    private static (ArcPrices Prices, List<(Tour Tour, double Cost)> Tours) Draw(int seed, bool limitsMemory = true)
    {
        var random = new Random(seed);
        var workload = RandomRoads.Workload(random, sites: 8, demands: 7, material: null);
        var fleet = new Fleet(workload.Network.Sites[^1])
        {
            Capacity = seed % 4 == 0 ? double.PositiveInfinity : 70,
            MaxDuration = seed % 3 == 0 ? 130 : double.PositiveInfinity,
        };
        var family = new RoutingModel("random", Calendar.Daily(workload), [fleet]).Families[0];
        var (depot, families) = (family.Graph.Size, new HashSet<RouteFamily> { family });

        var prizes = family.Stops.Select(_ => random.Next(8) == 0 ? double.NegativeInfinity : random.Next(50)).ToList();
        var tolls = Enumerable.Range(0, 64).Select(_ => random.Next(4) == 0 ? random.Next(-15, 15) : 0).ToList();
        var rows = Enumerable.Range(0, 4)
            .Select(_ => Enumerable.Range(0, depot).OrderBy(_ => random.Next()).ToArray())
            .Select(nodes => new SubsetRow(families, new(nodes[..3]), limitsMemory ? new(nodes[..5]) : null))
            .Select(row => (Row: row, Penalty: (double)random.Next(1, 25)))
            .ToList();
        var prices = new ArcPrices(family, new(family, rows), Step);
        var tours = Orders([])
            .Select(order => (Order: order, Tour: family.TourAlong(Array.ConvertAll(order, at => family.Stops[at]))))
            .Where(entry => fleet.Holds(entry.Tour.Stops.Sum(stop => stop.Load)) && fleet.Allows(entry.Tour.Length))
            .Select(entry => (entry.Tour, Cost: CostOf(entry.Order, entry.Tour)));
        return (prices, [.. tours.Where(tour => double.IsFinite(tour.Cost))]);

        double Step(int from, int position)
        {
            var to = position == family.Stops.Length ? depot : family.Stops[position].Node;
            return family.Distance(from, to) + tolls[(from * 8) + to] - prizes.ElementAtOrDefault(position);
        }

        double CostOf(int[] order, Tour tour) =>
            tour.Stops.Select(stop => stop.Node).Prepend(depot).Zip(order.Append(family.Stops.Length), Step).Sum()
            + rows.Sum(entry => entry.Penalty * entry.Row.Coefficient(family, tour));

        IEnumerable<int[]> Orders(int[] start) => Enumerable.Range(0, family.Stops.Length)
            .Where(next => start.All(earlier => family.Stops[earlier].Node != family.Stops[next].Node))
            .SelectMany(next => Orders([.. start, next]).Prepend([.. start, next]));
    }
}
