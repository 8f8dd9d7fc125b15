using MipToolkit.Files.Tables;

namespace MipToolkit.Files.Sheets;

/// <summary>The sheet with a setting's name and value in each row. It needs no header.</summary>
internal sealed class SettingsTable
{
    private static readonly Field[] OfAllProblems = [.. Layout.Problems.Values.SelectMany(layout => layout.Settings)];

    private readonly Row[] _rows;
    private readonly int _names;

    public SettingsTable(Sheet sheet)
    {
        Sheet = sheet;
        var header = sheet.Rows.FirstOrDefault(row => row.Cells.Values.Any(cell => Names.BareKey(cell.Text) == "value"));
        _rows = [.. sheet.Rows.Where(row => row.Number > (header?.Number ?? 0))];
        _names = _rows.SelectMany(row => row.Cells).Where(cell => Field.Find(OfAllProblems, cell.Value.Text) is not null)
            .CountBy(cell => cell.Key).DefaultIfEmpty().MaxBy(column => column.Value).Key;
        Values = header?.Cells.First(cell => Names.BareKey(cell.Value.Text) == "value").Key ?? _names + 1;
        Width = header?.Width;
    }

    public Sheet Sheet { get; }

    private int Values { get; }

    private int? Width { get; }

    public (Cell? Cell, Spot Spot) this[Field field] =>
        _rows.FirstOrDefault(row => row[Values] is not null && Field.Find([field], row[_names]?.Text ?? "") is not null)
            is { } found
            ? (found[Values], new(Sheet, found.Number, Values, field.Name))
            : (null, new(Sheet));

    /// <summary>Reports the settings that have a value, but are unknown or given twice.</summary>
    public void RequireOnly(IReadOnlyList<Field> fields, Faults faults)
    {
        var seen = new HashSet<Field>();
        foreach (var row in _rows.Where(row => row[_names] is not null && row[Values] is not null))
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
            else if (Sheet.Delimiter == "," && (row.Cells.Keys.Any(column => column >= Width)
                || (field.IsNumeric && row[Values + 1]?.Text.All(char.IsAsciiDigit) == true)))
            {
                faults.Add(spot, "a comma splits the value; put quotes around it");
            }
        }
    }
}
