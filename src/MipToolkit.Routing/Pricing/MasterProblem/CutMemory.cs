namespace MipToolkit.Routing.Pricing.MasterProblem;

/// <summary>
/// Where a route remembers what it has gathered towards a rank-1 cut: between any two of some nodes, or else along
/// some edges (Pecin and others 2017). The smaller it is, the more labels dominate each other.
/// </summary>
internal sealed class CutMemory
{
    private readonly IndexSet? _nodes;
    private readonly int[] _edges;

    private CutMemory(IndexSet? nodes, IEnumerable<int> edges) => (_nodes, _edges) = (nodes, [.. edges.Distinct().Order()]);

    public static CutMemory Full { get; } = new(null, []);

    public IEnumerable<(int One, int Other)> Edges => _edges.Select(edge => (edge >> 16, edge & ushort.MaxValue));

    /// <param name="nodes">They must include the cut's own.</param>
    public static CutMemory OfNodes(IEnumerable<int> nodes) => new(new(nodes), []);

    public static CutMemory OfEdges(IEnumerable<(int One, int Other)> edges) =>
        new(new(), edges.Select(edge => KeyOf(edge.One, edge.Other)));

    public bool HasNode(int node) => _nodes?.Contains(node) ?? true;

    public bool Spans(int one, int other) =>
        (HasNode(one) && HasNode(other)) || _edges.AsSpan().Contains(KeyOf(one, other));

    /// <summary>A memory that spans all that either does. It is by edges only if both are.</summary>
    public CutMemory Union(CutMemory other)
    {
        if (_nodes is null || other._nodes is null)
        {
            return Full;
        }

        var (nodes, edges) = (_nodes.Union(other._nodes), Edges.Concat(other.Edges));
        var ends = edges.SelectMany(edge => new[] { edge.One, edge.Other });
        return nodes.Count == 0 ? OfEdges(edges) : OfNodes([.. nodes.Members, .. ends]);
    }

    private static int KeyOf(int one, int other) => (Math.Min(one, other) << 16) | Math.Max(one, other);
}
