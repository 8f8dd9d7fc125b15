using MipToolkit.Modeling;
using MipToolkit.Routing;
using MipToolkit.Routing.Families;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Problems.Prodhon;

/// <summary>The Prodhon problem over route families. models/prodhon.md explains the rows.</summary>
internal static class ProdhonModel
{
    public static RoutingModel Build(ProdhonInstance instance, Calendar calendar)
    {
        var (depots, vehicle) = (instance.Depots.ToDictionary(depot => depot.Site), instance.Vehicle);
        var fleets = instance.Fleets.Select(fleet => fleet.Within(depots[fleet.Depot].Capacity));
        var routing = new RoutingModel(instance.Name, calendar, fleets);
        var open = routing.AddOpening(depots.Keys, depot => depots[depot].Cost == 0);

        routing.FollowSchedules();
        if (instance.Rules.SameDepot && depots.Count > 1 && HasRepeatedVisits(instance.Workload))
        {
            routing.ServeFromOneDepot(open.Indices, depot => open[depot]);
        }
        else
        {
            routing.ServeFromOpenDepots(open);
        }

        if (instance.NeedsSeveralDepots)
        {
            routing.Model.AddConstraint("several-depots", Sum(open) >= 2);
        }

        if (instance.LeastOpenDepots > 1)
        {
            routing.Model.AddConstraint("enough-depots", Sum(open) >= instance.LeastOpenDepots);
        }

        routing.LimitDailyRoutes(open);
        routing.LimitDailyLoads(open, family => depots[family.Fleet.Depot].Capacity);
        var needsFleets = vehicle.Cost > 0 || (vehicle.Count is not null && depots.Count > 1);
        routing.Model.Minimize(
            Sum(instance.Depots, depot => depot.Cost * open[depot.Site])
            + (needsFleets ? vehicle.Cost * AddFleets(instance, routing, open) : default)
            + routing.TravelCost);
        return routing;
    }

    private static bool HasRepeatedVisits(Workload workload) =>
        Calendar.Schedules(workload.Demands).Any(schedule => schedule.Days.Count > 1);

    /// <returns>The number of vehicles in all fleets.</returns>
    private static LinearExpression AddFleets(ProdhonInstance instance, RoutingModel routing, VariableSet<Site> open)
    {
        var model = routing.Model;
        var most = instance.Fleets.ToDictionary(
            fleet => fleet.Depot, fleet => Math.Min(fleet.MaxRoutesADay, instance.Workload.Demands.Count));
        var fleets = model.AddVariables("fleet", open.Indices, VariableKind.Integral, depot => (0, most[depot]));

        model.AddConstraints("routes-within-fleet", routing.Families, family =>
            family.Count <= family.Period.Length * fleets[family.Fleet.Depot]);
        model.AddConstraints("fleet-at-open-depot", open.Indices, depot => fleets[depot] <= most[depot] * open[depot]);
        model.AddConstraints("paid-depot-has-fleet", instance.Depots.Where(depot => depot.Cost > 0), depot =>
            fleets[depot.Site] >= open[depot.Site]);
        if (instance.Vehicle.Count is { } count)
        {
            model.AddConstraint("vehicle-count", Sum(fleets) <= count);
        }

        // A period of several days sees only its average day.
        if (instance.Workload.Days.Count > 1)
        {
            model.AddConstraint("enough-vehicles", Sum(fleets) >= instance.LeastVehicles);
        }

        // Vehicles that cost nothing are not worth settling before the routes.
        var isPaid = instance.Vehicle.Cost > 0;
        model.SetBranchingPriority(fleets, isPaid ? BranchingOrder.Fleets : BranchingOrder.Assignments);
        return isPaid ? routing.AddTotal("vehicles", fleets) : Sum(fleets);
    }
}
