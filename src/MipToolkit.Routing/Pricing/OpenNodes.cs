namespace MipToolkit.Routing.Pricing;

/// <summary>The nodes that are waiting or in some thread's hands. The least of their bounds is the tree's.</summary>
internal sealed class OpenNodes(Engine engine, TreeNode root)
{
    private readonly Lock _lock = new();
    private readonly PriorityQueue<TreeNode, double> _waiting = new([(root, root.Bound)]);

    // Nodes that are finished first, since their pools take up too much memory to let them wait.
    private readonly Stack<TreeNode> _urgent = [];
    private readonly List<TreeNode> _inHand = [];
    private double _leastLeafBound = double.PositiveInfinity;
    private long _poolBytes;
    private bool _isClosed;

    public int Waiting => Read(() => _isClosed ? 0 : _waiting.Count + _urgent.Count);

    public int InHand => Read(() => _inHand.Count);

    public bool IsExhausted => Read(() => _waiting.Count + _urgent.Count + _inHand.Count == 0);

    /// <summary>The node to work on next, which is that of least bound unless memory is short.</summary>
    public TreeNode? Take()
    {
        lock (_lock)
        {
            if (_isClosed || !(_urgent.TryPop(out var node) || _waiting.TryDequeue(out node, out _)))
            {
                return null;
            }

            _poolBytes -= BytesOf(node);
            _inHand.Add(node);
            return node;
        }
    }

    /// <summary>Puts other nodes in the place of one that was taken. With none, it is a leaf, whose bound stands.</summary>
    public void Replace(TreeNode node, TreeNode[] next)
    {
        lock (_lock)
        {
            foreach (var child in next)
            {
                _poolBytes += BytesOf(child);
                if (child.Space.Pools is not null && _poolBytes > engine.Parameters.MostPoolBytes)
                {
                    _urgent.Push(child);
                }
                else
                {
                    _waiting.Enqueue(child, child.Bound);
                }
            }

            _leastLeafBound = next.Length == 0 ? Math.Min(_leastLeafBound, BoundOf(node)) : _leastLeafBound;
            _inHand.Remove(node);
            ReportBound();
        }
    }

    /// <summary>Gives up a node that was taken, and with it the tree.</summary>
    public void Abandon(TreeNode node)
    {
        lock (_lock)
        {
            (_leastLeafBound, _isClosed) = (Math.Min(_leastLeafBound, BoundOf(node)), true);
            _inHand.Remove(node);
        }
    }

    /// <summary>Hands out no more nodes.</summary>
    public void Close()
    {
        lock (_lock)
        {
            _isClosed = true;
        }
    }

    public void ReportBound()
    {
        lock (_lock)
        {
            var least = _waiting.TryPeek(out var first, out _) ? Math.Min(_leastLeafBound, BoundOf(first)) : _leastLeafBound;
            engine.Context.Ledger.RaiseBound(_inHand.Concat(_urgent).Select(BoundOf).Append(least).Min());
        }
    }

    private static long BytesOf(TreeNode node) => node.Space.Pools?.Sum(pool => pool.Bytes) ?? 0;

    // A node has lost its plans that reached some cutoff. Cutoffs only fall, so all that is known of those plans is that
    // they reach the present one. Where there is no plan at all, the cutoff is a cost that none can have.
    private double BoundOf(TreeNode node)
    {
        var cutoff = engine.Cutoff;
        return node.Bound < cutoff ? node.Bound : cutoff < engine.Layout.Ceiling ? cutoff : double.PositiveInfinity;
    }

    private T Read<T>(Func<T> figure)
    {
        lock (_lock)
        {
            return figure();
        }
    }
}
