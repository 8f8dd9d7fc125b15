using MipToolkit.Modeling;
using MipToolkit.Routing.Families;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Problems.MultiProduct;

/// <summary>The multi-product problem over route families. models/multiproduct.md explains the rows.</summary>
internal static class MultiProductModel
{
    public static RoutingModel Build(MultiProductInstance instance, Calendar calendar)
    {
        var routing = new RoutingModel(instance.Name, calendar, instance.Fleets);
        var (model, earlier) = (routing.Model, instance.Commitments);

        routing.FollowSchedules();
        var belongs = routing.ServeFromOneDepot(instance.Depots, _ => 1);
        model.AddConstraints(
            "keeps-service-area",
            belongs.Indices.Where(pair => earlier.DepotOf(pair.Site) == pair.Depot),
            pair => belongs[pair] == 1);

        // Materials may split the horizon differently, so each one's periods limit whatever lies within them.
        var windows = routing.Families.Select(family => family.Period)
            .Concat(calendar.IsDaily ? [] : [new(Calendar.VisitDays(instance.Workload.Demands))])
            .DistinctBy(window => window.ToString());
        (MultiProductVehicle Vehicle, Period Window)[] shifts = [.. instance.Vehicles.Cross(windows)];
        model.AddConstraints("trips-a-day", shifts.Where(shift => shift.Vehicle.MaxTrips is not null), shift =>
            Total(shift, family => family.Count)
            <= shift.Window.Days.Sum(day => (double)earlier.TripsLeft(shift.Vehicle, day)!));
        model.AddConstraints("day-duration", shifts.Where(shift => shift.Vehicle.MaxDayDuration is not null), shift =>
        {
            var time = shift.Window.Days.Sum(day => earlier.TimeLeft(shift.Vehicle, day)!.Value + Fleet.Tolerance);
            var taken = Total(shift, family => family.Duration + (instance.Times.UnloadTime * family.Count));
            return new DurationLimit(Math.Max(0, time)).On(taken);
        });

        routing.Budgets.AddRange(
            from shift in shifts
            where shift.Vehicle.MaxDayDuration is not null
            let longest = shift.Window.Days.Max(day => earlier.TimeLeft(shift.Vehicle, day)!.Value)
            select new DailyBudget([.. FamiliesOf(shift)], shift.Window.Length, Widened(longest), IsOfTime: true));
        model.Minimize(routing.TravelCost);
        return routing;

        LinearExpression Total((MultiProductVehicle, Period) shift, Func<RouteFamily, LinearExpression> term) =>
            Sum(FamiliesOf(shift), term);

        IEnumerable<RouteFamily> FamiliesOf((MultiProductVehicle Vehicle, Period Window) shift) =>
            routing.FamiliesAt(shift.Vehicle.Depot)
                .Where(family => family.Fleet.Vehicle == shift.Vehicle.Id && shift.Window.Contains(family.Period));
    }

    // The checker adds a day's times up in another order, which shows in the last digits of a long one.
    private static double Widened(double time) => (Math.Max(0, time) * (1 + 1e-12)) + Fleet.Tolerance;
}
