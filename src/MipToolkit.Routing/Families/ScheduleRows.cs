using MipToolkit.Modeling;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Routing.Families;

/// <summary>The rows that make the families' visits add up to one schedule for each demand.</summary>
internal static class ScheduleRows
{
    /// <returns>For each demand with a choice and each of its schedules, the variable that chooses it.</returns>
    public static Dictionary<(Demand, Schedule), Variable> Add(RoutingModel routing, Func<Demand, LinearExpression> isServed)
    {
        var model = routing.Model;
        var patterns = routing.Graphs
            .SelectMany(graph => Enumerable.Range(0, graph.Size).SelectMany(node => Patterns(routing, graph, node)))
            .ToLookup(pattern => pattern.Demand);
        var choosing = patterns.Where(options => options.Count() > 1).ToList();
        var follows = model.AddBinaries("follows", choosing.SelectMany(options => options));
        model.SetBranchingPriority(follows, BranchingOrder.Schedules);

        model.AddConstraints(
            "one-schedule",
            choosing.Select(options => options.Key),
            demand => Sum(patterns[demand], pattern => follows[pattern]) == isServed(demand));

        var due = patterns.SelectMany(options => options)
            .SelectMany(pattern => pattern.Visits, (pattern, visit) => (Visit: visit, Pattern: pattern))
            .ToLookup(entry => entry.Visit, entry => entry.Pattern);
        var made = routing.Families
            .SelectMany(
                family => family.Stops,
                (family, stop) => (Visit: (family.Period, stop), Times: family.Visits[stop]))
            .ToLookup(entry => entry.Visit, entry => entry.Times);
        model.AddConstraints(
            "visited-as-scheduled",
            due.Select(visit => visit.Key),
            visit => Sum(made[visit])
                == Sum(due[visit], pattern => follows.Contains(pattern) ? follows[pattern] : isServed(pattern.Demand)));
        return follows.Indices
            .SelectMany(pattern => pattern.Schedules, (pattern, schedule) => ((pattern.Demand, schedule), follows[pattern]))
            .ToDictionary();
    }

    // Schedules that make the same stops in the same periods are one choice. That is what removes the symmetry.
    private static IEnumerable<Pattern> Patterns(RoutingModel routing, DemandGraph graph, int node) =>
        graph.Demands[node].ScheduleSet.Schedules.Distinct().GroupBy(
            schedule => routing.PeriodsOf(graph)
                .SelectMany(
                    period => graph.StopsOf(node, schedule, period).OrderBy(stop => stop.Load),
                    (period, stop) => (period, stop))
                .ToArray(),
            (visits, schedules) => new Pattern(graph.Demands[node], [.. schedules], visits),
            EqualityComparer<(Period, Stop)[]>.Create((one, other) => one!.SequenceEqual(other!), visits => visits.Length));

    private sealed record Pattern(Demand Demand, Schedule[] Schedules, (Period Period, Stop Stop)[] Visits)
    {
        public override string ToString() => $"{Demand},{Schedules[0]}";
    }
}
