namespace MipToolkit.Files.Sheets.Units;

/// <summary>Relates days, weeks, months and years to the horizon.</summary>
internal static class Periods
{
    public const int Week = 7;

    /// <summary>A horizon of four to six days is a week without its days off.</summary>
    private const int ShortestWeek = 4;

    /// <summary>The days in a period, or null for months and years, whose length varies.</summary>
    public static double? DaysIn(Unit period) => period.Base switch
    {
        "day" => period.Size,
        "week" => period.Size * Week,
        _ => null,
    };

    /// <summary>How many such periods the horizon has, or null if that is open to doubt.</summary>
    public static double? CountIn(int horizon, Unit period) => (period.Base, horizon) switch
    {
        ("day", _) => horizon / period.Size,
        ("week", >= ShortestWeek and < Week) => 1 / period.Size,
        ("week", _) when horizon % Week == 0 => horizon / Week / period.Size,
        ("month", >= 28 and <= 31) or ("year", >= 364 and <= 366) => 1 / period.Size,
        _ => null,
    };
}
