using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Pricing.Days;

/// <summary>
/// The calendars that a tree's nodes pass through, each with an engine that is built when a node first needs it. Each rung
/// splits periods of the one before, and the last is daily.
/// </summary>
internal sealed class CalendarLadder : IDisposable
{
    private const int MostTwinsToTakeAtOnce = 3;

    // This takes about a second. Symmetries beyond it go unused.
    private const int MostNonzerosToCompare = 3_000_000;

    private readonly Func<Calendar, RoutingModel> _build;
    private readonly int _firstRungToSplitOn;
    private readonly Lazy<Engine?>[] _engines;
    private readonly Lazy<DayPermutation[]> _symmetries;

    /// <param name="build">Builds the problem's model for a calendar.</param>
    /// <param name="first">The calendar of the root: one period, or single days.</param>
    /// <param name="context">For the engines.</param>
    public CalendarLadder(Func<Calendar, RoutingModel> build, Calendar first, SolveContext context)
    {
        var (workload, symmetry) = (first.Workload, new DaySymmetry(first.Workload));
        var (orbits, twins) = (new Calendar(workload, symmetry.Orbits), new Calendar(workload, symmetry.Twins));
        Calendar[] all = first.IsDaily ? [first] : [first, orbits, twins, Calendar.Daily(workload)];
        Calendar[] rungs = [.. all.DistinctBy(calendar => calendar.PeriodCount)];
        (_build, First) = (build, new(build(first), context));
        _engines = Array.ConvertAll(rungs, rung => new Lazy<Engine?>(() => rung == first ? First : TryBuild(rung)));
        _symmetries = new(() => [.. ThatKeepTheDailyModel(symmetry.Permutations)]);
        RungOfOrbits = RungOf(orbits);
        _firstRungToSplitOn = symmetry.Twins.Count <= MostTwinsToTakeAtOnce ? RungOf(twins) : 0;

        int RungOf(Calendar calendar) => Array.FindIndex(rungs, rung => rung.PeriodCount >= calendar.PeriodCount);
    }

    public Engine First { get; }

    /// <summary>From this rung on, the linear programme is as tight as the daily one, which has a symmetric optimum.</summary>
    public int RungOfOrbits { get; }

    /// <summary>Renamings of days that turn every plan into a plan of the same cost.</summary>
    public IReadOnlyList<DayPermutation> Symmetries => _symmetries.Value;

    /// <summary>The engine of a rung. It is null beyond the last, and where the model would be too large.</summary>
    public Engine? this[int rung] => rung < _engines.Length ? _engines[rung].Value : null;

    /// <summary>With few periods of twins, their model is hardly larger, and its branches are much stronger.</summary>
    public bool IsWorthLeavingAtOnce(int rung) => rung < _firstRungToSplitOn;

    public RoutingModel Build(Calendar calendar) => _build(calendar);

    public void Dispose()
    {
        First.Dispose();
        Array.ForEach(_engines[1..], engine => (engine.IsValueCreated ? engine.Value : null)?.Dispose());
    }

    private Engine? TryBuild(Calendar calendar)
    {
        try
        {
            return new(_build(calendar), First);
        }
        catch (ModelTooLargeException)
        {
            return null;
        }
    }

    private IEnumerable<DayPermutation> ThatKeepTheDailyModel(IEnumerable<DayPermutation> permutations) =>
        _engines[^1].Value?.Layout is not { } daily ? [] : ModelPermutation.ThatKeep(
            daily, permutations.Take(MostNonzerosToCompare / (1 + daily.Routing.Model.Rows.Columns.Length)));
}
