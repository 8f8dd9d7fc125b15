namespace MipToolkit.Routing.Families;

/// <summary>
/// Splits the horizon into periods for each material. A model over single days is exact. A model over longer periods
/// adds up their days' rows, so it is a relaxation: smaller, and free of the symmetry between days.
/// </summary>
internal sealed class Calendar
{
    // Day classes give tours that are easier to schedule, but repeat the master's rows for every class.
    private const int MostDemandsForDayClasses = 55;

    private readonly ILookup<Material?, Period> _periods;

    private Calendar(Workload workload, Func<IEnumerable<Demand>, IEnumerable<Period>> split)
    {
        Workload = workload;
        _periods = workload.Demands
            .GroupBy(demand => demand.Material)
            .SelectMany(demands => split(demands), (demands, period) => (Material: demands.Key, Period: period))
            .ToLookup(entry => entry.Material, entry => entry.Period);
    }

    public Workload Workload { get; }

    public bool IsDaily => _periods.All(periods => periods.All(period => period.Length == 1));

    public static Calendar Daily(Workload workload)
    {
        var periods = workload.Days.ToDictionary(day => day, day => new Period([day]));
        return new(workload, demands => VisitDays(demands).Select(day => periods[day]));
    }

    /// <summary>Each material's day classes where it has some, and otherwise all its days as one period.</summary>
    public static Calendar WithoutDays(Workload workload) =>
        new(workload, demands => DayClasses.Of(demands) ?? [new Period(VisitDays(demands))]);

    /// <summary>All of each material's days as one period: the smallest model of all.</summary>
    public static Calendar AsOnePeriod(Workload workload) => new(workload, demands => [new(VisitDays(demands))]);

    /// <summary>Day classes for a small workload, and one period for a large one.</summary>
    public static Calendar ToSuit(Workload workload) =>
        workload.Demands.Count <= MostDemandsForDayClasses ? WithoutDays(workload) : AsOnePeriod(workload);

    public static IEnumerable<Day> VisitDays(IEnumerable<Demand> demands) =>
        Schedules(demands).SelectMany(schedule => schedule.Days).Distinct().OrderBy(day => day.Number);

    public static IEnumerable<Schedule> Schedules(IEnumerable<Demand> demands) =>
        demands.Select(demand => demand.ScheduleSet).Distinct().SelectMany(set => set.Schedules);

    /// <summary>The periods in which the material can be collected. Days that no schedule uses are left out.</summary>
    public IEnumerable<Period> PeriodsOf(Material? material) => _periods[material];
}
