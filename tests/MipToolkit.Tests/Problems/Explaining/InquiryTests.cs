using MipToolkit.Problems.Explaining;
using MipToolkit.Problems.Planning;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;
using MipToolkit.Solvers;
using static MipToolkit.Tests.Problems.Explaining.Street;

namespace MipToolkit.Tests.Problems.Explaining;

public sealed class InquiryTests
{
    // The two days carry 200 of the 195, but no two of the three large visits share a route.
    private static ProdhonInstance Packing => AsProdhon(
        With(At(1, 60, Either), At(2, 5, Either), At(3, 60, Either), At(4, 10, Either), At(5, 60, Either)),
        new() { Capacity = 100, Count = 1, MaxDuration = 500 });

    [Fact]
    public void NamesTheLimitsToLiftAndTheDemandsInConflict() => AssertCause(
        Packing,
        "There is a plan if any one of these is lifted: the vehicle's capacity (100) or the vehicle's count (1).",
        "No plan serves \"A1\" (amount 60), \"A3\" (amount 60) and \"A5\" (amount 60) together, even without the "
        + "other 2 demands.");

    [Fact]
    public void NamesLimitsThatOnlyHelpTogether() => Assert.Equal(
        "There is a plan if the depots' capacity (110) and the depots' maxVehicles (1) are lifted together.",
        Solve(AsProdhon(Packing.Workload, new() { Capacity = 100 }, [new(D) { Capacity = 110, MaxVehicles = 1 }]))
            .Notes[0]);

    [Fact]
    public void ADemandIsNotBlamedForTheLossOfItsDetour()
    {
        // A2 is in time only through A1, so it has no plan on its own. With A1, only the loads conflict.
        double[][] roads =
            [[0, 1, 50, 1, 1], [1, 0, 1, 1, 1], [1, 50, 0, 1, 1], [1, 1, 50, 0, 1], [1, 1, 50, 1, 0]];
        var workload = new Workload(
            2,
            new(Sites[..5], new(Metric.Matrix) { Values = roads }),
            [At(1, 1, Either), At(2, 70, Either), At(3, 60, Either), At(4, 60, Either)]);

        var result = Solve(AsProdhon(workload, new() { Capacity = 100, Count = 1, MaxDuration = 10 }));

        Assert.StartsWith(
            "No plan serves \"A2\" (amount 70), \"A3\" (amount 60) and \"A4\" (amount 60) together",
            result.Notes[^1],
            StringComparison.Ordinal);
    }

    [Fact]
    public void SaysSoWhenTheTimeRunsOut()
    {
        var result = Solve(Packing, Options with { TimeForCause = TimeSpan.Zero });

        Assert.Equal(PlanStatus.Infeasible, result.Status);
        Assert.Equal(["There is no plan, but the search for the cause ran out of time."], result.Notes);
    }

    [Fact]
    public void SaysSoWhenInterrupted() => Assert.Equal(
        ["There is no plan, but the search for the cause was interrupted."],
        new Inquiry(SolverCatalog.All[0], Options, Options.TimeLimit, new(canceled: true))
            .Explain(Packing.NewExplainer()));
}
