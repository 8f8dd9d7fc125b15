using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using MipToolkit.Problems.Planning;

namespace MipToolkit.Cli.Printing;

/// <summary>Turns values into text for the screen.</summary>
internal static class Display
{
    /// <summary>Spells out the characters with which a user's text could steer a terminal or forge a line.</summary>
    public static string Text(string text)
    {
        var harmless = new StringBuilder(text.Length);
        foreach (var character in text)
        {
            if (char.IsControl(character) || IsLayoutMark(character))
            {
                harmless.Append(CultureInfo.InvariantCulture, $"\\u{(int)character:x4}");
            }
            else
            {
                harmless.Append(character);
            }
        }

        return harmless.ToString();
    }

    /// <summary>Four decimals show all that the test for optimality sees.</summary>
    public static string? Number(double? value) => Rounded(value, "0.####");

    /// <summary>A gap in percent. What is left of it at a proved optimum is rounding.</summary>
    public static string? Gap(double? fraction, bool isOptimal) => fraction switch
    {
        null => null,
        _ when isOptimal => "0%",
        > 0 and < 0.00005 => "<0.01%",
        _ => Rounded(100 * fraction, "0.##") + "%",
    };

    public static string Seconds(TimeSpan time) => Rounded(time.TotalSeconds, "0.00") + " s";

    public static string Proof(ProofFigures proof) =>
        (proof is { RootBound: { } bound, RootTime: { } time } ? $"root {Number(bound)} at {Seconds(time)}, " : "")
        + $"nodes {Number(proof.Nodes)}, columns {Number(proof.Columns)}, cuts {Number(proof.Cuts)}";

    public static string Json(JsonNode node) => node.ToJsonString(new() { WriteIndented = true });

    private static string? Rounded(double? value, string format) =>
        value?.ToString(format, CultureInfo.InvariantCulture) switch
        {
            "-0" => "0",
            var text => text,
        };

    /// <summary>Unicode's line and paragraph separators, and the marks that override the writing direction.</summary>
    private static bool IsLayoutMark(char character) =>
        character is (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
}
