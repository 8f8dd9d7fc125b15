using System.Collections.Immutable;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing.Branching;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing.Days;

/// <summary>Translates from one problem's model in a coarse calendar to its model in a finer one.</summary>
internal sealed class CalendarMap
{
    private readonly MasterLayout _coarse;
    private readonly MasterLayout _fine;

    // By fine family: the coarse one that it is part of, and where that one's stops are among its own, or -1.
    private readonly RouteFamily[] _wholes;
    private readonly int[][] _stops;
    private readonly ILookup<int, RouteFamily> _parts;
    private readonly (int Coarse, int Fine)[] _sameDecisions;

    public CalendarMap(MasterLayout coarse, MasterLayout fine)
    {
        (_coarse, _fine) = (coarse, fine);
        var families = fine.Routing.Families;
        _wholes = [.. families.Select(part => coarse.Routing.FamiliesAt(part.Fleet.Depot)
            .Single(whole => whole.Fleet == part.Fleet && whole.Period.Contains(part.Period)))];
        _stops = [.. families.Select(part =>
            Array.ConvertAll(_wholes[part.Index].Stops, stop => Array.IndexOf(part.Stops, stop)))];
        _parts = families.ToLookup(part => _wholes[part.Index].Index);
        _sameDecisions = [.. OwnDecisions(coarse).Join(
            OwnDecisions(fine), one => one.Name, other => other.Name, (one, other) => (one.Variable, other.Variable))];
    }

    public IndexSet FamiliesFor(IndexSet families) => IndexSet.Of(families.Members.ToArray().SelectMany(whole => _parts[whole]));

    /// <summary>The same bounds on the problem's own decisions, and none of the schedules that are ruled out.</summary>
    public IEnumerable<Decision> DecisionsFor(Domains domains) => _sameDecisions
        .Select(same => new Decision(same.Fine, domains.Lower[same.Coarse], domains.Upper[same.Coarse]))
        .Where(bounds => bounds.Lower > _fine.Matrix.Lower[bounds.Variable] || bounds.Upper < _fine.Matrix.Upper[bounds.Variable])
        .Concat(_coarse.Routing.Follows
            .Where(choice => !domains.Allow(choice.Value))
            .Select(choice => new Decision(_fine.Routing.Follows[choice.Key].Index, 0, 0)));

    /// <summary>The rows with the same names. This is a guess at which lazy rows the finer master will need.</summary>
    public IEnumerable<ModelRow> RowsFor(IEnumerable<ModelRow> rows)
    {
        var names = rows.Select(row => _coarse.Routing.Model.RowName(row.Index)).ToHashSet();
        return _fine.Rows.Where(row => names.Contains(_fine.Routing.Model.RowName(row.Index)));
    }

    /// <summary>The route in each part of its family that can drive it.</summary>
    public IEnumerable<MasterColumn> ColumnsFor(MasterColumn column) =>
        from part in _parts[column.Family.Index]
        let stops = Array.ConvertAll(column.Stops, stop => _stops[part.Index][stop])
        where !stops.Contains(-1)
        select new MasterColumn(part, stops);

    public RouteSpace SpaceFor(RouteSpace space) => new(
        Array.ConvertAll(_wholes, whole => space.Arcs[whole.Index]),
        _fine.Routing.Families.DistinctBy(part => part.Graph)
            .ToImmutableDictionary(part => part.Graph, part => space.Neighbourhoods[_wholes[part.Index].Graph]),
        space.Pools is { } pools ? [.. _wholes.Zip(_stops, (whole, stops) => pools[whole.Index].Renumbered(stops))] : null);

    // A name means the same in every calendar. Users' ids can make two names alike, and such decisions are left out.
    private static IEnumerable<(string Name, int Variable)> OwnDecisions(MasterLayout layout) => layout.Decisions
        .Except(layout.Schedules)
        .GroupBy(layout.Routing.Model.Columns.NameOf)
        .Where(namesakes => namesakes.Count() == 1)
        .Select(namesakes => (namesakes.Key, namesakes.Single()));
}
