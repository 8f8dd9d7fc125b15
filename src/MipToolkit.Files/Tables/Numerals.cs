using System.Globalization;
using System.Text.RegularExpressions;

namespace MipToolkit.Files.Tables;

/// <summary>Reads numbers as people type them. Those around a number such as 1,234 may tell what it means.</summary>
internal sealed partial class Numerals
{
    private readonly HashSet<char> _decimalMarks = [];
    private readonly HashSet<char> _groupMarks = [];

    /// <summary>Whether no number has shown its decimal mark.</summary>
    public bool IsSilent => _decimalMarks.Count == 0;

    /// <summary>The number, taking a lone comma or point for the decimal mark; null if the text is none.</summary>
    public static double? Parse(string text)
    {
        var digits = Tidy(text);
        if (Grouped().Match(digits) is { Success: true } grouped && !Doubtful().IsMatch(digits))
        {
            digits = digits.Replace(grouped.Groups["mark"].Value, "", StringComparison.Ordinal);
        }

        return double.TryParse(digits.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && double.IsFinite(value)
                ? value / (text.EndsWith('%') ? 100 : 1)
                : null;
    }

    /// <summary>The number, taking a lone comma or point for the mark of thousands wherever it may be one.</summary>
    public static double? ParseAsGrouped(Cell cell) => cell.Kind == CellKind.Text && Doubtful().IsMatch(Tidy(cell.Text))
        ? Parse(string.Concat(cell.Text.Split('.', ',')))
        : Parse(cell.Text);

    /// <summary>Notes the marks of a cell that is meant to hold a number.</summary>
    public void Observe(Cell? cell)
    {
        if (cell is not { Kind: CellKind.Text } || Tidy(cell.Text) is var digits && Doubtful().IsMatch(digits)
            || Parse(cell.Text) is null)
        {
            return;
        }

        if (Grouped().Match(digits) is { Success: true } grouped && grouped.Groups["mark"].Value is [('.' or ',') and var mark])
        {
            _groupMarks.Add(mark);
            _decimalMarks.Add(mark == '.' ? ',' : '.');
        }
        else
        {
            _decimalMarks.UnionWith(digits.Where(letter => letter is '.' or ','));
        }
    }

    /// <summary>The number in a cell, or else why there is none.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="isPointUsual">Whether a point marks decimals unless other numbers show otherwise.</param>
    public (double? Value, string? Fault) Read(Cell cell, bool isPointUsual)
    {
        if (cell.Fault is not null || Parse(cell.Text) is not { } value)
        {
            return (null, cell.Fault ?? $"must be a number, but is \"{cell.Text}\"");
        }

        if (cell.Kind == CellKind.Number || Doubtful().Match(Tidy(cell.Text)) is not { Success: true } doubtful)
        {
            return (value, null);
        }

        var mark = doubtful.Groups["mark"].Value[0];
        if (IsSilent ? mark == '.' && isPointUsual : _decimalMarks.SetEquals([mark]))
        {
            return (value, null);
        }

        var whole = cell.Text.Replace($"{mark}", "", StringComparison.Ordinal);
        return _groupMarks.Contains(mark) && !_decimalMarks.Contains(mark)
            ? (Parse(whole), null)
            : (null, $"the {(mark == ',' ? "comma" : "point")} in \"{cell.Text}\" may mark thousands or decimals; "
                + $"write {whole} or {cell.Text}0");
    }

    private static string Tidy(string text) => text.Replace('\u2212', '-').TrimEnd('%').Trim().Trim('€', '$', '£').Trim();

    [GeneratedRegex(@"\A[-+]?[1-9][0-9]{0,2}(?<mark>[.,])[0-9]{3}\z")]
    private static partial Regex Doubtful();

    [GeneratedRegex(@"\A[-+]?[1-9][0-9]{0,2}(?<mark>[.,'’\s])[0-9]{3}(?:\k<mark>[0-9]{3})*(?:(?!\k<mark>)[.,][0-9]+)?\z")]
    private static partial Regex Grouped();
}
