using MipToolkit.Files.Tables;
using MipToolkit.Problems;
using MipToolkit.Problems.Cubes;
using MipToolkit.Routing;

namespace MipToolkit.Files.Csv;

/// <summary>Reads a plan with one row a stop. The instance, if given, supplies what goes without saying.</summary>
internal sealed class PlanCsvReader(Instance? instance)
{
    private readonly bool _hasOneDay = instance is PeriodicInstance { Workload.Days.Count: 1 } or CubesInstance { Days: 1 };
    private readonly IReadOnlyList<string> _candidates = instance is null ? [] : Conventions.Of(instance).DepotIds;
    private readonly RouteEnds _ends = new(instance);
    private readonly PlanIds _spelling = new(instance);

    /// <summary>Faulty cells are all reported first, since routes that lack their rows would seem to have faults too.</summary>
    public Plan Read(CsvTable table)
    {
        var faults = new Faults(table.Path, warn: null);
        var rows = table.ReadRows(faults);
        var stops = rows.Where(IsOfRoute).Select(row => (Row: row, Route: RouteOf(row, faults))).ToList();
        var plan = new Plan([])
        {
            Depots = [.. rows.Select(row => faults.Try(() => ReadDepot(row))).OfType<OpenDepot>().Distinct()],
            GlassSwaps = DaysIn(rows, Column.GlassSwap, faults),
            PaperTrips = DaysIn(rows, Column.PaperTrip, faults),
            Claim = faults.Try(() => Agreed(rows, Column.Objective)?.Claim()),
            InstanceName = faults.Try(() => Agreed(rows, Column.Instance)?[Column.Instance]),
        };
        faults.ThrowIfAny();
        Route[] routes =
        [
            .. from stop in stops
               group stop.Row by stop.Route into own
               from load in faults.Try(() => ByLoad([.. own])) ?? []
               let route = faults.Try(() => ReadRoute(own.Key.Day, own.Key.Depot, InOrder(load)))
               where route is not null
               select route,
        ];
        faults.ThrowIfAny();
        return _spelling.Spell(plan with { Routes = routes });
    }

    private static bool IsOfRoute(CsvRow row) => row[Column.Site] is not null
        || ((row[Column.Size] ?? row[Column.GlassSwap] ?? row[Column.PaperTrip]) is null
            && (row[Column.Day] ?? row[Column.Route] ?? row[Column.Order]) is not null);

    /// <summary>A day may be repeated in each row of its route.</summary>
    private static Day[] DaysIn(List<CsvRow> rows, Column column, Faults faults) =>
    [
        .. rows.Where(row => row[column] is not null)
            .Select(row => faults.Try(() => new Day(row.Integer(column)!.Value)))
            .Distinct(),
    ];

    /// <summary>The first row that fills a column which holds one value for the whole plan.</summary>
    private static CsvRow? Agreed(List<CsvRow> rows, Column column) =>
        rows.Where(row => row[column] is not null).DistinctBy(row => row[column]).ToList() switch
        {
            [var first, var other, ..] => throw other.Error(
                column, $"holds one value for the whole plan, but has \"{first[column]}\" and \"{other[column]}\""),
            var agreed => agreed.FirstOrDefault(),
        };

    /// <summary>Each material and vehicle may number its own routes, so a blank one has no clear route.</summary>
    private IEnumerable<List<CsvRow>> ByLoad(List<CsvRow> rows)
    {
        foreach (var column in (Column[])[Column.Material, Column.Vehicle])
        {
            if (rows.Find(row => row[column] is null) is { } blank && rows.Exists(row => row[column] is not null))
            {
                throw blank.Error(column, "is empty, but filled in other rows of the route");
            }
        }

        return rows.GroupBy(
            row => (_spelling.Material(row[Column.Material]), _spelling.Vehicle(row[Column.Vehicle])), (_, own) => own.ToList());
    }

    private static List<CsvRow> InOrder(List<CsvRow> rows)
    {
        var seen = new HashSet<int>();
        return rows.Find(row => row.Integer(Column.Order) is { } order && !seen.Add(order)) is { } twice
            ? throw twice.Error(Column.Order, $"{twice[Column.Order]} comes twice in a route; label the routes apart")
            : [.. rows.OrderBy(row => row.Integer(Column.Order))];
    }

    /// <summary>What the rows of a route have in common. A row with a faulty order is reported here too.</summary>
    private (Day Day, string? Depot, string? Label) RouteOf(CsvRow row, Faults faults)
    {
        _ = faults.Try(() => row.Integer(Column.Order));
        return (
            faults.Try(() => DayOf(row)),
            faults.Try(() => SiteId(row.Filled(Column.Depot))),
            faults.Try(() => row.Filled(Column.Route)));
    }

    /// <summary>Null for a vehicle that goes from its depot straight to its depot.</summary>
    private Route? ReadRoute(Day day, string? named, List<CsvRow> rows)
    {
        var first = rows[0];
        string[] sites = rows.Count == 1 && first[Column.Site] is null
            ? []
            : [.. rows.Select(row => SiteId(row.Filled(Column.Site))!)];
        var depot = named ?? (_candidates, sites) switch
        {
            ([var only], _) => only,
            (_, [var start, .., var end]) when start == end => start,
            _ => throw first.Error(Column.Depot, "the column is needed, unless routes begin and end at their depot"),
        };
        var stops = _ends.Trim(sites, depot);
        return stops.Length == 0 && sites.Length > 0
            ? null
            : new(day, depot, stops) { Material = first[Column.Material], Vehicle = first[Column.Vehicle] };
    }

    private OpenDepot? ReadDepot(CsvRow row)
    {
        var vehicle = IsOfRoute(row) ? null : _spelling.Vehicle(row[Column.Vehicle]);
        var chooses = (row[Column.Size] ?? vehicle) is not null;
        var site = SiteId(row[Column.Depot]) ?? (chooses && _candidates is [var only] ? only : null);
        if (site is null)
        {
            return chooses ? throw row.Error(Column.Depot, "is needed beside a depot's size or vehicle") : null;
        }

        return chooses || !IsOfRoute(row) ? new(site) { Size = _spelling.Size(row[Column.Size]), Vehicle = vehicle } : null;
    }

    private Day DayOf(CsvRow row) => new(row.Integer(Column.Day) ?? (_hasOneDay
        ? 1
        : throw row.Error(Column.Day, "the column is needed, unless the instance has only one day")));

    /// <summary>Numerical libraries print the site 5 as 5.0.</summary>
    private string? SiteId(string? text) => text is null ? null : _spelling.Places.Find(text)
        ?? (text.Split('.') is [var whole, [_, ..] zeros] && zeros.All(digit => digit == '0') && whole.All(char.IsAsciiDigit)
            ? _spelling.Places.Find(whole)
            : null)
        ?? text;
}
