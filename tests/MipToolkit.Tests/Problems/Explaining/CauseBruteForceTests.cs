using MipToolkit.Problems;
using MipToolkit.Problems.Collaborative;
using MipToolkit.Problems.Explaining;
using MipToolkit.Problems.MultiProduct;
using MipToolkit.Problems.Planning;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Problems.Selective;
using MipToolkit.Routing;
using MipToolkit.Tests.Problems.Collaborative;
using MipToolkit.Tests.Problems.MultiProduct;
using MipToolkit.Tests.Problems.Oracles;
using MipToolkit.Tests.Problems.Prodhon;
using MipToolkit.Tests.Problems.Selective;

namespace MipToolkit.Tests.Problems.Explaining;

public sealed class CauseBruteForceTests
{
    public static TheoryData<string> Problems => [.. TinyProblem.All.Keys];

    [Theory]
    [MemberData(nameof(Problems))]
    public void AFeasibleInstanceHasNoPlainCause(string problem) => Assert.All(
        Cases(problem, areFeasible: true),
        instance => Assert.Empty(instance.NewExplainer().PlainCauses(TestContext.Current.CancellationToken)));

    [Theory]
    [MemberData(nameof(Problems))]
    public void AnInfeasibleInstanceGetsACauseAndItsNamedDemandsHaveNoPlan(string problem) =>
        Assert.All(Cases(problem, areFeasible: false), instance =>
        {
            var result = Street.Solve(instance);

            TestContext.Current.TestOutputHelper?.WriteLine(string.Join('\n', result.Notes));
            Assert.Equal(PlanStatus.Infeasible, result.Status);
            Assert.NotEmpty(result.Notes);
            Assert.All(result.Notes, note => Assert.DoesNotMatch("search for the cause|∞|Infinity|NaN", note));
            if (result.Notes[^1].StartsWith("No plan serves", StringComparison.Ordinal))
            {
                var all = ((PeriodicInstance)instance).Workload;
                var named = all.Demands.Where(
                    demand => result.Notes[^1].Contains(Words.Name(demand), StringComparison.Ordinal));
                Assert.False(BestWith(instance, new(all.Days.Count, all.Network, named)).IsPossible);
            }
        });

    private static IEnumerable<Instance> Cases(string problem, bool areFeasible) =>
        from seed in TinyProblem.Seeds
        let tiny = TinyProblem.All[problem].Case(seed)
        where tiny.Best.IsPossible == areFeasible
        select tiny.Instance;

    private static Priced BestWith(Instance instance, Workload workload) => instance switch
    {
        SelectiveInstance old =>
            new SelectiveBruteForce(new(old.Name, workload, old.Materials, old.Depots, old.Vehicle)).Solve(),
        ProdhonInstance old =>
            new ProdhonBruteForce(new(old.Name, workload, old.Depots, old.Vehicle, old.Rules)).Solve(),
        MultiProductInstance old => new MultiProductBruteForce(
            new(old.Name, workload, old.Materials, old.Depots, old.Vehicles, old.Times)).Solve(),
        CollaborativeInstance old => new CollaborativeBruteForce(
            new(old.Name, workload, old.Depots, old.DepotSizes, old.VehicleTypes, old.Levels, old.Rules)).Solve(),
        _ => throw new ArgumentException($"No brute force for {instance.Problem}."),
    };
}
