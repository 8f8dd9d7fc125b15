using MipToolkit.Routing;
using MipToolkit.Routing.Bounds;
using MipToolkit.Routing.Families;
using MipToolkit.Solvers;
using MipToolkit.Tests.Problems.Planning;

namespace MipToolkit.Tests.Routing.Bounds;

public sealed class TravelBoundTests
{
    // Customers lie at 1 to 30 on a line. One vehicle drives to its end and back. Of three, the others turn at 20 and 10.
    [Theory]
    [InlineData(true, 30, 2 * 30, 2 * 40)]
    [InlineData(true, 10, 2 * (30 + 20 + 10), 2 * (40 + 30 + 20))]
    [InlineData(false, 10, 2 * (30 + 20 + 10), 2 * (40 + 30 + 20))]
    public void SetsOfDepotsThatTakeTurnsEachGetTheirOwnBound(bool isShared, double capacity, double fromNear, double fromFar)
    {
        List<Site> sites = [.. Enumerable.Range(0, 31).Append(-10).Select(x => new Site($"{x}") { Planar = (x, 0) })];
        var (near, far, once) = (sites[0], sites[^1], new ScheduleSet("once", [new([1])]));
        using var travel = new TravelBound(
            new(sites, new(Metric.Euclidean)),
            sites[1..^1].Select(site => new Demand(site, 1, once)),
            [new Fleet(near) { Capacity = capacity, CostPerDistance = 1 }],
            new(new(_ => (0, null)), Patient.Options.Logger, TestContext.Current.CancellationToken)
            {
                OptionalSolver = new ScipSolver(),
            })
        {
            MaterialsWithLongRoutes = isShared ? [null] : [],
        };

        // The near depot goes first, so a round with the costs of the other would exceed its optimum.
        var inTurns = travel.Rising([near]).Zip(travel.Rising([far])).ToList();

        Assert.InRange(inTurns.Count, 2, int.MaxValue);
        Assert.All(inTurns, bounds => Assert.True(bounds.First <= fromNear && bounds.Second <= fromFar, $"{bounds}"));
        Assert.InRange(travel.Rising([far]).Last(), 0.95 * fromFar, fromFar);
        Assert.InRange(travel.Rising([near]).Last(), 0.95 * fromNear, fromNear);
    }
}
