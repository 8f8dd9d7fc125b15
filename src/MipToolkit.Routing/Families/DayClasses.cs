namespace MipToolkit.Routing.Families;

/// <summary>
/// Sorts days into classes that no schedule visits twice, using only as many classes as the longest schedule has
/// visits. A demand with that many visits then has exactly one in each class, whichever schedule it follows.
/// </summary>
internal static class DayClasses
{
    // This is graph colouring. Real calendars need a few steps, and giving up only weakens a bound.
    private const int MostSteps = 10_000;
    private const int MostDays = 400;

    /// <summary>The classes of all days that the demands may be visited on, or null if none were found.</summary>
    public static IReadOnlyList<Period>? Of(IEnumerable<Demand> demands) =>
        Of([.. Calendar.Schedules(demands)], new(Calendar.VisitDays(demands)));

    /// <summary>The same for some days, as if the schedules had no others.</summary>
    public static IReadOnlyList<Period>? Of(IReadOnlyList<Schedule> schedules, Period period)
    {
        Day[] days = [.. period.Days];
        if (days.Length is 0 or > MostDays)
        {
            return null;
        }

        var companions = days.ToDictionary(
            day => day,
            day => schedules.Where(schedule => schedule.Days.Contains(day)).SelectMany(other => other.Days).ToHashSet());
        var mostVisits = schedules.Max(schedule => schedule.Days.Count(period.Contains));
        List<Day>[] classes = [.. Enumerable.Range(0, mostVisits).Select(_ => new List<Day>())];
        var steps = 0;
        return Place(0) ? [.. classes.Select(members => new Period(members))] : null;

        bool Place(int next)
        {
            if (next == days.Length)
            {
                return true;
            }

            // Trying the smallest class first keeps the classes even, which keeps their summed limits tight.
            foreach (var members in classes.Where(members => !companions[days[next]].Overlaps(members))
                .DistinctBy(members => members.Count == 0 ? null : members)
                .OrderBy(members => members.Count))
            {
                members.Add(days[next]);
                if (++steps <= MostSteps && Place(next + 1))
                {
                    return true;
                }

                members.RemoveAt(members.Count - 1);
            }

            return false;
        }
    }
}
