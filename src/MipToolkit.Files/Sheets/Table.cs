using MipToolkit.Files.Tables;

namespace MipToolkit.Files.Sheets;

/// <summary>A sheet whose header has been found, and whose columns are matched with fields.</summary>
internal sealed class Table
{
    /// <summary>Columns that plainly hold no figures of the problem.</summary>
    private static readonly HashSet<string> Remarks =
        ["", "id", "name", "title", "label", "note", "notes", "comment", "comments", "remarks", "address", "description"];

    private readonly Dictionary<Field, int> _columns = [];

    public Table(Sheet sheet, IReadOnlyList<Field> fields, Faults faults)
    {
        Sheet = sheet;
        if (InputLimits.Excess(sheet.Rows.Count - 1, InputLimits.SheetRows, "rows") is { } excess)
        {
            throw new Spot(sheet).Error(excess);
        }

        Header = sheet.Rows.Take(sheet.IsFeatures ? 1 : Sheet.MostTitleRows)
            .MaxBy(row => row.Cells.Values.Select(cell => Field.Find(fields, cell.Text)).OfType<Field>().Distinct().Count())!;
        var unknown = new List<int>();

        // A field's own name comes before an alias, which may be the user's word for something else.
        foreach (var (column, cell) in Header.Cells.OrderBy(cell => !IsOwnName(fields, cell.Value.Text)))
        {
            if (Field.Find(fields, cell.Text) is not { } field)
            {
                unknown.Add(column);
            }
            else if (_columns.TryAdd(field, column) || sheet.IsFeatures)
            {
                continue;
            }
            else if (IsOwnName(fields, Heading(field)!) && !IsOwnName(fields, cell.Text))
            {
                unknown.Add(column);
            }
            else
            {
                var cause = $"\"{cell.Text}\" and \"{Heading(field)}\" mean the same; keep one";
                faults.Add(new(sheet, Header.Number, column), cause);
            }
        }

        WarnOf(unknown.Order(), fields, faults);
        var body = sheet.Rows.Where(row => row.Number > Header.Number).ToList();
        foreach (var row in body.Where(IsTooWide))
        {
            faults.Add(new(sheet, row.Number), "has more cells than the header; put quotes around text that holds a separator");
        }

        Rows = [.. body.Where(row => _columns.Values.Any(row.Cells.ContainsKey))];
    }

    public Sheet Sheet { get; }

    public Row Header { get; }

    /// <summary>The rows under the header that fill a known column.</summary>
    public IReadOnlyList<Row> Rows { get; }

    public bool Has(Field field) => _columns.ContainsKey(field);

    public string? Heading(Field field) => CellOf(Header, field)?.Text;

    public Cell? CellOf(Row row, Field field) => _columns.TryGetValue(field, out var column) ? row[column] : null;

    public Spot SpotOf(Row row, Field field) =>
        new(Sheet, row.Number, _columns.TryGetValue(field, out var column) ? column : null, field.Name);

    /// <summary>The cells that are meant to hold numbers.</summary>
    public IEnumerable<Cell?> NumericCells() =>
        _columns.Where(column => column.Key.IsNumeric).SelectMany(column => Rows.Select(row => row[column.Value]));

    private static bool IsOwnName(IReadOnlyList<Field> fields, string heading) =>
        fields.Any(field => Names.Key(field.Name) == Names.Key(heading));

    private bool IsTooWide(Row row) => row.Cells.Keys.Any(column => column >= Header.Width);

    /// <summary>An ignored column may be a limit under another name, and a plan without it would look valid.</summary>
    private void WarnOf(IEnumerable<int> unknown, IReadOnlyList<Field> fields, Faults faults)
    {
        string[] absent = [.. fields.Where(field => !Has(field)).Select(field => field.Name)];
        foreach (var column in unknown)
        {
            var (heading, key) = (Header[column]!.Text, Names.BareKey(Header[column]!.Text));
            var guess = Remarks.Contains(key) ? null : Spelling.Nearest(key, absent)
                ?? absent.FirstOrDefault(name => name.Length > 3 && key.Contains(Names.Key(name), StringComparison.Ordinal));
            if (guess is not null || !(Sheet.IsFeatures || Remarks.Contains(key)))
            {
                faults.Warn(
                    Sheet.IsFeatures ? new(Sheet) : new(Sheet, Header.Number, column),
                    $"the column \"{heading}\" is ignored{(guess is null ? "" : $"; did you mean \"{guess}\"?")}");
            }
        }
    }
}
