using MipToolkit.Routing;

namespace MipToolkit.Problems.Explaining;

/// <summary>What some demands ask of one day, or of the whole horizon, whichever schedules they follow.</summary>
/// <param name="Day">The day, or null for the horizon.</param>
/// <param name="Days">The number of days on which the visits may fall.</param>
/// <param name="Demands">The number of demands that must be visited.</param>
/// <param name="Load">The least load.</param>
/// <param name="ServiceTime">The least time at the stops.</param>
internal sealed record Burden(Day? Day, int Days, int Demands, double Load, double ServiceTime)
{
    /// <summary>No plan has more routes than this for the burden, nor uses more of the depots' daily limits.</summary>
    public double MostRoutes => (double)Days * Demands;

    /// <summary>Opens a sentence.</summary>
    public string When => Day is { } day ? $"On day {day}"
        : Days == 1 ? "On the one day of visits"
        : $"Over the {Days} days of visits";

    /// <summary>The horizon, and then each day that some demand cannot avoid.</summary>
    public static IEnumerable<Burden> Of(IEnumerable<Demand> demands)
    {
        var groups = demands
            .GroupBy(demand => demand.ScheduleSet, (set, members) => (
                set.Schedules,
                Count: members.Count(),
                Amount: members.Sum(demand => demand.Amount),
                Time: members.Sum(demand => demand.ServiceTime)))
            .ToList();
        if (groups.Count == 0)
        {
            return [];
        }

        var horizon = new Burden(
            null,
            groups.SelectMany(group => group.Schedules).SelectMany(schedule => schedule.Days).Distinct().Count(),
            groups.Sum(group => group.Count),
            groups.Sum(group => group.Amount),
            groups.Sum(group => group.Time * group.Schedules.Min(schedule => schedule.Days.Count)));
        var days =
            from alike in groups
            from shares in alike.Schedules.SelectMany(schedule => schedule.Split(1)).GroupBy(visit => visit.Day)
            where shares.Count() == alike.Schedules.Count
            group (alike.Count, Load: alike.Amount * shares.Min(visit => visit.Load), alike.Time) by shares.Key into day
            orderby day.Key.Number
            select new Burden(
                day.Key, 1, day.Sum(part => part.Count), day.Sum(part => part.Load), day.Sum(part => part.Time));
        return days.Prepend(horizon);
    }

    /// <summary>The horizon's cause if it has one, and else those of the worst days.</summary>
    public static IEnumerable<string> Causes(
        IEnumerable<Demand> demands, Func<Burden, (double Excess, string Sentence)?> judge)
    {
        var causes = Of(demands).Select(judge).ToList();
        return causes is [{ } ofHorizon, ..]
            ? [ofHorizon.Sentence]
            : Words.WorstFew(causes.OfType<(double, string)>(), "day");
    }

    /// <summary>A daily room, and what it comes to over the days.</summary>
    public string Total(double daily) =>
        Words.Number(Days * daily) + (Days == 1 ? "" : $" ({Words.Number(daily)} a day)");
}
