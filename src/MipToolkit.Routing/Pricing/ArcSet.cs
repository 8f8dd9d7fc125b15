namespace MipToolkit.Routing.Pricing;

/// <summary>The arcs between nodes that a family's routes may still use. The last node is the depot.</summary>
internal sealed class ArcSet
{
    // For each head, the tails in ascending order.
    private readonly short[][] _tails;

    public ArcSet(int nodes, IEnumerable<(int Tail, int Head)> arcs)
    {
        var into = arcs.ToLookup(arc => arc.Head, arc => (short)arc.Tail);
        _tails = [.. Enumerable.Range(0, nodes).Select(head => into[head].Distinct().Order().ToArray())];
        Count = _tails.Sum(tails => tails.Length);
    }

    private ArcSet(short[][] tails) => (_tails, Count) = (tails, tails.Sum(own => own.Length));

    public static ArcSet None { get; } = new([]);

    public int Count { get; }

    /// <summary>The same arcs, turned round.</summary>
    public ArcSet Reversed => field ??=
        new(_tails.Length, _tails.SelectMany((tails, head) => tails.Select(tail => (head, (int)tail))));

    public static ArcSet Complete(int nodes)
    {
        short[] all = [.. Enumerable.Range(0, nodes).Select(node => (short)node)];
        return new(Array.ConvertAll(all, head => (short[])[.. all.AsSpan(0, head), .. all.AsSpan(head + 1)]));
    }

    public ReadOnlySpan<short> TailsOf(int head) => _tails[head];

    public bool Contains(int tail, int head) => Count > 0 && TailsOf(head).Contains((short)tail);

    /// <summary>Whether a route may go from the depot along these nodes and back.</summary>
    public bool ContainsRoute(ReadOnlySpan<int> nodes)
    {
        var tail = _tails.Length - 1;
        foreach (var head in nodes)
        {
            if (!Contains(tail, head))
            {
                return false;
            }

            tail = head;
        }

        return Contains(tail, _tails.Length - 1);
    }
}
