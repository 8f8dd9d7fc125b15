using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Csv;

/// <summary>A sheet as a CSV file.</summary>
internal static class CsvSheet
{
    /// <summary>Stands between the cells of a file that has one column.</summary>
    private const string NoDelimiter = "\u001F";

    private static readonly string[] Delimiters = ["\t", ";", ",", "|"];

    /// <param name="file">The file.</param>
    /// <param name="isHeading">Finds the header, which shows the delimiter better than rows with decimal commas do.</param>
    /// <param name="faults">Receives what is malformed, if that matters.</param>
    public static Sheet Read(TextFile file, Func<string, bool> isHeading, Faults? faults)
    {
        var delimiter = DelimiterOf(file, isHeading);
        var rows = new List<Row>();
        var sheet = new Sheet(file.Stem, rows) { Path = file.Path, Delimiter = delimiter };
        rows.AddRange(Parse(file, delimiter, line => faults?.Add(new(sheet, line), CsvRecords.Unclosed)));
        return sheet;
    }

    public static string Write(Sheet sheet) => CsvRecords.Write(
        sheet.Rows.Select(row => Enumerable.Range(0, row.Width ?? 0).Select(column => Field(row[column]))));

    public static string? Field(Cell? cell) => cell is { Kind: CellKind.Text } ? CellText.Guard(cell.Text) : cell?.Text;

    private static string DelimiterOf(TextFile file, Func<string, bool> isHeading)
    {
        var trials = Delimiters.ToDictionary(
            delimiter => delimiter, delimiter => Parse(file, delimiter).Take(Sheet.MostTitleRows).ToArray());
        var (headings, width, best) = trials
            .SelectMany(trial => trial.Value.Select(row =>
                (Headings: row.Cells.Values.Count(cell => isHeading(cell.Text)), row.Width, Delimiter: trial.Key)))
            .DefaultIfEmpty((Headings: 0, Width: null, Delimiter: NoDelimiter))
            .MaxBy(header => (header.Headings, header.Width));
        return headings > 0
            ? width > 1 ? best : NoDelimiter
            : trials.MaxBy(trial => trial.Value.Where(row => row.Width > 1).CountBy(row => row.Width ?? 0)
                .Select(alike => alike.Value).DefaultIfEmpty().Max()).Key;
    }

    private static IEnumerable<Row> Parse(TextFile file, string delimiter, Action<int>? unclosed = null) => CsvRecords
        .Read(file.Content, delimiter, unclosed)

        // An empty row may have other separators than the rest, as in a file of one column that was once wider.
        .Where(record => !record.Raw.AsSpan().Trim(",; \t\n").IsEmpty)
        .Select(record => Row.Of(record.Line, [.. record.Fields.Select(field => Cell.Of(CellText.Read(field)))]))
        .Where(row => row.Cells.Count > 0);
}
