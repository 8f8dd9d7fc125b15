using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Columns;

/// <summary>
/// Looks for the best plan among the trips of many plans. Annealing ends with each district as
/// chance leaves it, and the integer solver takes the best that each has had. Nothing here bears on a bound.
/// </summary>
internal static class Recombination
{
    /// <summary>Offers what it finds to the ledger.</summary>
    /// <param name="daily">The problem's model with single days.</param>
    /// <param name="trips">They stay on their days. Those of the best plan join them.</param>
    /// <param name="context">Its cancellation may end the work early.</param>
    public static void Run(RoutingModel daily, IEnumerable<DatedTrip> trips, SolveContext context)
    {
        var ofBestPlan = context.Ledger.Best is { } best ? PlanColumns.Of(best, daily) : [];
        var columns = ofBestPlan.Concat(trips.SelectMany(trip => ColumnsOf(trip, daily))).Distinct();
        context.Solve(new ColumnModel(daily, columns), context.SolveOptions with { IsRelaxationTight = true });
    }

    private static IEnumerable<Column> ColumnsOf(DatedTrip trip, RoutingModel daily) =>
        from family in daily.FamiliesAt(trip.Fleet.Depot)
        where family.Fleet.IsNamedLike(trip.Fleet) && family.Period.Contains(trip.Day)
        let stops = trip.Visits.SelectMany(visit => family.StopsOf(visit.Demand).Where(stop => stop.Load == visit.Load)).ToArray()
        where stops.Length == trip.Visits.Length
        select new Column(family.Index, family.TourAlong(stops));
}
