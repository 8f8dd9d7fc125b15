using MipToolkit.Problems.Planning;
using MipToolkit.Problems.Selective;
using MipToolkit.Routing;
using static MipToolkit.Tests.Problems.Explaining.Street;

namespace MipToolkit.Tests.Problems.Explaining;

public sealed class PlainCauseTests
{
    [Fact]
    public void TheWorstOversizedVisitsAreNamedAndTheRestCounted() => AssertCause(
        AsProdhon(
            With(At(1, 280, Both), At(2, 200, Uneven), At(3, 130, Either), At(4, 121, First), At(5, 240, Both)),
            new() { Capacity = 120 }),
        "\"A2\" needs 150 or more in one visit under every schedule, and the largest vehicle holds 120.",
        "\"A1\" needs 140 a visit, and the largest vehicle holds 120.",
        "\"A3\" needs 130 a visit, and the largest vehicle holds 120.",
        "The same goes for 1 more demand.");

    [Fact]
    public void ALoadWithinTheCheckersToleranceIsNoCause()
    {
        // Two routes may each pass the capacity, and so pass their sum by more than the tolerance.
        var instance = AsProdhon(
            With(At(1, 120.0000009, First), At(2, 120.0000009, First)), new() { Capacity = 120, Count = 2 });

        Assert.True(instance.Check(new([new(new(1), "D", ["A1"]), new(new(1), "D", ["A2"])])).IsFeasible);
        Assert.Empty(instance.NewExplainer().PlainCauses(TestContext.Current.CancellationToken));
        AssertCause(
            AsProdhon(With(At(1, 120.000002, First)), new() { Capacity = 120 }),
            "\"A1\" needs 120.000002 a visit, and the largest vehicle holds 120.");
    }

    [Fact]
    public void ATripCountsDrivingServiceAndUnloading() => AssertCause(
        AsMultiProduct(
            With(At(3, 1, Either, Glass, time: 7)),
            new("V1", D) { MaxTripDuration = 130 },
            new("V2", D) { MaxDayDuration = 100 }),
        "No trip can serve \"glass\" at \"A3\" in time: at best, from \"D\" with \"V1\", a trip lasts 132 or more, "
        + "and the limit is 130.");

    [Fact]
    public void ADetourThatSavesTimeCounts()
    {
        // A2 is 50 away, but 1 + 1 through A1, whose service takes 3. The way back is 4.
        var roads = new Network(Sites[..3], new(Metric.Matrix) { Values = [[0, 1, 50], [1, 0, 1], [4, 50, 0]] });
        var workload = new Workload(1, roads, [At(1, 1, First, time: 3), At(2, 1, First)]);

        Assert.Equal(PlanStatus.Optimal, Solve(AsProdhon(workload, new() { MaxDuration = 9 })).Status);
        AssertCause(
            AsProdhon(workload, new() { MaxDuration = 8 }),
            "No trip can serve \"A2\" in time: at best, from \"D\", a trip lasts 9 or more, and the limit is 8.");
    }

    [Fact]
    public void AFleetIsTooSmallForTheHorizon() => AssertCause(
        AsProdhon(With(At(1, 90, Either), At(2, 90, Either), At(3, 90, Either)), new() { Capacity = 100, Count = 1 }),
        "Over the 2 days of visits, there is 270 to collect, and 1 vehicle with a capacity of 100 can carry 200 "
        + "(100 a day).");

    [Fact]
    public void ADepotsShareIsTooSmallForOneDay() => AssertCause(
        new SelectiveInstance(
            "street",
            With(At(1, 40, First, Glass), At(2, 40, Uneven, Glass), At(3, 100, First, Paper)),
            [new(Glass) { DepotShare = 0.5 }, new(Paper)],
            [new(D) { Capacity = 100 }],
            new()),
        "On day 1, at least 70 of \"glass\" is due under any schedules, and the depot \"D\" takes 50.");

