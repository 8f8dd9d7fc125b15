using MipToolkit.Files.Text;
using MipToolkit.Routing;
using static System.FormattableString;

namespace MipToolkit.Files.Benchmarks;

/// <summary>What the benchmark formats have in common.</summary>
internal static class BenchmarkParts
{
    /// <summary>The schedules of a problem without periods.</summary>
    public static ScheduleSet OneDay { get; } = new("once", [new([1])]);

    public static DistanceRule HundredthsRoundedUp { get; } = new(Metric.Euclidean) { Scale = 100, Rounding = Rounding.Up };

    /// <summary>
    /// The number of words on each of a file's first lines, or none unless it begins with a number and at least half
    /// of those words are meant as numbers.
    /// </summary>
    public static int[] Shape(TextFile file, int lines)
    {
        if (TextLine.AsNumber(TextLine.Of(file).First().Words[0]) is null)
        {
            return [];
        }

        var start = TextLine.Of(file).Take(lines).Select(line => line.Words).ToArray();
        int[] shape = [.. start.Select(words => words.Count)];
        var numbers = start.Sum(words => words.Count(word => TextLine.AsNumber(word.Replace(',', '.')) is not null));
        return 2 * numbers >= shape.Sum() ? shape : [];
    }

    public static void RequireDistinctIds(IEnumerable<(Site Site, TextLine Line)> rows)
    {
        var lines = new Dictionary<string, int>();
        foreach (var (site, line) in rows)
        {
            if (!lines.TryAdd(site.Id, line.Number))
            {
                throw line.Error("id", $"{site.Id} is already used on line {lines[site.Id]}");
            }
        }
    }

    public static Site TakeSite(TextLine line, string id) =>
        new(id) { Planar = (line.TakeNumber("x"), line.TakeNumber("y")) };

    public static Site TakeDepotSite(TextLine line, int index) => TakeSite(line, Invariant($"D{index + 1}"));

    public static Site TakeCustomerSite(TextLine line, int index) => TakeSite(line, Invariant($"C{index + 1}"));

    /// <summary>The published values of both sets need rounding up, although their notes speak of truncating.</summary>
    public static DistanceRule TakeCostFlag(TextCursor text) =>
        text.TakeInteger("flag for real costs", 0, 1) == 0 ? HundredthsRoundedUp : new(Metric.Euclidean);

    /// <summary>The error for a feature that changes the problem, and so must not be passed over.</summary>
    public static InputException NotModelled(this TextLine line, string? field, string feature) =>
        line.Error(field, $"this file has {feature}, which MipToolkit does not model");
}
