using System.Text.RegularExpressions;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Json;

/// <summary>Tells JSON, even if it is damaged, from other text that begins with a bracket or a comment.</summary>
internal static partial class JsonText
{
    public static bool Holds(TextFile file) => Opening().IsMatch(file.Content)
        || (file.Content.AsSpan().TrimStart() is ['{' or '[' or '/' or '"', ..]
            && (Mentions(file, FormatVersion.Field) || Mentions(file, "routes")));

    /// <summary>Whether the name stands in quotes anywhere. That needs no parsing, which a damaged file would fail.</summary>
    public static bool Mentions(TextFile file, string field) => file.Content.Contains($"\"{field}\"", StringComparison.Ordinal);

    [GeneratedRegex(
        """
        \A (?> (?: \s+ | //.* | /\*(?s:.*?)\*/ )* )                 # Comments, and then
        (?: \z                                                      # nothing,
          | \{ (?>\s*) (?: \z | ["'“}/] | (?>\w+) (?>\s*) : )       # an object, even with its names wrongly quoted,
          | \[ (?>\s*) (?: \z | ["{\[\]] | (?>[-\d.]+) (?>\s*) [,\]] ) )  # or a list.
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Opening();
}
