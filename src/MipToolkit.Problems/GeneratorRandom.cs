using MipToolkit.Routing;
using static System.FormattableString;

namespace MipToolkit.Problems;

/// <summary>
/// SplitMix64. <see cref="Random"/> does not promise the same numbers in every version of .NET, and a seed must mean
/// the same instance for good.
/// </summary>
/// <param name="seed">The user's seed.</param>
/// <param name="size">The instance's size, so that a larger instance is no mere extension of a smaller one.</param>
internal sealed class GeneratorRandom(int seed, int size)
{
    private ulong _state = ((ulong)(uint)size << 32) | (uint)seed;

    /// <summary>A whole number from 0 up to, but not including, the limit.</summary>
    public int Below(int limit)
    {
        var bits = _state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return (int)((bits ^ (bits >> 31)) % (ulong)limit);
    }

    /// <summary>A point with one decimal, in a square with a corner at the origin.</summary>
    public (double X, double Y) PointInSquare(int side) =>
        (Below((10 * side) + 1) / 10.0, Below((10 * side) + 1) / 10.0);

    public Site SiteInSquare(string prefix, int number, int side) =>
        new(Invariant($"{prefix}{number}")) { Planar = PointInSquare(side) };

    /// <summary>Sites in a square, whose ids are the prefix and a number from 1.</summary>
    public Site[] Scatter(string prefix, int count, int side) =>
        [.. Enumerable.Range(1, count).Select(number => SiteInSquare(prefix, number, side))];

    public T[] Shuffled<T>(IEnumerable<T> items)
    {
        T[] order = [.. items];
        for (var last = order.Length - 1; last > 0; last--)
        {
            var other = Below(last + 1);
            (order[last], order[other]) = (order[other], order[last]);
        }

        return order;
    }
}
