namespace MipToolkit.Routing.Families;

/// <summary>
/// The renamings of days under which every list of schedules stays the same, shares included. A problem's own rows may
/// still tell such days apart. The search is cut short on a large calendar, which only loses symmetries.
/// </summary>
internal sealed class DaySymmetry
{
    private const int MostDays = 62;
    private const int MostSchedules = 1000;
    private const int MostSteps = 20_000;
    private const int MostPermutations = 200;

    private readonly Day[] _days;
    private readonly ScheduleSet[] _sets;
    private readonly ScheduleLookup[] _lookups;

    // For two days, a hash of the schedules that have both. A symmetry takes each pair to one with the same hash.
    private readonly Dictionary<(Day, Day), int> _ties = [];
    private readonly List<DayPermutation> _permutations = [];
    private int _steps;

    public DaySymmetry(Workload workload)
    {
        _days = [.. Calendar.VisitDays(workload.Demands)];
        _sets = [.. workload.Demands.Select(demand => demand.ScheduleSet).Distinct()];
        _lookups = Array.ConvertAll(_sets, set => new ScheduleLookup(set));
        var isSearched = _days.Length is > 1 and <= MostDays && _sets.Sum(set => set.Schedules.Count) <= MostSchedules;
        if (isSearched)
        {
            HashTies();
            AddSwaps();
        }

        Twins = DaysThatMix();
        if (isSearched)
        {
            AddPermutationsOfTwins([]);
        }

        Orbits = DaysThatMix();
    }

    /// <summary>Every swap of two twins, and then renamings that keep the twins of each period in their order.</summary>
    public IReadOnlyList<DayPermutation> Permutations => _permutations;

    /// <summary>Periods within which any two days can be swapped while all other days stay.</summary>
    public IReadOnlyList<Period> Twins { get; }

    /// <summary>Periods within which some symmetry takes any day to any other.</summary>
    public IReadOnlyList<Period> Orbits { get; }

    private void HashTies()
    {
        var ties =
            from set in _sets.Index()
            from schedule in set.Item.Schedules.DistinctBy(schedule => string.Join(',', schedule.Days.Select(NumberOf).Order()))
            from one in schedule.Split(1)
            from other in schedule.Split(1)
            select (Days: (one.Day, other.Day), Hash: (set.Index, schedule.Days.Count, one.Load, other.Load).GetHashCode());
        foreach (var (days, hash) in ties)
        {
            _ties[days] = unchecked(_ties.GetValueOrDefault(days) + hash);
        }

        static int NumberOf(Day day) => day.Number;
    }

    private void AddSwaps() => _permutations.AddRange(
        from one in _days
        from other in _days
        where one.Number < other.Number && TieOf(one, one) == TieOf(other, other)
        where _days.All(third => third == one || third == other || TieOf(one, third) == TieOf(other, third))
        let swap = DayPermutation.Swapping(one, other)
        where KeepsSchedules(swap)
        select swap);

    /// <param name="images">Those of the first days. The others are tried in turn.</param>
    private void AddPermutationsOfTwins(List<Day> images)
    {
        if (images.Count == _days.Length)
        {
            var permutation = new DayPermutation(_days.Zip(images));
            _permutations.AddRange(permutation.Moved.Any() && KeepsSchedules(permutation) ? [permutation] : []);
            return;
        }

        // Of the twins that are still free, the first stands for all.
        var firstFree = Twins.SelectMany(twins => twins.Days.Except(images).Take(1)).ToList();
        foreach (var image in firstFree.TakeWhile(_ => ++_steps <= MostSteps && _permutations.Count < MostPermutations))
        {
            var day = _days[images.Count];
            images.Add(image);
            if (_days.Zip(images).All(earlier => TieOf(day, earlier.First) == TieOf(image, earlier.Second)))
            {
                AddPermutationsOfTwins(images);
            }

            images.RemoveAt(images.Count - 1);
        }
    }

    private int TieOf(Day one, Day other) => _ties.GetValueOrDefault((one, other));

    private bool KeepsSchedules(DayPermutation permutation) => Array.TrueForAll(_lookups, lookup => lookup.IsKeptBy(permutation));

    private Period[] DaysThatMix()
    {
        var periodOf = _days.ToDictionary(day => day, day => day.Number);
        var moves = _permutations.SelectMany(permutation => permutation.Moved.Select(day => (day, permutation[day])));
        foreach (var (day, image) in moves)
        {
            var (kept, merged) = (periodOf[day], periodOf[image]);
            Array.ForEach(_days, other => periodOf[other] = periodOf[other] == merged ? kept : periodOf[other]);
        }

        return [.. _days.GroupBy(day => periodOf[day], (_, days) => new Period(days))];
    }
}
