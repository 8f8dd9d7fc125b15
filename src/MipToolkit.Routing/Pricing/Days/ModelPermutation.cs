using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing.Branching;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing.Days;

/// <summary>
/// What a renaming of days does to a model: families and choices of schedule trade places, and the problem's own decisions stay.
/// </summary>
internal sealed class ModelPermutation
{
    private readonly MasterLayout _layout;
    private readonly int[] _families;
    private readonly int[] _variables;

    private ModelPermutation(MasterLayout layout, int[] families) =>
        (_layout, _families, _variables) = (layout, families, [.. Enumerable.Range(0, layout.Matrix.ColumnCount)]);

    private bool KeepsTheColumns => _layout.Matrix is var matrix
        && _variables.Distinct().Count() == _variables.Length
        && Keeps(matrix.Costs) && Keeps(matrix.Kinds) && Keeps(matrix.Lower) && Keeps(matrix.Upper);

    private IEnumerable<(int, double)[]> Rows => Enumerable.Range(0, _layout.Matrix.Rows.Count).Select(Describe);

    /// <summary>The variable that takes another's place.</summary>
    public int this[int variable] => _variables[variable];

    /// <summary>Null if some family, stop or schedule has no counterpart.</summary>
    public static ModelPermutation? Of(MasterLayout layout, DayPermutation days)
    {
        var routing = layout.Routing;
        int[] families = [.. routing.Families.Select(family => ImageOf(family, routing, days)?.Index ?? -1)];
        var permutation = new ModelPermutation(layout, families);
        return !families.Contains(-1) && permutation.TryMoveTotals() && permutation.TryMoveSchedules(days) ? permutation : null;
    }

    /// <summary>Those after which the rows, costs and bounds are the same, to the last digit.</summary>
    public static IEnumerable<DayPermutation> ThatKeep(MasterLayout layout, IEnumerable<DayPermutation> permutations)
    {
        var rows = new Lazy<HashSet<(int, double)[]>>(() => new ModelPermutation(layout, []).Rows.ToHashSet(SequenceComparer));
        return permutations.Where(days => Of(layout, days) is { KeepsTheColumns: true } renamed
            && renamed.Rows.All(rows.Value.Contains));
    }

    /// <summary>Whether a node's bounds on decisions and its branches on arcs are the same afterwards.</summary>
    public bool Keeps(Domains domains, IReadOnlySet<ArcRow> branches) =>
        Array.TrueForAll(_layout.Decisions, decision =>
            domains.Lower[decision] == domains.Lower[this[decision]] && domains.Upper[decision] == domains.Upper[this[decision]])
        && branches.All(row => branches.Contains(row with { Families = ImageOf(row.Families) }));

    private static EqualityComparer<(int, double)[]> SequenceComparer { get; } = EqualityComparer<(int, double)[]>.Create(
        (one, other) => one.AsSpan().SequenceEqual(other), terms => terms.Aggregate(0, HashCode.Combine));

    private static RouteFamily? ImageOf(RouteFamily family, RoutingModel routing, DayPermutation days) =>
        routing.FamiliesAt(family.Fleet.Depot).FirstOrDefault(other =>
            other.Fleet == family.Fleet
            && other.Period.Length == family.Period.Length
            && family.Period.Days.All(day => other.Period.Contains(days[day])));

    private IndexSet ImageOf(IndexSet families) => new(families.Members.ToArray().Select(family => _families[family]));

    private bool Keeps<T>(T[] byVariable) => byVariable.SequenceEqual(_variables.Select(image => byVariable[image]));

    // The limits, and then the terms by renamed variable.
    private (int, double)[] Describe(int row)
    {
        var rows = _layout.Matrix.Rows;
        var terms = rows.ColumnsOf(row).ToArray().Select(variable => this[variable]).Zip(rows.ValuesOf(row).ToArray());
        return [(-1, rows.Lower[row]), (-1, rows.Upper[row]), .. terms.Order()];
    }

    private bool TryMoveTotals()
    {
        foreach (var family in _layout.Routing.Families)
        {
            var image = _layout.Routing.Families[_families[family.Index]];
            if (!family.Stops.All(image.Visits.Contains))
            {
                return false;
            }

            (_variables[family.Count.Index], _variables[family.Length.Index]) = (image.Count.Index, image.Length.Index);
            Array.ForEach(family.Stops, stop => _variables[family.Visits[stop].Index] = image.Visits[stop].Index);
        }

        return true;
    }

    private bool TryMoveSchedules(DayPermutation days)
    {
        var follows = _layout.Routing.Follows;
        var lookups = follows.Keys.Select(choice => choice.Demand.ScheduleSet)
            .Distinct()
            .ToDictionary(set => set, set => new ScheduleLookup(set));
        foreach (var ((demand, schedule), variable) in follows)
        {
            if (lookups[demand.ScheduleSet].ImageOf(schedule, days) is not { } image)
            {
                return false;
            }

            _variables[variable.Index] = follows[(demand, image)].Index;
        }

        return true;
    }
}
