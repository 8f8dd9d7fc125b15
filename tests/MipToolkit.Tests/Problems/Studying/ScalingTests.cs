using MipToolkit.Problems;
using MipToolkit.Problems.Collaborative;
using MipToolkit.Problems.Cubes;
using MipToolkit.Problems.MultiProduct;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Problems.Selective;
using MipToolkit.Problems.Studying;
using MipToolkit.Routing;
using MipToolkit.Tests.Problems.Collaborative;
using MipToolkit.Tests.Problems.Cubes;
using MipToolkit.Tests.Problems.MultiProduct;
using MipToolkit.Tests.Problems.Oracles;
using MipToolkit.Tests.Problems.Prodhon;
using MipToolkit.Tests.Problems.Selective;

namespace MipToolkit.Tests.Problems.Studying;

public sealed class ScalingTests
{
    public static TheoryData<string> Problems => [.. TinyProblem.All.Keys, "cubes"];

    [Theory]
    [MemberData(nameof(Problems))]
    public void AChangeOfCurrencyOrUnitChangesNothingElse(string problem) => Assert.All(Cases(problem), instance =>
    {
        var optimum = BruteForce(instance).Cost;

        Assert.Equal(4 * optimum, BruteForce(Scaling.OfAllCosts(4).Apply(instance)).Cost, 1e-5);
        Assert.Equal(optimum, BruteForce(Scaling.OfUnit(4).Apply(instance)).Cost, 1e-5);
        Assert.Equal(optimum, BruteForce(Scaling.OfUnit(0.25).Apply(instance)).Cost, 1e-5);
    });

    [Theory]
    [MemberData(nameof(Problems))]
    public void TheFactorOnTravelTouchesNoOtherCost(string problem) => Assert.All(Cases(problem), instance =>
    {
        if (BruteForce(instance).Plan is { } plan)
        {
            var (before, after) = (instance.Check(plan), new Scaling { TravelCosts = 2.5 }.Apply(instance).Check(plan));
            Assert.True(after.IsFeasible);
            Assert.All(before.Costs, part =>
                Assert.Equal(part.Value * (part.Key == "travel" ? 2.5 : 1), after.Costs[part.Key], 1e-6));
        }
    });

    [Fact]
    public void DistancesAreRoundedBeforeTheFactorAndCubesBeginAtMostFull()
    {
        Site[] sites = [new("depot") { Planar = (0, 0) }, new("bank") { Planar = (1.4, 0) }];
        var roads = new Network(sites, new(Metric.Euclidean) { Rounding = Rounding.Nearest });
        var instance = new CubesInstance(
            "one cube", 1, roads, sites[0], [new("cube", sites[1], CubeMaterial.Glass, 10, 8, 3)], 50, new(0, 0), new(0, 0, 0));

        var scaled = (CubesInstance)new Scaling { TravelCosts = 2.5, Amounts = 2 }.Apply(instance);

        Assert.Equal(2.5, scaled.Network.Distance(sites[0], sites[1]));
        Assert.Equal((10, 6), (scaled.Cubes[0].Fill, scaled.Cubes[0].DailyDeposit));
    }

    private static IEnumerable<Instance> Cases(string problem) => Enumerable.Range(0, 8)
        .Select(seed => problem == "cubes" ? TinyCubes.Case(seed).Instance : TinyProblem.All[problem].Case(seed).Instance);

    private static (double Cost, Plan? Plan) BruteForce(Instance instance)
    {
        if (instance is CubesInstance cubes)
        {
            return CubesBruteForce.Solve(cubes) is var (cost, plan) ? (cost, plan) : (double.PositiveInfinity, null);
        }

        var best = instance switch
        {
            CollaborativeInstance collaborative => new CollaborativeBruteForce(collaborative).Solve(),
            SelectiveInstance selective => new SelectiveBruteForce(selective).Solve(),
            ProdhonInstance prodhon => new ProdhonBruteForce(prodhon).Solve(),
            _ => new MultiProductBruteForce((MultiProductInstance)instance).Solve(),
        };
        return (best.Cost, best.IsPossible ? best.Plan : null);
    }
}
