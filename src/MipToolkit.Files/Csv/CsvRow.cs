using System.Text.RegularExpressions;
using MipToolkit.Routing;

namespace MipToolkit.Files.Csv;

/// <summary>One row of a plan's table.</summary>
internal sealed partial class CsvRow(string path, int line, int headerLine, Dictionary<Column, int> columns, string?[] cells)
{
    /// <summary>The cell's text, or null if it is blank or there is no such column.</summary>
    public string? this[Column column] =>
        columns.TryGetValue(column, out var position) ? cells.ElementAtOrDefault(position) : null;

    /// <summary>The text of a cell that must be filled if its column is there.</summary>
    public string? Filled(Column column) =>
        this[column] ?? (columns.ContainsKey(column) ? throw Error(column, "is empty") : null);

    /// <summary>The number in a cell that must be filled if its column is there.</summary>
    public int? Integer(Column column) => Filled(column) is not { } text ? null
        : Number(column, text) is { Value: var value } && double.IsInteger(value) && Math.Abs(value) <= int.MaxValue
            ? (int)value
            : throw Error(column, $"must be a whole number, but is \"{text}\"");

    public ClaimedCost? Claim() => this[Column.Objective] is { } text ? Number(Column.Objective, text) : null;

    /// <summary>A column that is absent is blamed on the header, so that it is reported once.</summary>
    public InputException Error(Column column, string cause) =>
        new(path, cause, columns.ContainsKey(column) ? line : headerLine, CsvTable.Heading(column));

    [GeneratedRegex(@"\A[-+]?[1-9][0-9]{0,2},[0-9]{3}\z")]
    private static partial Regex Thousands();

    private ClaimedCost Number(Column column, string text) => Thousands().IsMatch(text)
        ? throw Error(column, $"the comma in \"{text}\" may mark thousands or decimals; use only a decimal point")
        : ClaimedCost.Parse(text.Replace(',', '.'))
            ?? throw Error(column, $"must be a plain number such as 1234.5, but is \"{text}\"");
}
