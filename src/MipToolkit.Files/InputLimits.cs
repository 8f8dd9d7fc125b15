using MipToolkit.Routing;
using static System.FormattableString;

namespace MipToolkit.Files;

/// <summary>The most that a file may hold, as docs/formats.md states it. Readers test a limit before the work.</summary>
internal static class InputLimits
{
    /// <summary>Depots count as sites.</summary>
    public const int Sites = 200_000;

    public const int Days = Require.LongestHorizon;

    /// <summary>Lists and objects within each other.</summary>
    public const int Nesting = 64;

    /// <summary>Numbers, words or cells in an instance or a plan. A matrix of 7,000 sites has fewer.</summary>
    public const int Values = 50_000_000;

    /// <summary>Lines in an instance or a plan that is not JSON.</summary>
    public const int Lines = 5_000_000;
    public const int WorkbookMegabytes = 50;
    public const int WorkbookMegabytesUnpacked = 200;

    /// <summary>In all sheets together: enough for a matrix of 1,400 sites.</summary>
    public const int WorkbookCells = 2_000_000;

    /// <summary>As in Excel. The library that calculates formulas would run out of stack on far longer ones.</summary>
    public const int FormulaLength = 8192;

    /// <summary>Rows that are not blank, in a sheet or a CSV file of an instance.</summary>
    public const int SheetRows = 1_000_000;

    /// <summary>The cause for a count past its limit, or null for one within it.</summary>
    /// <param name="count">How many there are.</param>
    /// <param name="limit">How many there may be.</param>
    /// <param name="things">What is counted, in the plural.</param>
    public static string? Excess(long count, long limit, string things) =>
        count > limit ? Invariant($"{count:N0} {things} are more than the limit of {limit:N0}") : null;
}
