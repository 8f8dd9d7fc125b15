namespace MipToolkit.Routing.Families;

/// <summary>
/// Splits the horizon into periods. A model over single days is exact. A model over longer periods adds up their days'
/// rows, so it is a relaxation: smaller, and free of the symmetry between those days.
/// </summary>
internal sealed class Calendar
{
    private readonly ILookup<Material?, Period> _periods;

    /// <param name="workload">The demands.</param>
    /// <param name="periods">Each day that some schedule uses must be in exactly one.</param>
    public Calendar(Workload workload, IReadOnlyList<Period> periods)
    {
        Workload = workload;
        _periods = (
            from demands in workload.Demands.GroupBy(demand => demand.Material)
            let days = new Period(VisitDays(demands))
            from period in periods
            where period.Days.Any(days.Contains)
            select (Material: demands.Key, Period: days.Contains(period) ? period : new(period.Days.Where(days.Contains))))
            .ToLookup(Material? (entry) => entry.Material, entry => entry.Period);
    }

    public Workload Workload { get; }

    public bool IsDaily => _periods.All(periods => periods.All(period => period.Length == 1));

    /// <summary>Over all materials.</summary>
    public int PeriodCount => _periods.Sum(periods => periods.Count());

    public static Calendar Daily(Workload workload) => new(workload, [.. workload.Days.Select(day => new Period([day]))]);

    /// <summary>All of each material's days as one period: the smallest model of all.</summary>
    public static Calendar AsOnePeriod(Workload workload) => new(workload, [new(workload.Days)]);

    public static IEnumerable<Day> VisitDays(IEnumerable<Demand> demands) =>
        Schedules(demands).SelectMany(schedule => schedule.Days).Distinct().OrderBy(day => day.Number);

    public static IEnumerable<Schedule> Schedules(IEnumerable<Demand> demands) =>
        demands.Select(demand => demand.ScheduleSet).Distinct().SelectMany(set => set.Schedules);

    /// <summary>The periods in which the material can be collected. Days that no schedule uses are left out.</summary>
    public IEnumerable<Period> PeriodsOf(Material? material) => _periods[material];
}
