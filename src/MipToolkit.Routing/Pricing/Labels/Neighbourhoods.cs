using System.Numerics;
using System.Runtime.CompilerServices;
using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Pricing.Labels;

/// <summary>
/// The ng-route relaxation of Baldacci, Mingozzi and Roberti (2011). A path remembers a node only while it stays among
/// nodes that have it as a neighbour, so it may come back to a node after a long detour, which seldom pays. A memory
/// has a bit for each neighbour of the node where the path is, and so fits one word on a graph of any size.
/// </summary>
internal sealed class Neighbourhoods
{
    /// <summary>The bit by which a path remembers the node where it is.</summary>
    public const uint Itself = 1;

    private const int MostNeighbours = 32;

    private readonly int[][] _neighbours;

    // For a node and each other: the bit of that one among its neighbours, or 0.
    private readonly uint[][] _bits;

    /// <param name="graph">The nodes.</param>
    /// <param name="size">How many of the nearest nodes are neighbours, the node itself among them.</param>
    /// <param name="weightless">Nodes among which nothing but memory ends a cycle, so they remember each other.</param>
    public Neighbourhoods(DemandGraph graph, int size, IReadOnlySet<int> weightless)
    {
        int[] nodes = [.. Enumerable.Range(0, graph.Size)];
        _neighbours = [.. nodes.Select(NeighboursOf), []];
        _bits = Array.ConvertAll(_neighbours, BitsOf);

        int[] NeighboursOf(int node)
        {
            int[] nearest = [.. nodes.OrderBy(other => other == node ? -1 : RoundTrip(node, other))];
            var fellows = nearest.Where(other => weightless.Contains(node) && weightless.Contains(other));
            return [.. nearest.Take(size).Union(fellows).Take(MostNeighbours)];
        }

        double RoundTrip(int one, int other) =>
            graph.Distances[(one * graph.Size) + other] + graph.Distances[(other * graph.Size) + one];
    }

    private Neighbourhoods(Neighbourhoods original) =>
        (_neighbours, _bits) = ([.. original._neighbours], [.. original._bits]);

    /// <summary>The bit that stands for another node in a memory at this one, or 0 if that is no neighbour.</summary>
    public uint BitOf(int other, int node) => _bits[node][other];

    /// <summary>What a path still remembers after an arc. If that includes <see cref="Itself"/>, it may not go there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Carry(uint memory, int tail, int head)
    {
        var (neighbours, bits, carried) = (_neighbours[tail], _bits[head], 0U);
        for (; memory != 0; memory &= memory - 1)
        {
            carried |= bits[neighbours[BitOperations.TrailingZeroCount(memory)]];
        }

        return carried;
    }

    /// <summary>Whether a route revisits only nodes that it has forgotten.</summary>
    public bool Allow(int[] nodes) =>
        !Cycles(nodes).Any(cycle => cycle.Between.All(node => BitOf(cycle.Node, node) != 0));

    /// <summary>Lets the nodes on each of the routes' cycles remember its start, where they have room.</summary>
    /// <returns>This very object if no cycle became forbidden.</returns>
    public Neighbourhoods Forbidding(IEnumerable<int[]> routes, int largestSize)
    {
        var grown = this;
        foreach (var (start, between) in routes.SelectMany(Cycles))
        {
            int[] forgetful = [.. between.Distinct().Where(node => grown.BitOf(start, node) == 0)];
            if (forgetful.Length > 0 && forgetful.All(node => grown._neighbours[node].Length < largestSize))
            {
                grown = grown == this ? new(this) : grown;
                foreach (var node in forgetful)
                {
                    grown._neighbours[node] = [.. grown._neighbours[node], start];
                    grown._bits[node] = BitsOf(grown._neighbours[node]);
                }
            }
        }

        return grown;
    }

    private static IEnumerable<(int Node, int[] Between)> Cycles(int[] nodes)
    {
        for (var start = 0; start < nodes.Length; start++)
        {
            if (Array.IndexOf(nodes, nodes[start], start + 1) is var end and >= 0)
            {
                yield return (nodes[start], nodes[(start + 1)..end]);
            }
        }
    }

    private uint[] BitsOf(int[] neighbours)
    {
        var bits = new uint[_neighbours.Length];
        for (var rank = 0; rank < neighbours.Length; rank++)
        {
            bits[neighbours[rank]] = 1U << rank;
        }

        return bits;
    }
}
