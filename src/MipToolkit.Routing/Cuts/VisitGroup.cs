using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Cuts;

/// <summary>
/// All families of one material over some days, with what each demand needs on those days under its easiest schedule.
/// Cuts over a group hold however schedules and depots are chosen, so they bite while those are still fractional.
/// </summary>
internal sealed class VisitGroup
{
    private VisitGroup(RoutingModel routing, DemandGraph graph, Period days)
    {
        (Graph, Days) = (graph, days);
        Families = routing.Families.Where(family => family.Graph == graph && days.Contains(family.Period)).ToHashSet();
        var capacity = Families.Select(family => family.Fleet.Capacity).DefaultIfEmpty().Max();
        Needs = new(graph.Demands, days, capacity, routing.IsOptional);
    }

    public DemandGraph Graph { get; }

    public Period Days { get; }

    public IReadOnlySet<RouteFamily> Families { get; }

    public VisitNeeds Needs { get; }

    /// <summary>For each material: its periods, its day classes and its whole horizon.</summary>
    public static IEnumerable<VisitGroup> Of(RoutingModel routing) => routing.Graphs.SelectMany(graph =>
        routing.PeriodsOf(graph)
            .Concat(routing.Calendar.IsDaily ? DayClasses.Of(graph.Demands) ?? [] : [])
            .Append(new Period(Calendar.VisitDays(graph.Demands)))
            .DistinctBy(days => days.ToString())
            .Select(days => new VisitGroup(routing, graph, days))
            .Where(group => group.Families.Count > 0));
}