    [Fact]
    public void ServiceTimesAloneOverrunTheRoutes() => AssertCause(
        AsProdhon(With(At(1, 1, First, time: 60), At(2, 1, First, time: 60)), new() { MaxDuration = 100, Count = 1 }),
        "On the one day of visits, the service times alone add up to 120 or more, and the routes of 1 vehicle may "
        + "last 100.");

    [Fact]
    public void NoVehicleMayDrive() => AssertCause(
        AsProdhon(With(At(1, 0, First)), new() { Count = 0 }),
        "\"A1\" needs a visit, and no vehicle may drive: the limits allow 0 routes a day.");

    [Fact]
    public void NoVehicleCarriesAMaterial() => AssertCause(
        AsMultiProduct(
            With(At(1, 30, Either, Glass), At(1, 30, Either, Paper)),
            [new("V1", D) { Capacity = new Dictionary<Material, double> { [Glass] = 0 } }]),
        "There is 30 of \"glass\" to collect, and no vehicle carries it: each holds 0.");

    [Fact]
    public void MaterialsShareTheTrips() => AssertCause(
        AsMultiProduct(With(At(1, 1, Both, Glass), At(1, 1, First, Paper)), [new("V1", D) { MaxTrips = 1 }]),
        "On day 1, the materials need 2 trips or more (1 for \"glass\" and 1 for \"paper\"), and the vehicles may "
        + "make 1.");

    [Fact]
    public void MaterialsShareTheTime() => AssertCause(
        AsMultiProduct(
            With(At(1, 1, First, Glass, time: 50), At(1, 1, First, Paper, time: 50)),
            [new("V1", D) { MaxDayDuration = 100 }]),
        "On the one day of visits, service and unloading alone take 110 or more, and the vehicles may work for 100.");

    [Fact]
    public void ACandidateDepotNeedsAVehicleOnlyIfItCannotOpen()
    {
        var workload = With(At(1, 500, Either));

        Assert.Equal(PlanStatus.Optimal, Solve(AsCollaborative(workload, 500, 10, [new(Sites[1])])).Status);
        Assert.Contains(
            "\"A1\" needs 500 a visit, and the largest vehicle holds 10. Nor can it be a depot: its own amount is 500, "
            + "and its largest size holds 400.",
            Solve(AsCollaborative(workload, 400, 10, new(D), new(Sites[1]))).Notes);
    }

    [Fact]
    public void ARequiredDepotCannotHoldItsOwnAmount() => AssertCause(
        AsCollaborative(With(At(1, 500, Either)), 400, null, new(D), new(Sites[1]) { IsRequired = true }),
        "Depot \"A1\" is required, but its own amount is 500, and its largest size holds 400.");

    [Fact]
    public void ASiteFitsInNoDepot() => AssertCause(
        AsCollaborative(
            With(At(1, 30, Both), At(2, 20, Both), At(3, 90, Both)), 100, null, new(Sites[1]), new(Sites[2])),
        "\"A3\" brings 90 in all, and no depot has room for more than 80 beside its own amount.");

    [Fact]
    public void TheSizesCannotHoldTheVolume() => AssertCause(
        AsCollaborative(With(At(1, 70, Both), At(2, 70, Both), At(3, 70, Both)), 100, null, new(D), new(Sites[6])),
        "The amounts add up to 210, and the 2 candidate depots can hold 200 at the largest size.");

    [Fact]
    public void AChosenFormulationMakesItsOwnProofAndGetsTheSameCause()
    {
        var instance = AsProdhon(With(At(1, 280, Both)), new() { Capacity = 120 });

        var (plain, edges) = (Solve(instance), Solve(instance, Options with { Formulation = Formulation.Edges }));

        Assert.Equal(("inspection", "edges"), (plain.Method.Formulation, edges.Method.Formulation));
        Assert.Equal(plain.Notes, edges.Notes);
    }
}
