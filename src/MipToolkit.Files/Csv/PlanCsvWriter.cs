using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;
using MipToolkit.Files.Json;
using MipToolkit.Problems;
using MipToolkit.Routing;
using static System.FormattableString;
using Row = System.Collections.Generic.Dictionary<MipToolkit.Files.Csv.Column, string?>;

namespace MipToolkit.Files.Csv;

/// <summary>Writes a plan with one row a stop, after a row for each depot that the routes do not imply.</summary>
internal static class PlanCsvWriter
{
    private static readonly Column[] Always = [Column.Route, Column.Day, Column.Depot, Column.Site];

    public static bool IsFor(string path) => path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase);

    public static string Write(Plan plan, Instance? instance)
    {
        var ends = new RouteEnds(instance);
        var depots = plan.Depots.Except(plan.Routes.Select(route => new OpenDepot(route.Depot))).Select(RowOf);
        var stops = plan.Routes.SelectMany((route, index) => RowsOf(route, index + 1, ends));
        var treatments = plan.GlassSwaps.Select(day => new Row { [Column.GlassSwap] = day.ToString() })
            .Concat(plan.PaperTrips.Select(day => new Row { [Column.PaperTrip] = day.ToString() }));
        Row[] rows = [.. depots.Concat(stops).Concat(treatments).DefaultIfEmpty([])];
        rows[0][Column.Objective] = plan.Claim is { } claim ? JsonOutput.Digits(claim) : null;
        rows[0][Column.Instance] = CellText.Guard(plan.InstanceName);
        Column[] columns =
        [
            .. Enum.GetValues<Column>()
                .Where(column => Always.Contains(column) || rows.Any(row => row.GetValueOrDefault(column) is not null)),
        ];
        var records = rows.Select(row => columns.Select(row.GetValueOrDefault));
        return Format(records.Prepend(columns.Select(CsvTable.Heading)));
    }

    private static Row RowOf(OpenDepot depot) => new()
    {
        [Column.Depot] = CellText.Guard(depot.Site),
        [Column.Size] = CellText.Guard(depot.Size),
        [Column.Vehicle] = CellText.Guard(depot.Vehicle),
    };

    private static IEnumerable<Row> RowsOf(Route route, int number, RouteEnds ends)
    {
        // Stops that would be read as the route's ends need real ends around them.
        string[] stops = [.. route.Stops];
        var needsEnds = ends.Trim(stops, route.Depot).Length < stops.Length;
        string[] sites = needsEnds ? [route.Depot, .. stops, route.Depot] : stops;
        return sites.DefaultIfEmpty().Select((site, index) => new Row
        {
            [Column.Route] = Invariant($"{number}"),
            [Column.Day] = route.Day.ToString(),
            [Column.Depot] = CellText.Guard(route.Depot),
            [Column.Material] = CellText.Guard(route.Material),
            [Column.Vehicle] = CellText.Guard(route.Vehicle),
            [Column.Order] = Invariant($"{index + 1}"),
            [Column.Site] = CellText.Guard(site),
        });
    }

    public static string Format(IEnumerable<IEnumerable<string?>> records)
    {
        using var text = new StringWriter();
        using var writer = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            NewLine = "\n",

            // A spreadsheet may split at any of the separators.
            ShouldQuote = cell => cell.Field is { } field
                && (field != field.Trim() || field.Any(mark => mark is ',' or ';' or '"' || char.IsControl(mark))),
        });
        foreach (var record in records)
        {
            foreach (var cell in record)
            {
                writer.WriteField(cell);
            }

            writer.NextRecord();
        }

        // Spreadsheets need the mark to see UTF-8, while scripts are better off without it.
        var content = text.ToString();
        return Ascii.IsValid(content) ? content : $"\uFEFF{content}";
    }
}
