using System.Globalization;
using ClosedXML.Excel;
using MipToolkit.Files.Csv;

namespace MipToolkit.Files.Tables;

/// <summary>Gets the cells out of a workbook.</summary>
internal static class XlsxReader
{
    public static List<Sheet> Read(string path)
    {
        using var bytes = XlsxPackage.Load(path);
        try
        {
            using var workbook = new XLWorkbook(bytes);
            ForgetPlaceholders(workbook);
            return [.. workbook.Worksheets.Select(sheet => new Sheet(sheet.Name, RowsOf(sheet)) { Path = path })];
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library has no exception of its own for a malformed part.
            throw new InputException(path, $"cannot be read as a workbook; save it again as .xlsx ({error.Message})");
        }
    }

    /// <summary>
    /// Spreadsheets save a formula with its value. Scripts save none, or a zero and the order to calculate on opening.
    /// All are marked before any is calculated, since one may build on another.
    /// </summary>
    private static void ForgetPlaceholders(XLWorkbook workbook)
    {
        foreach (var cell in workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed(cell => cell.HasFormula)))
        {
            var saved = cell.CachedValue;
            if (saved.IsBlank || (workbook.FullCalculationOnLoad && (saved.Equals(0) || saved.Equals(""))))
            {
                cell.InvalidateFormula();
            }
        }
    }

    private static Row[] RowsOf(IXLWorksheet sheet) =>
    [
        .. sheet.CellsUsed(XLCellsUsedOptions.Contents)
            .Select(cell => (Row: cell.Address.RowNumber, Column: cell.Address.ColumnNumber - 1, Content: Content(cell)))
            .Where(cell => cell.Content is not null)
            .GroupBy(cell => cell.Row, (row, cells) => new Row(row, cells.ToDictionary(c => c.Column, c => c.Content!)))
            .OrderBy(row => row.Number),
    ];

    private static Cell? Content(IXLCell cell)
    {
        if ((cell.NeedsRecalculation ? Calculate(cell) : cell.CachedValue) is not { } value)
        {
            return new($"={cell.FormulaA1}", CellKind.Uncalculated);
        }

        return value.Type switch
        {
            XLDataType.Blank => null,
            XLDataType.Text => Cell.Of(CellText.ReadInWorkbook(value.GetText())),
            XLDataType.Boolean => new(value.GetBoolean() ? "true" : "false"),

            // An id such as 007 may be the number 7 in the format 000.
            XLDataType.Number when cell.Style.NumberFormat.Format is ['0', '0', ..] format
                && format.All(digit => digit == '0') && double.IsInteger(value.GetNumber()) =>
                new(value.GetNumber().ToString(format, CultureInfo.InvariantCulture), CellKind.Number),
            XLDataType.Number => Cell.Of(value.GetNumber()),
            XLDataType.Error => new(value.ToString(CultureInfo.InvariantCulture), CellKind.Error),
            _ => new(Moment(value), CellKind.Date),
        };
    }

    private static string Moment(XLCellValue value) =>
        value.IsDateTime && value.TryConvert(out DateTime date)
            ? date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
            : TimeSpan.FromDays(value.GetUnifiedNumber()).ToString("g", CultureInfo.InvariantCulture);

    private static XLCellValue? Calculate(IXLCell cell)
    {
        try
        {
            // A formula that points at an empty cell shows a zero. The library knows fewer functions than a spreadsheet.
            var value = cell.Value;
            return value.IsBlank ? 0 : value.Equals(XLError.NameNotRecognized) ? (XLCellValue?)null : value;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // A circular or unsupported formula matters only if its cell is used.
            return null;
        }
    }
}
