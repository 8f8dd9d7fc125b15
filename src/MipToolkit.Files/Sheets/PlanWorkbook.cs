using MipToolkit.Files.Csv;
using MipToolkit.Files.Tables;
using MipToolkit.Problems;
using MipToolkit.Routing;

namespace MipToolkit.Files.Sheets;

/// <summary>A plan as a workbook, whose one sheet is the table of a plan's CSV file.</summary>
internal static class PlanWorkbook
{
    // A file is judged before a search and again after it, when reading it anew would delay an interrupted run.
    private static string? _lastReplaceableHash;

    public static Plan Read(string path, Instance? instance)
    {
        var sheets = XlsxReader.Read(path);
        var named = sheets.Find(sheet => Names.Key(sheet.Name) == "plan");
        if (named is null && sheets.Exists(sheet => Names.Key(sheet.Name) == "settings"))
        {
            throw new InputException(path, PlanFile.NotAPlan);
        }

        foreach (var sheet in named is null ? sheets : [named])
        {
            if (CsvTable.Find(new(path, AsCsv(sheet))) is { } table)
            {
                try
                {
                    return new PlanCsvReader(instance).Read(table);
                }
                catch (InputException error)
                {
                    throw InputException.Of(
                        error.Further.Prepend(error).Select(one => new Spot(sheet, one.Line, Field: one.Place).Error(one.Cause)));
                }
            }
        }

        throw new InputException(path, "no sheet has the header of a plan, such as route, day, depot, site");
    }

    /// <summary>An earlier plan may be replaced, but no workbook with sheets or columns of the user's own.</summary>
    public static void EnsureReplaceable(string path)
    {
        if (FileSystem.HasContent(path) && FileSystem.HashOf(path) is var hash && hash != _lastReplaceableHash)
        {
            _lastReplaceableHash = HoldsOnlyAPlan(path) ? hash : throw BookFile.Occupied(path);
        }
    }

    public static void Write(Plan plan, string path, Instance? instance)
    {
        EnsureReplaceable(path);
        XlsxWriter.Write([PlanCsvWriter.SheetOf(plan, instance)], path, _ => true);
    }

    private static bool HoldsOnlyAPlan(string path)
    {
        var headings = Enum.GetValues<Column>().Select(CsvTable.Heading).ToHashSet();
        return XlsxPackage.Holds(path) && XlsxReader.Read(path) is [{ Name: "plan", Rows: [var header, ..] rows }]
            && header.Cells.Values.All(cell => headings.Contains(cell.Text))
            && rows.All(row => row.Cells.Keys.All(header.Cells.ContainsKey));
    }

    /// <summary>Empty lines stand for empty rows, so that a line's number is its row's.</summary>
    private static string AsCsv(Sheet sheet)
    {
        int[] columns = [.. sheet.Rows.Take(Sheet.MostTitleRows).SelectMany(row => row.Cells.Keys).Distinct().Order()];
        var rows = sheet.Rows.ToDictionary(row => row.Number);
        var records = Enumerable.Range(1, rows.Keys.DefaultIfEmpty().Max()).Select(number =>
            rows.TryGetValue(number, out var row) ? columns.Select(column => CsvSheet.Field(row[column])) : []);
        return CsvRecords.Write(records).TrimStart('\uFEFF');
    }
}
