using System.Runtime.CompilerServices;
using MipToolkit.Routing.Pricing.Labels;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing.Pools;

/// <summary>
/// Says which paths may stand in for each other. A key has a bit for each stop, and then the path's count in each branch on
/// arcs, so a plan that swaps a route for one with the same key stays in the same node of the tree. The key of two paths
/// with no stop in common is the sum of theirs.
/// </summary>
/// <param name="resources">The family's stops.</param>
/// <param name="branches">The node's branches that count the family's arcs.</param>
internal sealed class PathKeys(Resources resources, IReadOnlyList<ArcRow> branches)
{
    private const int BitsPerCount = 16;
    private const int CountsPerWord = 64 / BitsPerCount;

    private readonly int _stopWords = (resources.Depot / 64) + 1;
    private readonly bool _hasRivalStops = resources.Nodes.Distinct().Count() < resources.Nodes.Length;

    public int Words => _stopWords + ((branches.Count + CountsPerWord - 1) / CountsPerWord);

    public static void AddStop(int stop, Span<ulong> key) => key[stop / 64] |= 1UL << stop;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(ReadOnlySpan<ulong> one, ReadOnlySpan<ulong> other, Span<ulong> sum)
    {
        for (var word = 0; word < sum.Length; word++)
        {
            sum[word] = one[word] + other[word];
        }
    }

    /// <summary>The bits of those stops that a path has made.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint MemoryOf(ReadOnlySpan<ulong> key, (int Stop, uint Bit)[] stops)
    {
        var memory = 0U;
        foreach (var (stop, bit) in stops)
        {
            memory |= bit * (uint)((key[stop >> 6] >> stop) & 1);
        }

        return memory;
    }

    public ulong[] NewKey() => new ulong[Words];

    /// <summary>The stops whose node has a bit, with that bit.</summary>
    public (int Stop, uint Bit)[] StopsWith(Func<int, uint> bitOfNode) =>
        [.. resources.Nodes[..^1].Select((node, stop) => (stop, Bit: bitOfNode(node))).Where(entry => entry.Bit != 0)];

    /// <summary>What an arc adds to a key, without its stops. It is the same both ways.</summary>
    public void WriteArc(int tail, int head, Span<ulong> key)
    {
        key.Clear();
        for (var branch = 0; branch < branches.Count; branch++)
        {
            if (branches[branch].HasEdge(resources.Nodes[tail], resources.Nodes[head]))
            {
                key[_stopWords + (branch / CountsPerWord)] += 1UL << (branch % CountsPerWord * BitsPerCount);
            }
        }
    }

    /// <summary>The largest number for a path with no stop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LowestStop(ReadOnlySpan<ulong> key)
    {
        for (var word = 0; word < _stopWords; word++)
        {
            if (key[word] != 0)
            {
                return (64 * word) + (int)ulong.TrailingZeroCount(key[word]);
            }
        }

        return int.MaxValue;
    }

    /// <summary>Whether two paths visit a common node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Overlap(ReadOnlySpan<ulong> one, ReadOnlySpan<ulong> other)
    {
        var common = 0UL;
        for (var word = 0; word < _stopWords; word++)
        {
            common |= one[word] & other[word];
        }

        return common != 0 || (_hasRivalStops && HaveRivalStops(one, other));
    }

    // The stops of one node, which differ in their loads, are next to each other.
    private bool HaveRivalStops(ReadOnlySpan<ulong> one, ReadOnlySpan<ulong> other)
    {
        var (nodes, lastNode) = (resources.Nodes, -1);
        for (var word = 0; word < _stopWords; word++)
        {
            for (var stops = one[word] | other[word]; stops != 0; stops &= stops - 1)
            {
                var node = nodes[(64 * word) + (int)ulong.TrailingZeroCount(stops)];
                if (node == lastNode)
                {
                    return true;
                }

                lastNode = node;
            }
        }

        return false;
    }
}
