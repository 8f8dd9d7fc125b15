using System.Globalization;
using System.Text.RegularExpressions;

namespace MipToolkit.Modeling.Formats;

/// <summary>Numbers as model files spell them.</summary>
internal static partial class Numbers
{
    public const string NoFractions = "fractions such as 9/10 are not supported; write the number with a decimal point";

    /// <summary>Solvers take a bound or limit of this size for none.</summary>
    private const double Infinite = 1e20;

    /// <summary>The number, which may be infinite or have Fortran's D before its exponent, or null.</summary>
    public static double? Parse(string word) => Plain(word) ?? word.ToUpperInvariant() switch
    {
        "INF" or "+INF" => double.PositiveInfinity,
        "-INF" => double.NegativeInfinity,
        var upper => Plain(upper.Replace('D', 'E')),
    };

    /// <summary>SCIP writes fractions when it solves exactly.</summary>
    public static bool BeginsWithFraction(ReadOnlySpan<char> text) => Fraction().IsMatch(text);

    public static double AsLimit(double value) => Math.Abs(value) >= Infinite ? value * double.PositiveInfinity : value;

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Exact(double value) => (value + 0.0).ToString(CultureInfo.InvariantCulture);

    /// <summary>The number with as many digits as fit the width.</summary>
    public static string Within(int width, double value)
    {
        var text = Exact(value);
        for (var digits = width; text.Length > width; digits--)
        {
            var plain = value.ToString($"G{digits}", CultureInfo.InvariantCulture);
            var parts = value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture).Split('E');
            var exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
            text = plain.Length <= width ? plain
                : Math.Abs(value) is >= 0.01 and < 1 ? plain.Remove(plain.IndexOf('0', StringComparison.Ordinal), 1)
                : FormattableString.Invariant($"{parts[0].TrimEnd('0').TrimEnd('.')}E{exponent}");
        }

        return text;
    }

    private static double? Plain(string word) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && !double.IsNaN(value)
            ? value
            : null;

    [GeneratedRegex(@"\A[+-]?[0-9]+/[0-9]")]
    private static partial Regex Fraction();
}
