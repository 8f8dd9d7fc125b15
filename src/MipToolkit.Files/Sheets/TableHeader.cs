using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;

namespace MipToolkit.Files.Sheets;

/// <summary>The row that names a sheet's columns, with the row of units under it if there is one.</summary>
internal sealed class TableHeader
{
    /// <summary>Columns that plainly hold no figures of the problem.</summary>
    private static readonly HashSet<string> Remarks =
        ["", "id", "name", "title", "label", "note", "notes", "comment", "comments", "remarks", "address", "description"];

    private readonly Sheet _sheet;
    private readonly Dictionary<Field, (int Column, HeadingMatch Match)> _matches = [];

    public TableHeader(Sheet sheet, IReadOnlyList<Field> fields, Faults faults)
    {
        _sheet = sheet;
        Row = sheet.Rows.Take(sheet.IsFeatures ? 1 : Sheet.MostTitleRows)
            .MaxBy(row => row.Cells.Values.Select(cell => Field.Find(fields, cell.Text)).OfType<Field>().Distinct().Count())!;
        var unused = Match(fields, faults);
        var units = new UnitCells(sheet, Row, _matches.ToDictionary(entry => entry.Value.Column, entry => entry.Key));
        Units = units.RowBelow;
        Captions = _matches.ToDictionary(entry => entry.Key, entry => CaptionOf(entry.Value.Column, entry.Value.Match, units));
        units.WarnOfTitles(faults);
        WarnOf(unused.Where(column => column != units.ColumnOfAmounts), fields, faults);
    }

    public Row Row { get; }

    public Row? Units { get; }

    public IReadOnlyDictionary<Field, Caption> Captions { get; }

    private static bool IsOwnName(IReadOnlyList<Field> fields, string heading) =>
        fields.Any(field => Names.Key(field.Name) == Names.Key(heading));

    /// <returns>The columns that are not used.</returns>
    private List<int> Match(IReadOnlyList<Field> fields, Faults faults)
    {
        var unused = new List<int>();

        // A field's own name comes before an alias, which may be the user's word for something else.
        var headings = Row.Cells
            .Select(cell => (Column: cell.Key, cell.Value.Text, Match: HeadingMatch.Of(fields, cell.Value.Text)))
            .OrderBy(heading => (heading.Match?.IsLoose, !IsOwnName(fields, heading.Text)));
        foreach (var (column, text, match) in headings)
        {
            if (match is not null && _matches.TryAdd(match.Field, (column, match)))
            {
                continue;
            }

            var taken = match is null ? null : Row[_matches[match.Field].Column]!.Text;
            if (match is null || match.IsLoose || (IsOwnName(fields, taken!) && !IsOwnName(fields, text)))
            {
                unused.Add(column);
            }
            else if (!_sheet.IsFeatures)
            {
                faults.Add(new(_sheet, Row.Number, column), $"\"{text}\" and \"{taken}\" mean the same; keep one");
            }
        }

        return unused;
    }

    private Caption CaptionOf(int column, HeadingMatch match, UnitCells units) =>
        Caption.Of(match, new(_sheet, _sheet.IsFeatures ? null : Row.Number, column), Row[column]!.Text, units.Of(column));

    /// <summary>An ignored column may be a limit under another name, and a plan without it would look valid.</summary>
    private void WarnOf(IEnumerable<int> unused, IReadOnlyList<Field> fields, Faults faults)
    {
        string[] absent = [.. fields.Except(_matches.Keys).Select(field => field.Name)];
        foreach (var column in unused.Order())
        {
            var (heading, key) = (Row[column]!.Text, Names.BareKey(Row[column]!.Text));
            var guess = Remarks.Contains(key) ? null : Spelling.Nearest(key, absent)
                ?? absent.FirstOrDefault(name => name.Length > 3 && key.Contains(Names.Key(name), StringComparison.Ordinal));
            if (guess is not null || !(_sheet.IsFeatures || Remarks.Contains(key)))
            {
                faults.Warn(
                    _sheet.IsFeatures ? new(_sheet) : new(_sheet, Row.Number, column),
                    $"the column \"{heading}\" is ignored{(guess is null ? "" : $"; did you mean \"{guess}\"?")}");
            }
        }
    }
}
