using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;

namespace MipToolkit.Files.Sheets;

/// <summary>The sheet with a setting's name and value in each row, and perhaps its unit. It needs no header.</summary>
internal sealed class SettingsTable
{
    private static readonly Field[] OfAllProblems = [.. Layout.Problems.Values.SelectMany(layout => layout.Settings).Distinct()];

    private readonly Row[] _rows;
    private readonly int _names;
    private readonly int _values;
    private readonly int? _units;
    private readonly int? _width;

    public SettingsTable(Sheet sheet)
    {
        Sheet = sheet;
        var header = sheet.Rows.FirstOrDefault(row => ColumnOf(row, "value") is not null);
        _rows = [.. sheet.Rows.Where(row => row.Number > (header?.Number ?? 0))];
        _names = _rows.SelectMany(row => row.Cells).Where(cell => Field.Find(OfAllProblems, cell.Value.Text) is not null)
            .CountBy(cell => cell.Key).DefaultIfEmpty().MaxBy(column => column.Value).Key;
        _values = ColumnOf(header, "value") ?? _names + 1;
        _units = ColumnOf(header, "unit") ?? ColumnOf(header, "units");
        _width = header?.Width;
    }

    public Sheet Sheet { get; }

    public (Cell? Cell, Spot Spot) this[Field field] =>
        RowOf(field) is { } row ? (row[_values], new(Sheet, row.Number, _values, field.Name)) : (null, new(Sheet));

    /// <summary>The name of a setting that has a value.</summary>
    public Caption? CaptionOf(Field field)
    {
        if (RowOf(field) is not { } row)
        {
            return null;
        }

        var name = row[_names]!.Text;
        string[] units = UnitOf(row) is { } unit ? [unit.Text] : [];
        return Caption.Of(HeadingMatch.Of([field], name)!, new(Sheet, row.Number, _names), name, units);
    }

    /// <summary>Reports the settings that have a value, but are unknown or given twice.</summary>
    public void RequireOnly(IReadOnlyList<Field> fields, Faults faults)
    {
        var seen = new HashSet<Field>();
        foreach (var row in _rows.Where(row => row[_names] is not null && row[_values] is not null))
        {
            var (name, spot) = (row[_names]!.Text, new Spot(Sheet, row.Number, _names));
            if (Field.Find(fields, name) is not { } field)
            {
                faults.Add(spot, $"the setting \"{name}\" is unknown{Spelling.Advice(name, [.. fields.Select(f => f.Name)])}");
            }
            else if (!seen.Add(field))
            {
                faults.Add(spot, $"the setting \"{name}\" is given twice");
            }
            else if (Sheet.Delimiter == "," && (row.Cells.Keys.Any(column => column >= _width) || IsSplit(row, field)))
            {
                faults.Add(spot, "a comma splits the value; put quotes around it");
            }
        }
    }

    private static int? ColumnOf(Row? header, string heading) =>
        header?.Cells.Where(cell => Names.BareKey(cell.Value.Text) == heading).Select(cell => (int?)cell.Key).FirstOrDefault();

    /// <summary>Whether the next cell goes on with a number or a list of days.</summary>
    private bool IsSplit(Row row, Field field) => row[_values + 1]?.Text is { } next
        && (field.IsNumeric ? next.All(char.IsAsciiDigit) : field == Fields.WorkingDays && _width is null);

    /// <summary>Without a column of units, one may follow the value, unless that is a note such as "30 min".</summary>
    private Cell? UnitOf(Row row) => _units is { } column ? row[column]
        : row[_values + 1] is { } next && Measure.Of(next.Text).IsPlain && !Phrase.HasNumber(next.Text) ? next
        : null;

    private Row? RowOf(Field field) =>
        Array.Find(_rows, row => row[_values] is not null && Field.Find([field], row[_names]?.Text ?? "") is not null);
}
