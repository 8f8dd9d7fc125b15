using MipToolkit.Problems.Collaborative;
using MipToolkit.Problems.Collaborative.Mixes;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;
using MipToolkit.Solvers;
using MipToolkit.Tests.Problems.Oracles;
using MipToolkit.Tests.Problems.Planning;

namespace MipToolkit.Tests.Problems.Collaborative;

public sealed class MixBoundTests
{
    private const int Turns = 150;

    [Fact]
    public void NeverExceedsTheBruteForceOptimumAndMostlyMeetsIt()
    {
        var partsOfDriving = new List<double>();
        Assert.All(TinyProblem.Seeds, seed =>
        {
            var (tiny, best) = TinyProblem.All["collaborative"].Case(seed);
            var instance = (CollaborativeInstance)tiny;
            var (bound, fixedCost) = (BoundOf(instance), instance.LeastFixedCost(ContextFor(instance)));

            Assert.InRange(bound, double.NegativeInfinity, best.Cost + 1e-6);
            if (best.IsPossible && best.Cost > fixedCost + 1)
            {
                partsOfDriving.Add((bound - fixedCost) / (best.Cost - fixedCost));
            }
        });

        Assert.InRange(partsOfDriving.Average(), 0.8, 1.001);
    }

    // Routes here are long enough for loops, and so for tolls.
    [Theory]
    [InlineData(0, 60)]
    [InlineData(1, 120)]
    [InlineData(2, 200)]
    [InlineData(3, 1000)]
    public void LiesJustBelowTheOptimumOfClustersOnAwkwardRoads(int seed, double capacity)
    {
        var workload = RandomRoads.Workload(new(seed), 11, 10, null);
        var instance = new CollaborativeInstance(
            "roads",
            workload,
            workload.Network.Sites.Skip(6).Select(site => new CollaborativeDepot(site)),
            [new("shed") { Cost = 40 }],
            [new("van") { Capacity = capacity, CostPerDistance = 1 }]);
        var optimum = Planner.Solve(instance, new ScipSolver(), Patient.Options, TestContext.Current.CancellationToken);

        Assert.Equal(PlanStatus.Optimal, optimum.Status);
        Assert.InRange(BoundOf(instance), 0.85 * optimum.Check!.Objective, optimum.Check.Objective + 1e-6);
    }

    [Fact]
    public void KnowsThatOneDepotMustFetchTheOtherGroup()
    {
        // Two places 10 apart have 8 sites each. A second depot costs more than the 2 trips that fetch 8 units.
        var sites = Enumerable.Range(0, 16)
            .Select(number => new Site($"{number}") { Planar = (number % 2 * 10, 0) })
            .ToList();
        var anyDay = new ScheduleSet("any day", TinyWorkloads.AnyDays(5, 1));
        var instance = new CollaborativeInstance(
            "two groups",
            new(5, new(sites, new(Metric.Euclidean)), sites.Select(site => new Demand(site, 1, anyDay))),
            sites.Select(site => new CollaborativeDepot(site)),
            [new("shed") { Cost = 100 }],
            [new("van") { Capacity = 4, CostPerDistance = 1 }]);

        Assert.InRange(BoundOf(instance), 139, 140 + 1e-6);
    }

    private static double BoundOf(CollaborativeInstance instance)
    {
        var context = ContextFor(instance);
        new ExactMethod("mixes", own => new MixBound(instance, own).Steps().Take(Turns)).Run(context);
        return context.Ledger.Bound;
    }

    private static SolveContext ContextFor(CollaborativeInstance instance) =>
        new(instance.NewLedger(), Patient.Options.Logger, TestContext.Current.CancellationToken)
        {
            OptionalSolver = new ScipSolver(),
        };
}
