namespace MipToolkit.Files.Sheets;

/// <summary>How the cell of a column or setting is read.</summary>
internal enum FieldKind
{
    /// <summary>Any text.</summary>
    Label,

    /// <summary>One of the format's own words, in any letter case.</summary>
    Word,

    /// <summary>Several ids.</summary>
    List,

    /// <summary>Yes or no.</summary>
    Flag,

    /// <summary>Any number.</summary>
    Number,

    /// <summary>A number that is not negative.</summary>
    Amount,

    /// <summary>A latitude or longitude, which has no thousands.</summary>
    Degrees,
}
