using System.Text.RegularExpressions;

namespace MipToolkit.Files.Csv;

/// <summary>Puts an apostrophe before text that a spreadsheet would run as a formula, or take for a number.</summary>
internal static partial class CellText
{
    public static string? Guard(string? text) => text is not null && AtRisk().IsMatch(text) ? $"'{text}" : text;

    /// <summary>The text of a cell, or null if it is blank. Any other apostrophe is part of the text.</summary>
    public static string? Read(string cell) =>
        cell.TrimStart() is ['\'', .. var guarded] && AtRisk().IsMatch(guarded) ? guarded
        : string.IsNullOrWhiteSpace(cell) ? null
        : cell.Trim();

    /// <summary>A workbook keeps text as text, so only outer spaces and empty text need the apostrophe there.</summary>
    public static string GuardInWorkbook(string text) => Padded().IsMatch(text) ? $"'{text}" : text;

    public static string? ReadInWorkbook(string cell) =>
        cell is ['\'', .. var guarded] && Padded().IsMatch(guarded) ? guarded
        : string.IsNullOrWhiteSpace(cell) ? null
        : cell.Trim();

    [GeneratedRegex(@"\A'*(?:\s|\z)|\s\z")]
    private static partial Regex Padded();

    // A formula's start, outer spaces, nothing at all, or figures other than a plain whole number.
    [GeneratedRegex(@"\A'*(?:[-=+@\s]|\z|(?!(?:0|[1-9][0-9]{0,10})\z)[0-9.][-+0-9.,:/%eE ]*\z)|\s\z")]
    private static partial Regex AtRisk();
}
