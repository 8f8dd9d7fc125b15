using System.Globalization;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using MipToolkit.Files.Csv;

namespace MipToolkit.Files.Tables;

/// <summary>Gets the cells out of a workbook.</summary>
internal static partial class XlsxReader
{
    public static List<Sheet> Read(string path)
    {
        using var bytes = XlsxPackage.Load(path);
        try
        {
            using var workbook = new XLWorkbook(bytes);
            var formulas = new UnsavedFormulas(workbook);
            return [.. workbook.Worksheets.Select(sheet => new Sheet(sheet.Name, RowsOf(sheet, formulas)) { Path = path })];
        }
        catch (Exception error) when (FileSystem.IsPastSizeLimit(error) || error is DirectoryNotFoundException)
        {
            throw new InputException(path, "cannot be read, since there is no room for a temporary copy of it");
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library has no exception of its own for a malformed part.
            throw new InputException(path, $"cannot be read as a workbook; save it again as .xlsx ({error.Message})");
        }
    }

    private static Row[] RowsOf(IXLWorksheet sheet, UnsavedFormulas formulas) =>
    [
        .. sheet.CellsUsed(XLCellsUsedOptions.Contents)
            .Select(cell =>
                (Row: cell.Address.RowNumber, Column: cell.Address.ColumnNumber - 1, Content: Content(cell, formulas)))
            .Where(cell => cell.Content is not null)
            .GroupBy(cell => cell.Row, (row, cells) => new Row(row, cells.ToDictionary(c => c.Column, c => c.Content!)))
            .OrderBy(row => row.Number),
    ];

    private static Cell? Content(IXLCell cell, UnsavedFormulas formulas)
    {
        if (formulas.ValueOf(cell) is not { } value)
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
            XLDataType.Number => Cell.Of(value.GetNumber()) with { ShownUnit = UnitIn(cell.Style.NumberFormat) },
            XLDataType.Error => new(value.ToString(CultureInfo.InvariantCulture), CellKind.Error),
            _ => new(Moment(value), CellKind.Date),
        };
    }

    private static string Moment(XLCellValue value) =>
        value.IsDateTime && value.TryConvert(out DateTime date)
            ? date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
            : TimeSpan.FromDays(value.GetUnifiedNumber()).ToString("g", CultureInfo.InvariantCulture);

    /// <summary>The text in a number format, as the t in <c>0.0 "t"</c>.</summary>
    private static string? UnitIn(IXLNumberFormat format)
    {
        const int Percent = 9, PercentWithDecimals = 10;
        var literals = Literal().Matches(format.Format.Split(';')[0]).Select(literal => literal.Groups["text"].Value);
        return format.NumberFormatId is Percent or PercentWithDecimals ? "%"
            : string.Concat(literals).Trim() is [_, ..] text ? text
            : null;
    }

    [GeneratedRegex("\"(?<text>[^\"]*)\"|\\\\(?<text>.)|(?<text>%)")]
    private static partial Regex Literal();
}
