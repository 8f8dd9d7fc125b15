using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Cuts;

/// <summary>
/// The fewest days on which one or the other of two demands is visited. Two visits three days apart and three on every second
/// day take four days together, which neither does alone.
/// </summary>
internal sealed class DayCounts
{
    private const int MostLists = 32;
    private const int MostSchedules = 200;

    // For each node, the number of its list of schedules, or -1 if that is rare or long, or the demand optional.
    private readonly int[] _lists;
    private readonly int[][] _together;

    public DayCounts(IReadOnlyList<Demand> demands, Period days, Func<Demand, bool> isOptional)
    {
        var lists = demands.CountBy(demand => demand.ScheduleSet)
            .OrderByDescending(list => list.Value)
            .Select(list => list.Key)
            .Where(list => days.Length > 1 && list.Schedules.Count <= MostSchedules)
            .Take(MostLists)
            .ToList();
        _lists = [.. demands.Select(demand => isOptional(demand) ? -1 : lists.IndexOf(demand.ScheduleSet))];
        _together = [.. lists.Select(one => lists.Select(other => Fewest(one, other)).ToArray())];

        int Fewest(ScheduleSet one, ScheduleSet other) => one == other ? 0 : one.Schedules.Min(first =>
            other.Schedules.Min(second => first.Days.Union(second.Days).Count(days.Contains)));
    }

    /// <summary>The most of these numbers between a node and the nodes met so far, which it then joins.</summary>
    /// <param name="node">The node.</param>
    /// <param name="listsMet">A bit for each list among those nodes.</param>
    public int Meet(int node, ref uint listsMet)
    {
        var (list, most) = (_lists[node], 0);
        if (list >= 0 && (listsMet & (1U << list)) == 0)
        {
            for (var other = 0; other < _together.Length; other++)
            {
                most = (listsMet & (1U << other)) == 0 ? most : Math.Max(most, _together[list][other]);
            }

            listsMet |= 1U << list;
        }

        return most;
    }
}
