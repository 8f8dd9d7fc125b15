using System.Numerics;
using static System.FormattableString;

namespace MipToolkit.Files.Sheets.Schedules;

/// <summary>The days of the horizon on which routes may be driven.</summary>
/// <param name="Horizon">The number of all days.</param>
/// <param name="Open">The working days, ascending.</param>
internal sealed record WorkingDays(int Horizon, IReadOnlyList<int> Open)
{
    private const int MostDaysListed = 200_000;

    private readonly HashSet<int> _open = [.. Open];

    public static WorkingDays All(int horizon) => new(horizon, [.. Enumerable.Range(1, horizon)]);

    public bool Has(int day) => _open.Contains(day);

    public int LongestGap(int[] days) => days.Zip([.. days.Skip(1), days[0] + Horizon], (day, next) => next - day).Max();

    /// <summary>
    /// The schedules whose gaps differ by a day at most, the one around the end of the horizon included. If each of them
    /// needs a day off, the visits are spread over the working days alone, and the longest gap is kept short.
    /// </summary>
    /// <exception cref="FormatException">There are none, or too many.</exception>
    public int[][] Spread(long visits)
    {
        if (visits < 1 || visits > Open.Count)
        {
            var room = Open.Count < Horizon ? Invariant($"{Open.Count} working days") : Invariant($"horizon of {Horizon} days");
            throw new FormatException(Invariant($"{visits} visits do not fit the {room}"));
        }

        int[][] even = [.. Evenly((int)visits, All(Horizon).Open).Where(schedule => schedule.All(Has))];
        return even.Length > 0 ? even : [.. Evenly((int)visits, Open).GroupBy(LongestGap).MinBy(alike => alike.Key)!];
    }

    private static IEnumerable<int[]> Evenly(int visits, IReadOnlyList<int> days)
    {
        var turns = days.Count / (int)BigInteger.GreatestCommonDivisor(days.Count, visits);
        return (long)turns * visits > MostDaysListed
            ? throw new FormatException(Invariant($"{visits} visits in {days.Count} days give too many schedules"))
            : Enumerable.Range(0, turns).Select(shift => Enumerable.Range(0, visits)
                .Select(visit => days[((visit * days.Count / visits) + shift) % days.Count]).Order().ToArray());
    }
}
