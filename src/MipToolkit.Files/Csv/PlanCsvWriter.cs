using MipToolkit.Files.Json;
using MipToolkit.Files.Tables;
using MipToolkit.Problems;
using MipToolkit.Routing;
using Cells = System.Collections.Generic.Dictionary<MipToolkit.Files.Csv.Column, MipToolkit.Files.Tables.Cell?>;

namespace MipToolkit.Files.Csv;

/// <summary>Writes a plan with one row a stop, after a row for each depot that the routes do not imply.</summary>
internal static class PlanCsvWriter
{
    private static readonly Column[] Always = [Column.Route, Column.Day, Column.Depot, Column.Site];

    public static bool IsFor(string path) => path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase);

    public static string Write(Plan plan, Instance? instance) => CsvSheet.Write(SheetOf(plan, instance));

    public static Sheet SheetOf(Plan plan, Instance? instance)
    {
        var ends = new RouteEnds(instance);
        var depots = plan.Depots.Except(plan.Routes.Select(route => new OpenDepot(route.Depot))).Select(RowOf);
        var stops = plan.Routes.SelectMany((route, index) => RowsOf(route, index + 1, ends));
        var treatments = plan.GlassSwaps.Select(day => new Cells { [Column.GlassSwap] = Cell.Of(day.Number) })
            .Concat(plan.PaperTrips.Select(day => new Cells { [Column.PaperTrip] = Cell.Of(day.Number) }));
        Cells[] rows = [.. depots.Concat(stops).Concat(treatments).DefaultIfEmpty([])];
        rows[0][Column.Objective] = plan.Claim is { } claim ? new(JsonOutput.Digits(claim), CellKind.Number) : null;
        rows[0][Column.Instance] = Cell.Of(plan.InstanceName);
        Column[] columns =
        [
            .. Enum.GetValues<Column>()
                .Where(column => Always.Contains(column) || rows.Any(row => row.GetValueOrDefault(column) is not null)),
        ];
        var records = rows.Select(row => columns.Select(row.GetValueOrDefault));
        return Sheet.Of("plan", records.Prepend(columns.Select(column => new Cell(CsvTable.Heading(column)))));
    }

    private static Cells RowOf(OpenDepot depot) => new()
    {
        [Column.Depot] = Cell.Of(depot.Site),
        [Column.Size] = Cell.Of(depot.Size),
        [Column.Vehicle] = Cell.Of(depot.Vehicle),
    };

    private static IEnumerable<Cells> RowsOf(Route route, int number, RouteEnds ends)
    {
        // Stops that would be read as the route's ends need real ends around them.
        string[] stops = [.. route.Stops];
        var needsEnds = ends.Trim(stops, route.Depot).Length < stops.Length;
        string[] sites = needsEnds ? [route.Depot, .. stops, route.Depot] : stops;
        return sites.DefaultIfEmpty().Select((site, index) => new Cells
        {
            [Column.Route] = Cell.Of(number),
            [Column.Day] = Cell.Of(route.Day.Number),
            [Column.Depot] = Cell.Of(route.Depot),
            [Column.Material] = Cell.Of(route.Material),
            [Column.Vehicle] = Cell.Of(route.Vehicle),
            [Column.Order] = Cell.Of(index + 1),
            [Column.Site] = Cell.Of(site),
        });
    }
}
