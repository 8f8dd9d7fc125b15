using MipToolkit.Routing;

namespace MipToolkit.Files;

/// <summary>What the routes of a plan carry, for the formats that state it.</summary>
internal sealed class RouteLoads
{
    private readonly ILookup<string, Demand> _demands;
    private readonly ILookup<Demand, Day> _days;

    public RouteLoads(Workload workload, IEnumerable<Route> routes)
    {
        _demands = workload.Demands.ToLookup(demand => demand.Site.Id);
        _days = routes.SelectMany(Collected, (route, demand) => (Demand: demand, route.Day))
            .ToLookup(visit => visit.Demand, visit => visit.Day);
    }

    /// <summary>The load of one of the plan's routes.</summary>
    public double Of(Route route) => Collected(route).Sum(demand => Load(demand, route.Day, [.. _days[demand]]));

    /// <summary>Visits on days that make no schedule share the amount equally.</summary>
    private static double Load(Demand demand, Day day, HashSet<Day> days) =>
        demand.ScheduleSet.Schedules.FirstOrDefault(schedule => days.SetEquals(schedule.Days)) is { } followed
            ? followed.Split(demand.Amount).First(visit => visit.Day == day).Load
            : demand.Amount / days.Count;

    private IEnumerable<Demand> Collected(Route route) => route.Stops.SelectMany(stop => _demands[stop])
        .Where(demand => route.Material is null || demand.Material is null || demand.Material.Id == route.Material);
}
