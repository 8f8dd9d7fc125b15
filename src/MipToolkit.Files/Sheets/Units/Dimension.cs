namespace MipToolkit.Files.Sheets.Units;

/// <summary>What a unit measures.</summary>
internal enum Dimension
{
    Load,
    Money,
    Length,
    Time,
    Angle,

    /// <summary>Days of the calendar, as opposed to the time that work takes.</summary>
    Period,

    /// <summary>The whole horizon, however long.</summary>
    Horizon,
    Visit,
    Trip,

    /// <summary>What a row stands for, such as a site or a vehicle.</summary>
    Entry,
}
