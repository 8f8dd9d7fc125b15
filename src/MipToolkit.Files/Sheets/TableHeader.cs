using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;

namespace MipToolkit.Files.Sheets;

/// <summary>The row that names a sheet's columns, with the row of units beside it if there is one.</summary>
internal sealed class TableHeader
{
    /// <summary>Columns that plainly hold no figures of the problem.</summary>
    private static readonly HashSet<string> Remarks =
        ["", "id", "name", "title", "label", "note", "notes", "comment", "comments", "remarks", "address", "description"];

    /// <summary>What a row of units holds where no unit applies.</summary>
    private static readonly HashSet<string> NoUnit =
        ["", "unit", "units", "einheit", "unité", "unidad", "text", "id", "name", "na", "number"];

    private readonly Sheet _sheet;
    private readonly Dictionary<Field, (int Column, HeadingMatch Match)> _matches = [];

    public TableHeader(Sheet sheet, IReadOnlyList<Field> fields, Faults faults)
    {
        _sheet = sheet;
        Row[] first = [.. sheet.Rows.Take(sheet.IsFeatures ? 1 : Sheet.MostTitleRows + 1)];
        Row = first.Take(Sheet.MostTitleRows)
            .MaxBy(row => row.Cells.Values.Select(cell => Field.Find(fields, cell.Text)).OfType<Field>().Distinct().Count())!;
        WarnOf(Match(fields, faults), fields, faults);
        var position = Array.IndexOf(first, Row);
        Units = new[] { first.ElementAtOrDefault(position + 1), first.ElementAtOrDefault(position - 1) }
            .FirstOrDefault(row => row is not null && HoldsUnits(row));
        Captions = _matches.ToDictionary(entry => entry.Key, entry => CaptionOf(entry.Value.Column, entry.Value.Match));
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

    private Caption CaptionOf(int column, HeadingMatch match) => Caption.Of(
        match,
        new(_sheet, _sheet.IsFeatures ? null : Row.Number, column),
        Row[column]!.Text,
        match.Field.Quantity is null ? null : Units?[column]);

    /// <summary>A row of units has no number and no id. If it could be a title or an entry, a unit must fit.</summary>
    private bool HoldsUnits(Row row)
    {
        var cells = _matches.Where(entry => row[entry.Value.Column] is not null)
            .Select(entry => (Field: entry.Key, row[entry.Value.Column]!.Text))
            .ToList();
        var isNoEntry = row.Number > Row.Number && _matches.Keys.Any(field => field.IsRequired && !field.IsNumeric);
        return cells.Exists(cell => (isNoEntry && cell.Field.IsNumeric) || Fits(Measure.Of(cell.Text), cell.Field.Quantity))
            && cells.TrueForAll(cell => cell.Field is { Quantity: null, IsNumeric: false }
                ? NoUnit.Contains(Names.BareKey(cell.Text))
                : !IsFigure(cell.Text));

        // Above the header, "Trucks per week" is a title.
        bool Fits(Measure measure, Quantity? quantity) => measure.IsPlain && quantity is not null
            && (measure.Unit is null ? row.Number > Row.Number : quantity.Takes(measure.Unit));

        static bool IsFigure(string text) => text is [>= '0' and <= '9', ..] || Numerals.Parse(text) is not null;
    }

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
