using MipToolkit.Problems.Cubes;
using MipToolkit.Problems.Cubes.Exact;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;
using MipToolkit.Tests.Problems.Oracles;
using MipToolkit.Tests.Problems.Planning;
using MipToolkit.Tests.Solvers;

namespace MipToolkit.Tests.Problems.Cubes;

public sealed class CubesOptimumTests
{
    // A search would hand the optimum over, and so hide a model that excludes it. Only auto runs with it.
    [Theory]
    [InlineData(Formulation.Auto, null, "scip", 1)]
    [InlineData(Formulation.Edges, null, "scip", 1)]
    [InlineData(Formulation.Edges, null, "highs", 3)]
    [InlineData(Formulation.Paper, SubtourMethod.Lazy, "scip", 1)]
    [InlineData(Formulation.Paper, SubtourMethod.Mtz, "scip", 4)]
    [InlineData(Formulation.Paper, SubtourMethod.Flow, "scip", 5)]
    [InlineData(Formulation.Paper, SubtourMethod.Resolve, "scip", 7)]
    public void ProvesWhatBruteForceFinds(Formulation formulation, SubtourMethod? subtours, string solver, int step) =>
        Assert.All(TinyProblem.Seeds.Where(seed => seed % step == 0), seed =>
        {
            var (instance, best) = TinyCubes.Case(seed);
            var heuristic = formulation == Formulation.Auto ? Heuristic.Alns : (Heuristic?)null;
            var options = Patient.Options with { Formulation = formulation, Subtours = subtours, Heuristic = heuristic };

            var result = Planner.Solve(instance, Installed.Solver(solver), options, TestContext.Current.CancellationToken);

            Assert.Equal(best is null ? PlanStatus.Infeasible : PlanStatus.Optimal, result.Status);
            Assert.Equal(best?.Cost ?? 0, result.Objective ?? 0, 1e-4);
            Assert.False(result.Bound > best?.Cost + 1e-6);
        });

    [Fact]
    public void TheCheckerAndTheQuickArgumentsAgreeWithBruteForce() => Assert.All(TinyProblem.Seeds, seed =>
    {
        if (TinyCubes.Case(seed) is (var instance, var (cost, plan)))
        {
            var check = instance.Check(plan);
            Assert.Empty(check.Violations);
            Assert.Equal(cost, check.Objective, 1e-7);
            Assert.InRange(CountingBound.Of(instance), 0, cost + 1e-7);
            Assert.Empty(instance.NewExplainer().PlainCauses(TestContext.Current.CancellationToken));
        }
    });

    [Theory]
    [InlineData(Formulation.Edges)]
    [InlineData(Formulation.Paper)]
    public void HugeAmountsLoseNoPlan(Formulation formulation)
    {
        Site[] sites = [new("S0"), new("S1")];
        var network = new Network(sites, new(Metric.Matrix) { Values = [[9, 0], [0, 1]] });
        Cube[] cubes =
        [
            new("K0", sites[1], CubeMaterial.Glass, 5e8, 2e8, 3e8),
            new("K1", sites[0], CubeMaterial.Paper, 6e8, 5e8, 2e8),
            new("K2", sites[0], CubeMaterial.Paper, 9e8, 0, 4e8),
            new("K3", sites[0], CubeMaterial.Paper, 4e8, 2e8, 0),
        ];
        var instance = new CubesInstance("", 4, network, sites[0], cubes, 1e9, new(10, 2), new(2, 5, 2));
        var options = Patient.Options with { Formulation = formulation, Heuristic = null };

        var result = Planner.Solve(instance, Installed.Solver("highs"), options, TestContext.Current.CancellationToken);

        Assert.Equal(PlanStatus.Optimal, result.Status);
        Assert.Equal(CubesBruteForce.Solve(instance)!.Value.Cost, result.Objective!.Value, 1e-6);
    }

    [Fact]
    public void ACubeThatIsFullButForRoundingIsEmptiedAtOnce()
    {
        var site = new Site("yard") { Planar = (0, 0) };
        Cube[] cubes = [new("full", site, CubeMaterial.Glass, Capacity: 0.3, Fill: 0.1 + 0.2, DailyDeposit: 0.1)];
        var instance = new CubesInstance("", 2, new([site], new(Metric.Euclidean)), site, cubes, 1, new(1, 1), new(1, 2, 3));

        var result = Planner.Solve(instance, Installed.Solver("scip"), Patient.Options, TestContext.Current.CancellationToken);

        Assert.Equal((PlanStatus.Optimal, 3.0, 1), (result.Status, result.Objective, result.Plan!.Routes.Single().Day.Number));
    }

    // Each of the three is due by day 2 and no two fit one route, though two routes have room for their sum.
    [Fact]
    public void CubesThatCannotBePackedAreNamedWithoutTheOthers()
    {
        var site = new Site("yard") { Planar = (0, 0) };
        var glass = "abc".Select(id => new Cube($"{id}", site, CubeMaterial.Glass, 7, 6, 1));
        Cube[] cubes = [new("paper", site, CubeMaterial.Paper, 7, 6, 1), .. glass];
        var instance = new CubesInstance("", 2, new([site], new(Metric.Euclidean)), site, cubes, 10, new(1, 1), new(1, 2, 3));
        var options = Patient.Options with { TimeForCause = TimeSpan.FromMinutes(1) };

        var result = Planner.Solve(instance, Installed.Solver("scip"), options, TestContext.Current.CancellationToken);

        Assert.Contains("cubes \"a\", \"b\" and \"c\" must overflow", Assert.Single(result.Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void TheTinyOptimaHaveSwapsTripsAndSitesThatArePassedTwice()
    {
        var plans = Enumerable.Range(0, TinyProblem.DefaultSeeds).Select(TinyCubes.Case)
            .Where(tiny => tiny.Best is not null)
            .Select(tiny => (tiny.Best!.Value.Plan, Sites: tiny.Instance.Cubes.ToDictionary(cube => cube.Id, cube => cube.Site)))
            .ToList();

        Assert.Contains(plans, best => best.Plan.GlassSwaps.Count > 0);
        Assert.Contains(plans, best => best.Plan.PaperTrips.Count > 0);
        Assert.Contains(plans, best => best.Plan.Routes.Any(route => Returns([.. route.Stops.Select(id => best.Sites[id])])));

        static bool Returns(Site[] sites) => sites.Zip(sites.Skip(1)).Count(s => s.First != s.Second) >= sites.Distinct().Count();
    }
}
