using System.Text.Json.Nodes;
using MipToolkit.Files.Instances;
using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Sheets;

/// <summary>A workbook to complete: a week of the Prodhon problem, with the user's sites and nothing else filled in.</summary>
internal static class Starter
{
    /// <summary>Null unless the file is GeoJSON or a table of sites.</summary>
    public static List<Sheet>? Of(TextFile file, Action<string> remark) => GeoJsonSheet.Holds(file) ? OfMap(file, remark)
        : InstanceFormat.Of(file) is null && SiteList.In(file) is { } list ? OfList(list, remark)
        : null;

    /// <summary>Null unless the workbook has a table of sites and is no instance.</summary>
    public static List<Sheet>? OfWorkbook(string path, Action<string> remark) =>
        SiteList.InWorkbook(path) is { } list ? OfList(list, remark) : null;

    private static List<Sheet> OfMap(TextFile map, Action<string> warn)
    {
        var faults = new Faults(map.Path, warn);
        var table = new Table(MapSites.WithIds(GeoJsonSheet.Read(map, faults), null, []), Layout.Sites.Fields, faults);
        faults.ThrowIfAny();
        Field[] fields = [.. Layout.Sites.Fields.Where(table.Has)];
        var rows = table.Rows.Select(row => fields
            .Select(field => table.CellOf(row, field) is var cell && field.IsNumeric ? cell : Cell.Of(cell?.Text)).ToArray());
        return Around(Completed([[.. fields.Select(field => new Cell(field.Name))], .. rows], table), map.Stem);
    }

    /// <summary>Every column is kept.</summary>
    private static List<Sheet> OfList(SiteList list, Action<string> remark)
    {
        var faults = new Faults(list.Sheet.Path, warn: null);
        var table = new Table(list.Sheet, SiteList.Columns, faults);
        var cells = new CellReader(faults);
        cells.Observe(table.Sheet, table.NumericCells());
        var captions = table.Captions.ToDictionary(caption => caption.Spot.Column!.Value);
        int[] columns = [.. table.Rows.Prepend(table.Header.Row).SelectMany(row => row.Cells.Keys).Distinct().Order()];
        var headings = columns.Select(column => Cell.Of(captions.GetValueOrDefault(column)?.Text) ?? table.Header.Row[column]);
        List<Cell?[]> rows = [[.. headings], .. table.Rows.Select(row => columns.Select(column => Copy(row, column)).ToArray())];
        faults.ThrowIfAny();
        list.Remarks.ToList().ForEach(remark);
        foreach (var field in ToFillIn(table))
        {
            remark($"No column seems to hold the {field.Name}, so an empty one is added.");
        }

        return Around(Completed(rows, table), Path.GetFileNameWithoutExtension(list.Sheet.Path));

        // The separator of a CSV file tells what 1.200 means, and the workbook will not have it.
        Cell? Copy(Row row, int column) => (row[column], captions.GetValueOrDefault(column)?.Field) switch
        {
            (null, _) => null,
            ({ } cell, { IsNumeric: true } field) when Numerals.Parse(cell.Text) is not null =>
                Cell.Of(cells.Number(cell, field.Kind, table.SpotOf(row, field)) ?? 0),
            ({ } cell, null) => cell,
            ({ } cell, _) => new(cell.Text),
        };
    }

    private static Field[] ToFillIn(Table table) => Array.FindAll([Fields.Amount, Fields.Schedules], field => !table.Has(field));

    /// <summary>Numbers the sites if they have no ids, and adds the columns to be filled in.</summary>
    private static Sheet Completed(List<Cell?[]> rows, Table source)
    {
        var absent = ToFillIn(source);
        return Sheet.Of("sites", rows.Select((cells, number) => (IEnumerable<Cell?>)
        [
            .. source.Has(Fields.SiteName) ? [] : new[] { new Cell(number == 0 ? Fields.SiteName.Name : $"{number}") },
            .. cells,
            .. absent.Select(field => number == 0 ? new Cell(field.Name) : null),
        ]));
    }

    private static List<Sheet> Around(Sheet sites, string name)
    {
        var root = new JsonObject { ["problem"] = "prodhon", ["name"] = name, ["days"] = Periods.Week };
        return
        [
            .. BookWriter.SheetsOf(root, Fields.WorkingDays)
                .Where(sheet => sheet.Name != "demands")
                .Select(sheet => sheet.Name == sites.Name ? sites : sheet),
        ];
    }
}
