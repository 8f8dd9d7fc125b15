using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Cuts;

/// <summary>
/// All families of one material over some days, with what each demand needs on those days under its easiest schedule.
/// Cuts over a group hold however schedules and depots are chosen, so they bite while those are still fractional.
/// </summary>
internal sealed class VisitGroup
{
    private readonly int[] _mostVisits;
    private readonly int _mostLinkedDays;

    private VisitGroup(RoutingModel routing, DemandGraph graph, Period days)
    {
        Graph = graph;
        Families = routing.Families.Where(family => family.Graph == graph && days.Contains(family.Period)).ToHashSet();
        var capacity = Families.Select(family => family.Fleet.Capacity).DefaultIfEmpty().Max();
        Needs = new(graph.Demands, days, capacity, routing.IsOptional);
        _mostVisits = [.. graph.Demands.Select(MostVisits)];
        _mostLinkedDays = DayClasses.MostLinkedDays(graph.Demands, days);

        int MostVisits(Demand demand) =>
            demand.ScheduleSet.Schedules.Max(schedule => schedule.Days.Count(days.Contains));
    }

    public DemandGraph Graph { get; }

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

    /// <summary>The most visits that a node gets on these days.</summary>
    public int MostVisitsTo(int node) => _mostVisits[node];

    /// <summary>
    /// Each such tour uses up two of the nodes' visits. Any two such tours also share a node, so their days differ and
    /// lie in one schedule, which a model without days would not know.
    /// </summary>
    public int MostToursThroughTwoOf(int first, int second, int third) =>
        Math.Min((_mostVisits[first] + _mostVisits[second] + _mostVisits[third]) / 2, _mostLinkedDays);
}
