namespace MipToolkit.Files.Tables;

/// <summary>What a cell is known to hold.</summary>
internal enum CellKind
{
    /// <summary>Text, which may spell a number in anybody's way.</summary>
    Text,

    /// <summary>A number, with a decimal point.</summary>
    Number,

    /// <summary>Numbers of our own writing, with spaces between them, which need no guard in CSV.</summary>
    Numbers,

    /// <summary>A date or time. No field takes one, so a spreadsheet has made it of something else.</summary>
    Date,

    /// <summary>A formula that gives an error.</summary>
    Error,

    /// <summary>A formula that was saved without its value, and is beyond the library that calculates them.</summary>
    Uncalculated,
}
