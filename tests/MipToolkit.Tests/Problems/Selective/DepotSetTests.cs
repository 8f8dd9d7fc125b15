using MipToolkit.Problems;
using MipToolkit.Problems.Planning;
using MipToolkit.Problems.Selective;
using MipToolkit.Routing;
using MipToolkit.Solvers;
using MipToolkit.Tests.Problems.Planning;

namespace MipToolkit.Tests.Problems.Selective;

public sealed class DepotSetTests
{
    [Theory]
    [InlineData(1, 9)]
    [InlineData(2, 36)]
    [InlineData(4, 126)]
    public void SplittingReachesEverySetOfNineDepotsOnce(int count, int sets)
    {
        var network = RandomRoads.Workload(new(count), sites: 9, demands: 0, material: null).Network;

        var reached = Leaves(DepotChoice.AnyOf([.. network.Sites.Select(site => new Depot(site))], count)).ToList();

        Assert.Equal((sets, sets), (reached.Count, reached.DistinctBy(ids => string.Join(',', ids)).Count()));
        Assert.All(reached, ids => Assert.Equal(count, ids.Distinct().Count()));

        IEnumerable<string[]> Leaves(DepotChoice choice) => choice.IsOneSet
            ? [[.. choice.Candidates.Select(depot => depot.Site.Id).Order(StringComparer.Ordinal)]]
            : choice.Split(network).SelectMany(Leaves);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void BoundingGroupsOfDepotsKeepsTheOptimum(int seed)
    {
        var (random, material) = (new Random(seed), new Material("glass"));
        var workload = RandomRoads.Workload(random, sites: 16, demands: 5, material);
        var depots = workload.Network.Sites.Skip(5).Select(site => new Depot(site)
        {
            Cost = 10_000 + random.Next(30),
            Capacity = seed % 2 == 0 ? null : Math.Max(45, workload.Demands.Sum(demand => demand.Amount) / 5),
        });
        var vehicle = new SelectiveVehicle { Capacity = 60, CostPerDistance = 1 };
        var instance = new SelectiveInstance("many depots", workload, [new(material)], depots, vehicle);

        var (bySets, byRoutes) = (Solve(Formulation.Auto), Solve(Formulation.Routes));

        Assert.Equal(("depot-sets", PlanStatus.Optimal), (bySets.Method.Formulation, bySets.Status));
        Assert.Equal(byRoutes.Check!.Objective, bySets.Check!.Objective, 1e-4);

        PlanningResult Solve(Formulation formulation) => Planner.Solve(
            instance,
            new ScipSolver(),
            Patient.Options with { Formulation = formulation, Heuristic = null },
            TestContext.Current.CancellationToken);
    }
}
