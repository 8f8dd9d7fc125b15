using MipToolkit.Routing;
using MipToolkit.Routing.Pricing;
using MipToolkit.Routing.Pricing.Labels;
using MipToolkit.Routing.Pricing.Pools;

namespace MipToolkit.Tests.Routing.Pricing;

/// <summary>Pricing, arc elimination and enumeration under random duals, cuts and branches, against trying every walk.</summary>
public sealed class LabellingTests
{
    private const double Noise = 1e-8;

    private static readonly EngineParameters Parameters = new() { WorkWorthSharing = 0, ArcsInQuickPricing = 3 };

    public static MatrixTheoryData<int, int> Cases =>
        new(Enumerable.Range(0, Problems.Oracles.TinyProblem.Seeds.Count()), [1, 2, 8]);

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [MemberData(nameof(Cases))]
    public void ExactPricingFindsTheLeastReducedCost(int seed, int threads)
    {
        using var crew = new Crew(threads - 1);
        var (drawn, labels) = (RandomPricing.Of(seed), new BidirectionalLabelling(Parameters, crew, Cancellation));
        var least = drawn.Walks.Min(walk => drawn.ReducedCost(walk));

        // The midpoint moves from one pass to the next.
        for (var pass = 0; pass < 4; pass++)
        {
            var found = labels.Price(drawn.Problem, PricingLevel.Exact, least + 10, Parameters.LargestPass)!;

            Assert.Equal(least, found[0].ReducedCost, Noise);
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void EveryLevelGivesRealWalksAtTheirTrueCost(int seed, int threads)
    {
        using var crew = new Crew(threads - 1);
        var (drawn, labels) = (RandomPricing.Of(seed), new BidirectionalLabelling(Parameters, crew, Cancellation));
        var walks = drawn.Walks.Select(walk => string.Join(' ', walk)).ToHashSet();

        var found = Enum.GetValues<PricingLevel>()
            .SelectMany(level => labels.Price(drawn.Problem, level, 1000, Parameters.LargestPass)!)
            .ToList();

        Assert.NotEmpty(found);
        Assert.All(found, route =>
        {
            Assert.Contains(string.Join(' ', route.Stops), walks);
            Assert.Equal(drawn.ReducedCost(route.Stops), route.ReducedCost, Noise);
            Assert.Equal(drawn.ReducedCost(route.Stops), drawn.Prices.ReducedCost(drawn.ColumnOf(route.Stops)), Noise);
        });
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void AnArcIsKeptExactlyIfAWalkBelowTheThresholdUsesIt(int seed, int threads)
    {
        using var crew = new Crew(threads - 1);
        var drawn = RandomPricing.Of(seed);
        var (threshold, depot) = (ThresholdOf(drawn, drawn.Walks, share: 0.05), drawn.Family.Graph.Size);
        var used = drawn.Walks.Where(walk => drawn.ReducedCost(walk) < threshold)
            .Select(walk => (int[])[depot, .. drawn.NodesOf(walk), depot])
            .SelectMany(path => path.Zip(path.Skip(1)))
            .ToHashSet();

        var arcs = BoundsOf(drawn, threshold, crew).AsArcSet();

        Assert.All(used, arc => Assert.True(arcs.Contains(arc.First, arc.Second)));
        Assert.Equal(used.Count, arcs.Count);
    }

    // A route may be missing only if one with the same stops and branch counts is no longer, and is listed or too dear.
    [Theory]
    [MemberData(nameof(Cases))]
    public void ThePoolHasTheShortestOfEachKindOfRouteBelowTheThreshold(int seed, int threads)
    {
        using var crew = new Crew(threads - 1);
        var drawn = RandomPricing.Of(seed);
        var threshold = ThresholdOf(drawn, drawn.ElementaryRoutes, share: 0.4);
        var kinds = drawn.ElementaryRoutes.ToLookup(KindOf);

        var enumerator = new RouteEnumerator(BoundsOf(drawn, threshold, crew), drawn.Branches);
        var pool = enumerator.List(100_000, 100_000, crew, new(), Cancellation)!;

        int[][] listed = [.. Enumerable.Range(0, pool.Count).Select(route => pool[route].ToArray())];
        var lengths = listed.ToDictionary(KindOf, route => drawn.TourOf(route).Length);
        foreach (var kind in kinds)
        {
            var least = kind.Min(route => drawn.TourOf(route).Length) + Noise;
            var shortest = kind.Where(route => drawn.TourOf(route).Length < least);
            if (shortest.All(route => drawn.ReducedCost(route, forgets: false) < threshold))
            {
                Assert.True(lengths.GetValueOrDefault(kind.Key, double.PositiveInfinity) < least, kind.Key);
            }
        }

        var costs = pool.ReducedCosts(drawn.Problem.Prices, crew, new(), Cancellation);
        Assert.All(listed.Zip(costs), entry =>
        {
            Assert.Contains(entry.First, kinds[KindOf(entry.First)]);
            Assert.Equal(drawn.ReducedCost(entry.First, forgets: false), entry.Second, Noise);
            Assert.True(entry.Second < threshold);
        });

        string KindOf(int[] route) =>
            string.Join(' ', route.Order()) + ": " + string.Join(' ', drawn.Branches.Select(row => drawn.Uses(row, route)));
    }

    [Fact]
    public void APassThatOutgrowsItsAllowanceGivesNoAnswer()
    {
        var (drawn, labels) = (RandomPricing.Of(2), new BidirectionalLabelling(Parameters, Crew.Alone, Cancellation));
        var tight = Parameters.LargestPass with { Labels = 2 };

        Assert.Null(labels.Price(drawn.Problem, PricingLevel.Exact, 0, tight));
        Assert.Null(labels.LabelBelow(drawn.Problem, 0, tight));
        Assert.Null(new RouteEnumerator(BoundsOf(drawn, 1000, Crew.Alone), []).List(3, 1000, Crew.Alone, new(), Cancellation));
        Assert.Null(new RouteEnumerator(BoundsOf(drawn, 1000, Crew.Alone), []).List(1000, 3, Crew.Alone, new(), Cancellation));
    }

    private static double ThresholdOf(RandomPricing drawn, IEnumerable<int[]> routes, double share)
    {
        var costs = routes.Select(route => drawn.ReducedCost(route)).Order().ToList();
        return costs[(int)(share * costs.Count)] + 1e-5;
    }

    private static CompletionBounds BoundsOf(RandomPricing drawn, double threshold, Crew crew) =>
        new BidirectionalLabelling(Parameters, crew, Cancellation).LabelBelow(drawn.Problem, threshold, Parameters.LargestPass)!;
}
