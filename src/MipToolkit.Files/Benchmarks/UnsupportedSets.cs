using System.Text.RegularExpressions;
using MipToolkit.Files.Text;
using static MipToolkit.Files.Benchmarks.BenchmarkParts;

namespace MipToolkit.Files.Benchmarks;

/// <summary>
/// Public sets that the toolkit does not read, so that their refusal can name the reason. Some begin like a supported
/// format, so those of bare numbers are known only where their counts add up.
/// </summary>
internal static partial class UnsupportedSets
{
    private const string TwoEchelons = "two echelons (depots that supply satellites)";

    /// <summary>The error for a file of such a set, or null.</summary>
    public static InputException? Refusal(TextFile file)
    {
        var feature = Shape(file, 5) switch
        {
            [1, 1, 2, ..] when IsPrinsTwoEchelon(file) => TwoEchelons,
            [2, 2, 2, 2, 4] when HasALineForEachSite(file, counts: 2, otherLines: 4) => TwoEchelons,
            [8, 4, 4, ..] when HasALineForEachSite(file, counts: 3, otherLines: 2) => TwoEchelons,
            [3, 9, 9, 9, ..] when AreNumbered(TextLine.Of(file).Skip(1), first: 0) => "pickup and delivery with time windows",
            [] when SolomonHeading().IsMatch(file.Content) => "time windows",
            [] when DuhamelNode().IsMatch(file.Content) => "a road graph in place of distances",
            _ => null,
        };
        return feature is null ? null : TextLine.Of(file).First().NotModelled(null, feature);
    }

    /// <summary>Whether this is numbered lines of 4 or of 6 numbers, like either half of one of Barreto's instances.</summary>
    public static bool IsListOfSites(TextFile file) =>
        Shape(file, 2) is [4, 4] or [6, 6] && AreNumbered(TextLine.Of(file), first: 1);

    /// <summary>
    /// Beside the lines of one echelon, it has the main depot and a second vehicle, whose capacity shares a paragraph
    /// with the first one's.
    /// </summary>
    private static bool IsPrinsTwoEchelon(TextFile file)
    {
        const int VehicleAndFlagLines = 3;
        TextLine[] lines = [.. TextLine.Of(file)];
        var (customers, satellites) = (TextLine.AsNumber(lines[0].Words[0]), TextLine.AsNumber(lines[1].Words[0]));
        var points = lines.Skip(2).TakeWhile(line => line.Words.Count == 2).Count();
        var values = lines[(2 + points)..];
        return points == customers + satellites + 1
            && values.Length > customers + (2 * satellites) + VehicleAndFlagLines
            && values is [var first, var second, var next, ..]
            && second.Number == first.Number + 1
            && next.Number > second.Number + 1;
    }

    /// <param name="file">The file.</param>
    /// <param name="counts">How many numbers of sites begin its first line.</param>
    /// <param name="otherLines">The lines that those numbers do not announce.</param>
    private static bool HasALineForEachSite(TextFile file, int counts, int otherLines) =>
        TextLine.Of(file).First().Words.Take(counts).Sum(TextLine.AsNumber) + otherLines == TextLine.Of(file).Count();

    private static bool AreNumbered(IEnumerable<TextLine> lines, int first) =>
        lines.Index().All(entry => TextLine.AsNumber(entry.Item.Words[0]) == first + entry.Index);

    [GeneratedRegex(@"^(?>[ \t]*)CUST NO\..*READY[ \t]+TIME", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex SolomonHeading();

    [GeneratedRegex(@"^Node *=.*SUCC *=", RegexOptions.Multiline)]
    private static partial Regex DuhamelNode();
}
