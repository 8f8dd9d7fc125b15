using MipToolkit.Problems;
using MipToolkit.Problems.Collaborative;
using MipToolkit.Problems.Planning;
using MipToolkit.Problems.Selective;
using MipToolkit.Routing;
using MipToolkit.Routing.Families;
using MipToolkit.Solvers;
using static MipToolkit.Tests.Problems.Planning.RandomRoads;

namespace MipToolkit.Tests.Problems.Planning;

/// <summary>
/// Instances too large for brute force, where pricing really cuts, branches and enumerates. The model with every route,
/// which brute force vouches for and which does none of that, gives the expected value.
/// </summary>
public sealed class MethodAgreementTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, Oracles.TinyProblem.Seeds.Count() / 5)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void SelectiveMethodsAgree(int seed)
    {
        var random = new Random(seed);
        var material = new Material("mixed");
        var workload = Workload(random, sites: 11, demands: 9, material);
        var instance = new SelectiveInstance(
            "random",
            workload,
            [new(material)],
            workload.Network.Sites.TakeLast(2).Select(site =>
                new Depot(site)
                {
                    Cost = random.Next(60),
                    Capacity = random.Next(70, 200),
                    MaxVehicles = random.Next(2, 4),
                }),
            new() { Capacity = 50, CostPerDistance = 1 });

        AssertAgreement(instance);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void CollaborativeMethodsAgree(int seed)
    {
        var random = new Random(seed);
        var workload = Workload(random, sites: 7, demands: 7, material: null);
        var instance = new CollaborativeInstance(
            "random",
            workload,
            workload.Network.Sites.Take(2).Select(site => new CollaborativeDepot(site)),
            [new("small") { Capacity = 150, Cost = 20 }, new("large") { Cost = 90 }],
            [
                new("van") { Capacity = 50, CostPerDistance = 0.5 },
                new("lorry") { Capacity = 120, Cost = 30, CostPerDistance = 1 },
            ],
            [new(0, 10), new(80, 40), new(130, -30)],
            new() { SameVehicle = seed % 2 == 0 });

        AssertAgreement(instance);
    }

    private static void AssertAgreement(PeriodicInstance instance)
    {
        var expected = Cost(instance, ExactMethod.Routes(instance));
        ExactMethod[] methods =
        [
            instance.MethodFor(Formulation.Auto),
            ExactMethod.ByShape(instance, Calendar.Daily(instance.Workload)),
            ExactMethod.ByShape(instance, Calendar.AsOnePeriod(instance.Workload)),
        ];

        Assert.All(methods, method => Assert.Equal(expected, Cost(instance, method), 1e-4));
    }

    private static double Cost(Instance instance, ExactMethod method)
    {
        var ledger = instance.NewLedger();
        method.Run(new(ledger, Patient.Options.Logger, TestContext.Current.CancellationToken)
        {
            OptionalSolver = new ScipSolver(),
        });
        Assert.True(ledger.IsSettled);
        return ledger.Cost;
    }
}
