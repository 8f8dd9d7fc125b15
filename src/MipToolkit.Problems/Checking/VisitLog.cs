using MipToolkit.Routing;

namespace MipToolkit.Problems.Checking;

/// <summary>Gathers the visits to each demand, matches their days to a schedule, and so finds the loads.</summary>
internal sealed class VisitLog(Findings findings)
{
    private const int MostSchedulesListed = 12;

    private readonly Dictionary<(Demand Demand, Day Day), Trip> _visits = [];
    private readonly Dictionary<ScheduleSet, ILookup<string, Schedule>> _schedulesByDays = [];
    private readonly HashSet<Demand> _excusedDemands = [];
    private readonly HashSet<Site> _excusedSites = [];

    public void Record(Demand demand, Trip trip)
    {
        if (_visits.TryAdd((demand, trip.Day), trip))
        {
            trip.Demands.Add(demand);
            return;
        }

        var earlier = _visits[(demand, trip.Day)];
        findings.Add(
            Rule.RepeatedVisit,
            trip.At(demand.Site.Id),
            $"{trip} visits \"{demand}\", which route {earlier.Number} has already visited that day.");
    }

    /// <summary>Notes a visit whose day is at fault. That is reported, so a broken schedule would be no news.</summary>
    public void Excuse(Demand demand) => _excusedDemands.Add(demand);

    /// <summary>Notes a visit whose material is at fault, which could be meant for any demand of the site.</summary>
    public void Excuse(Site site) => _excusedSites.Add(site);

    /// <summary>Puts each demand's amount on its trips, and tells whether all demands follow a schedule.</summary>
    public bool AssignLoads(IEnumerable<Demand> demands)
    {
        var tripsTo = _visits.ToLookup(visit => visit.Key.Demand, visit => visit.Value);
        var allFollow = true;
        foreach (var demand in demands)
        {
            if (FindSchedule(demand.ScheduleSet, tripsTo[demand].Select(trip => trip.Day)) is { } schedule)
            {
                Load(demand, schedule);
                continue;
            }

            allFollow = false;
            if (!_excusedDemands.Contains(demand) && !_excusedSites.Contains(demand.Site))
            {
                ReportMismatch(demand, [.. tripsTo[demand].OrderBy(trip => trip.Day.Number)]);
            }
        }

        return allFollow;
    }

    private static string InOrder(IEnumerable<Day> days) => string.Join(", ", days.OrderBy(day => day.Number));

    private static string Describe(IReadOnlyCollection<Day> days) => (days.Count == 1 ? "day " : "days ") + InOrder(days);

    private static string Allowed(ScheduleSet set)
    {
        var listed = string.Join(" or ", set.Schedules.Take(MostSchedulesListed).Select(schedule => Describe(schedule.Days)));
        var unlisted = set.Schedules.Count - MostSchedulesListed;
        return unlisted > 0 ? $"{listed}, or {unlisted} more" : listed;
    }

    private Schedule? FindSchedule(ScheduleSet set, IEnumerable<Day> days)
    {
        if (!_schedulesByDays.TryGetValue(set, out var byDays))
        {
            byDays = _schedulesByDays[set] = set.Schedules.ToLookup(schedule => InOrder(schedule.Days));
        }

        return byDays[InOrder(days)].FirstOrDefault();
    }

    private void Load(Demand demand, Schedule schedule)
    {
        var weights = schedule.Shares ?? [.. schedule.Days.Select(_ => 1.0)];
        var whole = weights.Sum();
        foreach (var (day, weight) in schedule.Days.Zip(weights))
        {
            _visits[(demand, day)].Load += demand.Amount * weight / whole;
        }
    }

    private void ReportMismatch(Demand demand, List<Trip> trips)
    {
        var place = new Place(Site: demand.Site.Id);
        if (trips.Count == 0)
        {
            findings.Add(Rule.UnservedDemand, place, $"No route visits \"{demand}\".");
            return;
        }

        var (days, set) = (Describe([.. trips.Select(trip => trip.Day)]), demand.ScheduleSet);
        findings.Add(
            Rule.Schedule,
            place,
            $"\"{demand}\" is visited on {days} ({Trip.List(trips)}), but \"{set}\" allows only {Allowed(set)}.");
    }
}
