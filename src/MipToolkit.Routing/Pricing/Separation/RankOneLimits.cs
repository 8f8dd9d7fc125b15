using System.Collections.Concurrent;
using MipToolkit.Routing.Cuts;

namespace MipToolkit.Routing.Pricing.Separation;

/// <summary>
/// The right-hand sides of a group's rank-1 cuts. No route serves two days, so a cut is rounded down on each day apart.
/// Its limit is the largest sum of those numbers under any schedules of its nodes.
/// </summary>
internal sealed class RankOneLimits
{
    private const int MostSteps = 50_000;
    private const int BitsPerNumerator = 2;

    // Enough for 1,024 kinds, which is more than pricing takes demands.
    private const int BitsPerTerm = 12;

    private readonly int _dayCount;

    // Nodes with the same choice of days are of one kind. A choice lists each schedule's days, by their positions.
    private readonly int[] _kinds;
    private readonly List<int[][]> _choices = [];
    private readonly ConcurrentDictionary<long, int> _known = [];

    public RankOneLimits(VisitGroup group)
    {
        var positions = group.Days.Days.Index().ToDictionary(day => day.Item, day => day.Index);
        var kindsBySet = new Dictionary<ScheduleSet, int>();
        _dayCount = positions.Count;
        _kinds = [.. group.Graph.Demands.Select(demand => KindOf(demand.ScheduleSet))];

        int KindOf(ScheduleSet set)
        {
            if (kindsBySet.TryAdd(set, _choices.Count))
            {
                _choices.Add([.. set.Schedules
                    .Select(schedule => schedule.Days.Where(positions.ContainsKey).Select(day => positions[day]).ToArray())
                    .DistinctBy(days => string.Join(',', days.Order()))
                    .OrderByDescending(days => days.Length)]);
            }

            return kindsBySet[set];
        }
    }

    /// <summary>The most visits that a node gets on the group's days.</summary>
    public int MostVisitsTo(int node) => _choices[_kinds[node]][0].Length;

    /// <param name="nodes">Up to five different nodes.</param>
    /// <param name="numerators">Theirs, each at most 3.</param>
    /// <param name="denominator">At most 7.</param>
    public int Of(ReadOnlySpan<int> nodes, ReadOnlySpan<int> numerators, int denominator)
    {
        Span<int> terms = stackalloc int[nodes.Length];
        var mass = 0;
        for (var place = 0; place < nodes.Length; place++)
        {
            terms[place] = (_kinds[nodes[place]] << BitsPerNumerator) | numerators[place];
            mass += numerators[place] * MostVisitsTo(nodes[place]);
        }

        if (_dayCount == 1)
        {
            return mass / denominator;
        }

        terms.Sort();
        long key = denominator;
        foreach (var term in terms)
        {
            key = (key << BitsPerTerm) | (long)term;
        }

        return _known.TryGetValue(key, out var limit) ? limit : _known[key] = Search(terms.ToArray(), denominator, mass);
    }

    // Tries the nodes' schedules in turn. If that takes too long, the limit is what a single day would allow.
    private int Search(int[] terms, int denominator, int mass)
    {
        var (gathered, best, steps) = (new int[_dayCount], 0, 0);
        Choose(0, mass);
        return steps > MostSteps ? mass / denominator : best;

        // The reach is the sum of all numerators that have been placed or yet may be.
        void Choose(int place, int reach)
        {
            if (place == terms.Length)
            {
                best = Math.Max(best, gathered.Sum(sum => sum / denominator));
                return;
            }

            var (choice, numerator) = (_choices[terms[place] >> BitsPerNumerator], terms[place] % (1 << BitsPerNumerator));
            foreach (var days in choice.TakeWhile(_ => reach / denominator > best && ++steps <= MostSteps))
            {
                Array.ForEach(days, day => gathered[day] += numerator);
                Choose(place + 1, reach - (numerator * (choice[0].Length - days.Length)));
                Array.ForEach(days, day => gathered[day] -= numerator);
            }
        }
    }
}
