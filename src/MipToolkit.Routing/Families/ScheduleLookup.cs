using System.Globalization;

namespace MipToolkit.Routing.Families;

/// <summary>Finds the schedules of a list by their days and shares.</summary>
internal sealed class ScheduleLookup(ScheduleSet set)
{
    private readonly ILookup<string, Schedule> _schedules = set.Schedules.ToLookup(schedule => KeyOf(schedule, day => day));

    /// <summary>The schedule that one turns into, with the same share on each day, or null if the list has none.</summary>
    public Schedule? ImageOf(Schedule schedule, DayPermutation days) =>
        _schedules[KeyOf(schedule, day => days[day])].FirstOrDefault();

    /// <summary>Whether the list is the same after a renaming.</summary>
    public bool IsKeptBy(DayPermutation days) =>
        set.Schedules.All(schedule => schedule.Days.All(day => days[day] == day) || ImageOf(schedule, days) is not null);

    private static string KeyOf(Schedule schedule, Func<Day, Day> rename) => string.Concat(schedule.Split(1)
        .Select(visit => (rename(visit.Day).Number, visit.Load))
        .Order()
        .Select(visit => string.Create(CultureInfo.InvariantCulture, $"{visit.Number}:{visit.Load:R} ")));
}
