using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;

namespace MipToolkit.Files.Sheets;

/// <summary>A sheet whose header has been found, and whose columns are matched with fields.</summary>
internal sealed class Table
{
    /// <param name="sheet">The sheet.</param>
    /// <param name="fields">Its fields. The first identifies a row, unless it is a number.</param>
    /// <param name="faults">Receives what is wrong with the header and the shape of the rows.</param>
    /// <param name="isSite">Tells a site that is called Total from a row of totals, where other sheets name the sites.</param>
    public Table(Sheet sheet, IReadOnlyList<Field> fields, Faults faults, Func<string, bool>? isSite = null)
    {
        Sheet = sheet;
        if (InputLimits.Excess(sheet.Rows.Count - 1, InputLimits.SheetRows, "rows") is { } excess)
        {
            throw new Spot(sheet).Error(excess);
        }

        Header = new(sheet, fields, faults);
        var body = sheet.Rows.Where(row => row.Number > Header.Row.Number && row != Header.Units).ToList();
        foreach (var row in body.Where(IsTooWide))
        {
            faults.Add(new(sheet, row.Number), "has more cells than the header; put quotes around text that holds a separator");
        }

        Rows = [.. body.Where(row => Captions.Any(caption => CellOf(row, caption.Field) is not null))];
        if (!sheet.IsFeatures)
        {
            Rows = [.. new TotalsRows(this, fields[0], isSite ?? (_ => false)).Others(faults)];
        }
    }

    public Sheet Sheet { get; }

    public TableHeader Header { get; }

    /// <summary>The rows under the header that fill a known column, without those of units and totals.</summary>
    public IReadOnlyList<Row> Rows { get; }

    public IEnumerable<Caption> Captions => Header.Captions.Values;

    public bool Has(Field field) => Header.Captions.ContainsKey(field);

    public Caption? CaptionOf(Field field) => Header.Captions.GetValueOrDefault(field);

    public Cell? CellOf(Row row, Field field) => CaptionOf(field)?.Spot.Column is { } column ? row[column] : null;

    public Spot SpotOf(Row row, Field field) => new(Sheet, row.Number, CaptionOf(field)?.Spot.Column, field.Name);

    public IEnumerable<Cell> Cells(Field field) => Rows.Select(row => CellOf(row, field)).OfType<Cell>();

    /// <summary>The cells that are meant to hold numbers.</summary>
    public IEnumerable<Cell> NumericCells() =>
        Captions.Where(caption => caption.Field.IsNumeric).SelectMany(caption => Cells(caption.Field));

    private bool IsTooWide(Row row) => row.Cells.Keys.Any(column => column >= Header.Row.Width);
}
