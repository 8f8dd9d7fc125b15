using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Cuts;

/// <summary>
/// What each node needs at the least on some days, and from that, how often routes must enter a set of nodes. No route
/// serves two day classes, so the routes that a load needs may also be rounded up in each class and then added. Each list
/// of schedules has classes of its own, and the best of them counts.
/// </summary>
internal sealed class VisitNeeds
{
    private const int MostSplits = 4;

    private readonly double _capacity;
    private readonly int[] _visits;
    private readonly DayCounts _dayCounts;

    // For each way to split the days, where its periods end among a node's loads.
    private readonly int[] _splitEnds;

    // For each node: its load on all the days, and then in each class of each split.
    private readonly double[][] _loads;
    private readonly double[] _shares;

    // Sets are told apart by the exclusive or of their nodes' keys. A collision would only lose a cut.
    private readonly long[] _keys;

    /// <param name="demands">The nodes, all of one material.</param>
    /// <param name="days">The days.</param>
    /// <param name="capacity">The most that a route carries.</param>
    /// <param name="isOptional">Whether a demand may go without visits.</param>
    public VisitNeeds(IReadOnlyList<Demand> demands, Period days, double capacity, Func<Demand, bool> isOptional)
    {
        List<IReadOnlyList<Period>> splits = [[days], .. SplitsOf(days, demands)];
        var periods = splits.SelectMany(split => split).ToList();
        _splitEnds = [.. splits.Select((_, last) => splits.Take(last + 1).Sum(split => split.Count))];
        var random = new Random(0);
        _capacity = capacity + Fleet.Tolerance;
        _visits = [.. demands.Select(demand => (int)Least(demand, days, _ => 1))];
        _dayCounts = new(demands, days, isOptional);
        _loads = [.. demands.Select(demand => periods.Select(period => Least(demand, period, load => load)).ToArray())];
        _shares = Array.ConvertAll(_loads, loads => loads[0] / _capacity);
        _keys = Array.ConvertAll(_loads, _ => random.NextInt64());

        double Least(Demand demand, Period period, Func<double, double> measure) => isOptional(demand)
            ? 0
            : demand.ScheduleSet.Schedules.Min(schedule => schedule.Split(demand.Amount)
                .Where(visit => period.Contains(visit.Day))
                .Sum(visit => measure(visit.Load)));
    }

    /// <summary>Whether some node is visited whatever is decided.</summary>
    public bool AreCertain => Array.Exists(_visits, count => count > 0);

    /// <summary>The least load of each node, as a share of the vehicle.</summary>
    public ReadOnlySpan<double> Shares => _shares;

    public double TotalShare => _shares.Sum();

    /// <summary>Any load as a share of the vehicle.</summary>
    public double ShareOf(double load) => load / _capacity;

    public double LeastEntries(IEnumerable<int> nodes)
    {
        var set = new Tally(this);
        return nodes.Max(set.EntriesWith);
    }

    /// <summary>Sets of nodes that routes enter less often than they must, the deepest cuts first.</summary>
    public IEnumerable<CapacityCut> Separate(SupportGraph support, double leastViolation)
    {
        var seen = new HashSet<long>();
        return Enumerable.Range(0, AreCertain ? _loads.Length : 0)
            .SelectMany(seed => WorstSetsFrom(seed, support, seed % 2 == 0 ? _shares : null))
            .Where(found => found.Violation >= leastViolation && seen.Add(found.Key))
            .OrderByDescending(found => CapacityCut.Depth(found.Violation, found.Size))
            .Select(found => new CapacityCut([.. found.Grown.Take(found.Size).Order()], found.Entries));
    }

    // The classes of all schedules together, and then those of the lists that most demands have.
    private static IEnumerable<IReadOnlyList<Period>> SplitsOf(Period days, IReadOnlyList<Demand> demands) => demands
        .CountBy(demand => demand.ScheduleSet)
        .OrderByDescending(set => set.Value)
        .Select(set => set.Key.Schedules)
        .Prepend([.. Calendar.Schedules(demands)])
        .Take(days.Length > 1 ? 2 * MostSplits : 0)
        .Select(schedules => DayClasses.Of(schedules, days) ?? [])
        .Where(classes => classes.Count > 1)
        .DistinctBy(classes => string.Join(' ', classes))
        .Take(MostSplits);

    // Sets of all sizes are needed, so the worst of each order of magnitude is kept.
    private Found[] WorstSetsFrom(int seed, SupportGraph support, double[]? needs)
    {
        var (grown, worst) = (new List<int>(), new Found[int.Log2(_loads.Length) + 1]);
        var (set, key) = (new Tally(this), 0L);
        foreach (var (node, inflow) in support.Grow(seed, needs))
        {
            grown.Add(node);
            key ^= _keys[node];
            var entries = set.EntriesWith(node);
            if (entries - inflow > worst[int.Log2(grown.Count)].Violation + 1e-9)
            {
                worst[int.Log2(grown.Count)] = new(grown, grown.Count, key, entries, entries - inflow);
            }
        }

        return worst;
    }

    private readonly record struct Found(List<int> Grown, int Size, long Key, double Entries, double Violation);

    /// <summary>The needs of a growing set.</summary>
    private sealed class Tally(VisitNeeds needs)
    {
        private readonly double[] _loads = new double[needs._loads[0].Length];
        private double _entries;
        private uint _listsMet;

        /// <summary>Adds a node, and returns how often routes must now enter the set.</summary>
        public double EntriesWith(int node)
        {
            var (period, loads) = (0, needs._loads[node]);
            _entries = Math.Max(_entries, Math.Max(needs._visits[node], needs._dayCounts.Meet(node, ref _listsMet)));
            foreach (var end in needs._splitEnds)
            {
                var routes = 0.0;
                for (; period < end; period++)
                {
                    _loads[period] += loads[period];
                    routes += CapacityCut.RoutesFor(_loads[period], needs._capacity);
                }

                _entries = Math.Max(_entries, routes);
            }

            return _entries;
        }
    }
}
