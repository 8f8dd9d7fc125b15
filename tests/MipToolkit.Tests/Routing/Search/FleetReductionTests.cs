using MipToolkit.Routing;
using MipToolkit.Routing.Search;

namespace MipToolkit.Tests.Routing.Search;

public sealed class FleetReductionTests
{
    [Fact]
    public void APlanLosesAVehicleOrStaysAsItWas()
    {
        var outcomes = new HashSet<bool>();
        Workbench.ForEach("prodhon", bench =>
        {
            for (var isSpared = true; isSpared;)
            {
                var (before, vehicles) = (new Snapshot(bench.Draft), VehiclesOf(bench.Plan));

                isSpared = new FleetReduction(bench.Rebuilder).TryToSpareAVehicle();

                outcomes.Add(isSpared);
                bench.AssertCheckerAgrees();
                Assert.Equal(isSpared, VehiclesOf(bench.Plan) < vehicles);
                Assert.Equal(isSpared, Workbench.TextOf(before.ToPlan()) != bench.Text);
            }
        });

        Assert.Equal([false, true], outcomes.Order());
    }

    [Fact]
    public void NoRepairTakesMoreVehiclesThanAreAllowed() => Workbench.ForEach("prodhon", bench =>
    {
        var (draft, rebuilder) = (bench.Draft, bench.Rebuilder);
        var allowed = draft.Accounts.VehiclesAllowed = VehiclesOf(bench.Plan);
        for (var step = 0; step < 30; step++)
        {
            rebuilder.Reset();
            new CustomerRemovals(rebuilder).WithNewSchedules();
            if (!rebuilder.Repair(atRandomDepots: true))
            {
                draft.Undo();
            }

            draft.Commit();
            Assert.InRange(VehiclesOf(bench.Plan), 0, allowed);
        }
    });

    private static int VehiclesOf(Plan plan) => plan.Routes
        .GroupBy(route => route.Depot)
        .Sum(routes => routes.CountBy(route => route.Day).Max(day => day.Value));
}
