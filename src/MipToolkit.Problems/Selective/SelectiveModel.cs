using MipToolkit.Routing.Families;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Problems.Selective;

/// <summary>The selective problem over route families. models/selective.md explains the rows.</summary>
internal static class SelectiveModel
{
    public static RoutingModel Build(SelectiveInstance instance, Calendar calendar)
    {
        var depots = instance.Depots.ToDictionary(depot => depot.Site);
        var shares = instance.Materials.ToDictionary(entry => entry.Material, entry => entry.DepotShare);
        var routing = new RoutingModel(instance.Name, calendar, instance.Fleets.Select(fleet => fleet.Within(DailyLimit(fleet))));
        var open = routing.AddOpening(depots.Keys, depot => depots[depot].Cost == 0);

        routing.FollowSchedules();
        routing.ServeFromOpenDepots(open);
        routing.LimitDailyRoutes(open);
        routing.LimitDailyLoads(open, family => DailyLimit(family.Fleet));

        routing.Model.Minimize(Sum(instance.Depots, depot => depot.Cost * open[depot.Site]) + routing.TravelCost);
        return routing;

        double? DailyLimit(Fleet fleet) => depots[fleet.Depot].Capacity * shares[fleet.Material!];
    }
}
