using System.Globalization;
using ClosedXML.Excel;
using MipToolkit.Files.Csv;
using static System.FormattableString;

namespace MipToolkit.Files.Tables;

/// <summary>Writes sheets as a workbook in which text stays text.</summary>
internal static class XlsxWriter
{
    private const int LongestText = 32_766;
    private const int NarrowestColumn = 10;
    private const int WidestColumn = 80;
    private const string TextFormat = "@";

    /// <param name="sheets">The sheets, each with its header in the first row.</param>
    /// <param name="path">The file to create or replace.</param>
    /// <param name="isText">Whether what is typed later under a heading must not turn into a number or date.</param>
    public static void Write(IReadOnlyList<Sheet> sheets, string path, Func<string, bool> isText)
    {
        var rows = sheets.SelectMany(sheet => sheet.Rows).ToList();
        if (rows.Sum(row => row.Cells.Count) > InputLimits.WorkbookCells
            || rows.Exists(row => row.Cells.Values.Any(cell => cell.Text.Length >= LongestText)))
        {
            throw new InputException(path, Invariant(
                $"a workbook holds {InputLimits.WorkbookCells:N0} cells of {LongestText:N0} characters at most; use CSV"));
        }

        AtomicFile.WriteBytes(path, BytesOf(sheets, isText));
    }

    /// <summary>Loads and compiles the library, which takes much of the time of a first workbook.</summary>
    public static void WarmUp() => BytesOf([Sheet.Of("sheet", [[new("heading")], [Cell.Of(1)]])], _ => true);

    private static byte[] BytesOf(IReadOnlyList<Sheet> sheets, Func<string, bool> isText)
    {
        using var workbook = new XLWorkbook();
        foreach (var sheet in sheets)
        {
            Fill(workbook.AddWorksheet(sheet.Name), sheet, isText);
        }

        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    private static void Fill(IXLWorksheet target, Sheet sheet, Func<string, bool> isText)
    {
        foreach (var (column, heading) in sheet.Rows[0].Cells)
        {
            var longest = sheet.Rows.Max(row => row[column]?.Text.Length ?? 0);
            target.Column(column + 1).Width = Math.Clamp(longest + 3, NarrowestColumn, WidestColumn);
            if (isText(heading.Text) && sheet.Rows.All(row => row[column]?.Kind != CellKind.Number))
            {
                target.Column(column + 1).Style.NumberFormat.Format = TextFormat;
            }
        }

        foreach (var row in sheet.Rows)
        {
            foreach (var (column, cell) in row.Cells)
            {
                target.Cell(row.Number, column + 1).Value = ValueOf(cell);
            }
        }

        var header = target.Range(1, 1, 1, sheet.Rows[0].Cells.Count).Style;
        header.Font.Bold = true;
        header.Fill.BackgroundColor = XLColor.LightGray;
        target.SheetView.FreezeRows(1);
    }

    private static XLCellValue ValueOf(Cell cell)
    {
        // Spreadsheets keep 15 digits of a number, and no closing zeros. As text it loses nothing.
        if (cell.Kind == CellKind.Number && double.Parse(cell.Text, CultureInfo.InvariantCulture) is var number
            && number.ToString("G15", CultureInfo.InvariantCulture) == cell.Text)
        {
            return number;
        }

        // The library takes a first apostrophe for the mark of text, and drops it.
        var text = CellText.GuardInWorkbook(cell.Text);
        return text.StartsWith('\'') ? $"'{text}" : text;
    }
}
