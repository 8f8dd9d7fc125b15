using System.Numerics;
using System.Runtime.CompilerServices;
using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Pricing;

/// <summary>
/// The ng-route relaxation of Baldacci, Mingozzi and Roberti (2011). A path remembers a node only while it stays among
/// nodes that have it as a neighbour, so it may come back to a node after a long detour, which seldom pays. A memory
/// has a bit for each neighbour of the node where the path is, and so fits one word on a graph of any size.
/// </summary>
internal sealed class Neighbourhoods
{
    /// <summary>The memory of a path that remembers only where it is.</summary>
    public const uint OnlyItself = 1;

    public const int MostNeighbours = 31;

    private const int InitialSize = 8;
    private const int LargestGrownSize = 16;

    private readonly List<int>[] _neighbours;

    // For a node and each other: its place among that one's neighbours, counted from 1, or 0.
    private readonly byte[][] _ranks;

    /// <param name="graph">The nodes.</param>
    /// <param name="weightless">Nodes among which nothing but memory ends a cycle, so they remember each other.</param>
    public Neighbourhoods(DemandGraph graph, IReadOnlySet<int> weightless)
    {
        int[] nodes = [.. Enumerable.Range(0, graph.Size)];
        _neighbours = Array.ConvertAll(nodes, _ => new List<int>());
        _ranks = Array.ConvertAll(nodes, _ => new byte[graph.Size]);
        foreach (var node in nodes)
        {
            int[] nearest = [.. nodes.OrderBy(other => other == node ? -1 : RoundTrip(node, other))];
            var fellows = nearest.Where(other => weightless.Contains(node) && weightless.Contains(other));
            foreach (var other in nearest.Take(InitialSize).Union(fellows).Take(MostNeighbours))
            {
                Add(node, other);
            }
        }

        double RoundTrip(int one, int other) =>
            graph.Distances[(one * graph.Size) + other] + graph.Distances[(other * graph.Size) + one];
    }

    /// <summary>Lists the nodes in a memory at a node.</summary>
    public Span<int> Recall(int node, uint memory, Span<int> buffer)
    {
        var count = 0;
        for (; memory != 0; memory &= memory - 1)
        {
            buffer[count++] = _neighbours[node][BitOperations.TrailingZeroCount(memory)];
        }

        return buffer[..count];
    }

    /// <summary>What a path at a node remembers of some others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint MemoryAt(int node, ReadOnlySpan<int> others)
    {
        var memory = 0U;
        foreach (var other in others)
        {
            memory |= (1U << _ranks[other][node]) >> 1;
        }

        return memory;
    }

    /// <summary>Whether a tour revisits only nodes that it has forgotten.</summary>
    public bool Allow(Tour tour) => !Cycles(tour).Any(cycle => cycle.Between.All(node => Remembers(node, cycle.Node)));

    /// <summary>Lets the nodes on each of the tour's cycles remember its start, where they have room.</summary>
    /// <returns>Whether any cycle became forbidden.</returns>
    public bool Forbid(Tour tour)
    {
        var grown = false;
        foreach (var (start, between) in Cycles(tour))
        {
            int[] forgetful = [.. between.Distinct().Where(node => !Remembers(node, start))];
            if (forgetful.Length > 0 && forgetful.All(node => _neighbours[node].Count < LargestGrownSize))
            {
                Array.ForEach(forgetful, node => Add(node, start));
                grown = true;
            }
        }

        return grown;
    }

    private static IEnumerable<(int Node, int[] Between)> Cycles(Tour tour)
    {
        var nodes = Array.ConvertAll(tour.Stops, stop => stop.Node);
        for (var start = 0; start < nodes.Length; start++)
        {
            if (Array.IndexOf(nodes, nodes[start], start + 1) is var end and >= 0)
            {
                yield return (nodes[start], nodes[(start + 1)..end]);
            }
        }
    }

    private void Add(int node, int neighbour)
    {
        _neighbours[node].Add(neighbour);
        _ranks[neighbour][node] = (byte)_neighbours[node].Count;
    }

    private bool Remembers(int node, int other) => _ranks[other][node] != 0;
}
