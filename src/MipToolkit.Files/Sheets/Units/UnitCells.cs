using MipToolkit.Files.Tables;

namespace MipToolkit.Files.Sheets.Units;

/// <summary>Finds the units that a table states outside its headings: under or over them, or with the numbers.</summary>
internal sealed class UnitCells
{
    private static readonly HashSet<string> UnitHeadings = ["unit", "units", "einheit", "unité", "unidad"];

    /// <summary>What a row of units holds where no unit applies.</summary>
    private static readonly HashSet<string> NoUnit = [.. UnitHeadings, "", "text", "id", "name", "na", "number"];

    private readonly Sheet _sheet;
    private readonly IReadOnlyDictionary<int, Field> _fields;
    private readonly Row[] _titles;

    /// <param name="sheet">The table.</param>
    /// <param name="header">Its header.</param>
    /// <param name="fields">The field of each column that has one.</param>
    public UnitCells(Sheet sheet, Row header, IReadOnlyDictionary<int, Field> fields)
    {
        (_sheet, _fields) = (sheet, fields);
        _titles = [.. sheet.Rows.TakeWhile(row => row != header)];
        var next = sheet.IsFeatures ? null : sheet.Rows.ElementAtOrDefault(_titles.Length + 1);
        RowBelow = next is not null && HoldsUnits(next) ? next : null;
        ColumnOfAmounts = header.Cells
            .Where(cell => fields.Values.Contains(Fields.Amount) && UnitHeadings.Contains(Names.Key(cell.Value.Text)))
            .Select(cell => (int?)cell.Key)
            .FirstOrDefault();
    }

    /// <summary>The row of units under the header, if there is one.</summary>
    public Row? RowBelow { get; }

    /// <summary>The column with the unit of each row's amount, if there is one.</summary>
    public int? ColumnOfAmounts { get; }

    /// <summary>All that is said of a column's unit. Rows that differ in it give texts that contradict each other.</summary>
    public IEnumerable<string> Of(int column)
    {
        var field = _fields[column];
        if (field.Quantity is null)
        {
            return [];
        }

        var body = _sheet.Rows.Skip(_titles.Length + 1).Where(row => row != RowBelow && row[column] is not null);
        var inRows = field == Fields.Amount && ColumnOfAmounts is { } units
            ? body.Select(row => row[units]?.Text).Distinct()
            : body.Select(row => row[column]!.ShownUnit).Distinct().Where(text => text is not null && IsShownUnitOf(field, text));
        return inRows.Prepend(RowBelow?[column]?.Text).Prepend(Above(column)?.Text).OfType<string>();
    }

    /// <summary>Which column a title means by "in tonnes" cannot be told.</summary>
    public void WarnOfTitles(Faults faults)
    {
        foreach (var row in _titles.Where(_ => _fields.Values.Any(field => field.Quantity?.Dimension == Dimension.Load)))
        {
            foreach (var (column, cell) in row.Cells.Where(cell => !ReferenceEquals(cell.Value, Above(cell.Key))))
            {
                if (Measure.Of(cell.Text) is { Per.Dimension: Dimension.Visit or Dimension.Period }
                    or { Unit: { Dimension: Dimension.Load, Size: > 1 } })
                {
                    faults.Warn(new(_sheet, row.Number, column), "a unit in a title is ignored; put it into a heading");
                }
            }
        }
    }

    private static bool IsFigure(string text) => text is [>= '0' and <= '9', ..] || Numerals.Parse(text) is not null;

    /// <summary>Whether a text is a unit of the field and no more. "Trucks per week" is rather a title.</summary>
    private static bool IsUnitOf(Field field, string text) => field.Quantity is { } quantity
        && Measure.Of(text) is { IsPlain: true } measure
        && (measure.Unit is null ? Phrase.Words(text) is [Phrase.Per or Phrase.Every, ..] : quantity.Takes(measure.Unit));

    /// <summary>A currency in a number format is often just the spreadsheet's default.</summary>
    private static bool IsShownUnitOf(Field field, string text) =>
        field is { IsNumeric: true, Quantity.Dimension: not Dimension.Money } && IsUnitOf(field, text);

    private Cell? Above(int column) => _titles.LastOrDefault()?[column] is { } cell
        && _fields.TryGetValue(column, out var field) && IsUnitOf(field, cell.Text)
            ? cell
            : null;

    /// <summary>A row of units has no number and no id. In a table without ids, one of its units must fit.</summary>
    private bool HoldsUnits(Row row)
    {
        var cells = _fields.Where(column => row[column.Key] is not null)
            .Select(column => (Field: column.Value, row[column.Key]!.Text))
            .ToList();
        var needsId = _fields.Values.Any(field => field.IsRequired && !field.IsNumeric);
        return cells.Exists(cell => (needsId && cell.Field.IsNumeric) || IsUnitOf(cell.Field, cell.Text))
            && cells.TrueForAll(cell => cell.Field is { Quantity: null, IsNumeric: false }
                ? NoUnit.Contains(Names.BareKey(cell.Text))
                : !IsFigure(cell.Text));
    }
}
