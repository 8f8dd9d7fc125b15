using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace MipToolkit.Files.Tables;

/// <summary>
/// Calculates the formulas that have no value. Spreadsheets save one with each, but scripts save none, or a zero and the
/// order to calculate on opening.
/// </summary>
internal sealed partial class UnsavedFormulas
{
    private readonly bool _areTrusted;

    /// <summary>All are marked before any is calculated, since one may build on another.</summary>
    public UnsavedFormulas(XLWorkbook workbook)
    {
        var functions = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var cell in workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed(cell => cell.HasFormula)))
        {
            var saved = cell.CachedValue;
            if (saved.IsBlank || (workbook.FullCalculationOnLoad && (saved.Equals(0) || saved.Equals(""))))
            {
                cell.InvalidateFormula();
                functions.UnionWith(Call().Matches(cell.FormulaA1).Select(call => call.Groups["name"].Value).Except([""]));
            }
        }

        // IFERROR would turn a function that the library lacks into a value, in its own cell or in another.
        _areTrusted = !functions.Any(HidesErrors().IsMatch) || !functions.Any(name => IsUnknown(workbook, name));
    }

    /// <summary>The cell's value, or null if it is a formula that cannot be calculated.</summary>
    public XLCellValue? ValueOf(IXLCell cell) =>
        !cell.NeedsRecalculation ? cell.CachedValue : _areTrusted ? Calculate(cell) : (XLCellValue?)null;

    private static XLCellValue? Calculate(IXLCell cell) => Try(() => cell.Value) switch
    {
        // A formula that points at an empty cell shows a zero.
        { IsBlank: true } => 0,
        { } value when !value.Equals(XLError.NameNotRecognized) => value,
        _ => (XLCellValue?)null,
    };

    /// <summary>A known function fails in another way for lack of arguments.</summary>
    private static bool IsUnknown(XLWorkbook workbook, string function) =>
        Try(() => workbook.Evaluate($"{function}()"))?.Equals(XLError.NameNotRecognized) == true;

    private static XLCellValue? Try(Func<XLCellValue> calculate)
    {
        try
        {
            return calculate();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // A circular or unsupported formula matters only if its cell is used.
            return null;
        }
    }

    [GeneratedRegex("""
        "[^"]*" | (?<![\w.]) (?<name>(?>[A-Za-z_][\w.]*)) \(
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Call();

    [GeneratedRegex(@"\A(?:_xlfn\.)?(?:IFERROR|IFNA|IS\w+|AGGREGATE|COUNT\w*|(?:ERROR\.)?TYPE)\z", RegexOptions.IgnoreCase)]
    private static partial Regex HidesErrors();
}
