using System.Globalization;
using MipToolkit.Routing;

namespace MipToolkit.Problems.Explaining;

/// <summary>The numbers, names and lists in a cause's sentence.</summary>
internal static class Words
{
    private const int MostCases = 3;

    public static string Number(double value) => value.ToString("0.#######", CultureInfo.InvariantCulture);

    /// <summary>A value to two decimals, or to more where it would look like the limit that it passes.</summary>
    public static string Above(double value, double limit) =>
        Number(value - limit > 0.01 ? Math.Round(value, 2) : value);

    public static string Count(double count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Follows an amount, and is empty in a problem without materials.</summary>
    public static string Of(Material? material) => material is null ? "" : $" of \"{material}\"";

    public static string Name(Demand demand) =>
        demand.Material is null ? $"\"{demand.Site}\"" : $"\"{demand.Material}\" at \"{demand.Site}\"";

    public static string List(IReadOnlyList<string> items, string conjunction = "and") =>
        items.Count == 1 ? items[0] : $"{string.Join(", ", items.SkipLast(1))} {conjunction} {items[^1]}";

    /// <summary>A sentence for each of the worst few cases, and one that counts the rest.</summary>
    /// <param name="cases">Each with how far it passes its limit.</param>
    /// <param name="noun">What a case is, in the singular.</param>
    public static IEnumerable<string> WorstFew(IEnumerable<(double Excess, string Sentence)> cases, string noun)
    {
        List<string> sentences = [.. cases.OrderByDescending(one => one.Excess).Select(one => one.Sentence)];
        var rest = sentences.Count - MostCases;
        return rest <= 0 ? sentences : [.. sentences[..MostCases], $"The same goes for {Count(rest, $"more {noun}")}."];
    }
}
