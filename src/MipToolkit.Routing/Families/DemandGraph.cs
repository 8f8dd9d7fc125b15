namespace MipToolkit.Routing.Families;

/// <summary>The demands of one material as numbered nodes, with the distances between them.</summary>
internal sealed class DemandGraph(Network network, IEnumerable<Demand> demands)
{
    private readonly Demand[] _demands = [.. demands];
    private double? _longestDistance;
    private bool? _hasWholeDistances;
    private bool? _isSymmetric;

    public IReadOnlyList<Demand> Demands => _demands;

    /// <summary>The number of demands. As a node, it stands for the depot of whichever route is meant.</summary>
    public int Size => _demands.Length;

    public Network Network => network;

    /// <summary>The distances between demands, row by row.</summary>
    public ReadOnlySpan<double> Distances => Table;

    public double LongestDistance => _longestDistance ??= Table.Max();

    public bool HasWholeDistances => _hasWholeDistances ??= Array.TrueForAll(Table, double.IsInteger);

    public bool IsSymmetric => _isSymmetric ??= Enumerable.Range(0, Size).All(one =>
        Enumerable.Range(0, one).All(other => Table[(one * Size) + other] == Table[(other * Size) + one]));

    private double[] Table => field ??=
        [.. from start in Demands from end in Demands select start == end ? 0 : network.Distance(start.Site, end.Site)];

    /// <summary>The stops that any schedule has in the period.</summary>
    public IEnumerable<Stop> StopsIn(Period period) =>
        Enumerable.Range(0, Size)
            .SelectMany(node =>
                Demands[node].ScheduleSet.Schedules.SelectMany(schedule => StopsOf(node, schedule, period)))
            .Distinct();

    /// <summary>The stops that one schedule has in the period.</summary>
    public IEnumerable<Stop> StopsOf(int node, Schedule schedule, Period period) =>
        schedule.Split(Demands[node].Amount)
            .Where(visit => period.Contains(visit.Day))
            .Select(visit => new Stop(Demands[node], node, visit.Load));
}
