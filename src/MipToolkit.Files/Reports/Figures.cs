using System.Globalization;

namespace MipToolkit.Files.Reports;

/// <summary>Turns values into text for a page. A value that does not exist or is not finite gives null.</summary>
internal static class Figures
{
    /// <summary>Four decimals show all that the test for optimality sees.</summary>
    public static string? Exact(double? value) => Rounded(value, "#,0.####");

    public static string? Short(double? value) => Math.Abs(value ?? 0) < 1 ? Exact(value) : Rounded(value, "#,0.##");

    public static string? Percent(double? fraction) => Rounded(100 * fraction, "#,0.#") is { } text ? text + "%" : null;

    public static string Count(int count, string noun) => $"{Exact(count)} {noun}{(count == 1 ? "" : "s")}";

    private static string? Rounded(double? value, string format) =>
        value is not { } number || !double.IsFinite(number) ? null
        : number.ToString(format, CultureInfo.InvariantCulture) is var text and not "-0" ? text
        : "0";
}
