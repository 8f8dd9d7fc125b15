using System.Globalization;

namespace MipToolkit.Files.Tables;

/// <summary>The content of a cell that is not blank.</summary>
internal sealed record Cell(string Text, CellKind Kind = CellKind.Text)
{
    /// <summary>The unit that the cell shows after its number, by its format or as a per cent sign.</summary>
    public string? ShownUnit
    {
        get => field ?? (Text.EndsWith('%') ? "%" : null);
        init;
    }

    /// <summary>Why no field can take this cell, if none can.</summary>
    public string? Fault => Kind switch
    {
        CellKind.Date when Text.Contains(':', StringComparison.Ordinal) =>
            $"holds the time {Text}; write a plain number, such as one of minutes, or else format the cell as text",
        CellKind.Date => DateFault(Text),
        CellKind.Error => $"the formula gives {Text} and no value",
        CellKind.Uncalculated =>
            "the formula has no saved value, and cannot be calculated here; save the workbook in a spreadsheet",
        _ => null,
    };

    public static Cell? Of(string? text) => text is null ? null : new(text);

    public static Cell Of(double number) => new(number.ToString(CultureInfo.InvariantCulture), CellKind.Number);

    public static string DateFault(string date) =>
        $"holds the date or time {date}, as spreadsheets make of entries like 1,3 or 1-3; "
        + "format the cell as text and type it again";
}
