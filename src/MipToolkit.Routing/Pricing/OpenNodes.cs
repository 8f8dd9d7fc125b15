namespace MipToolkit.Routing.Pricing;

/// <summary>The nodes that are waiting or in some thread's hands. The least of their bounds is the tree's.</summary>
internal sealed class OpenNodes(Engine engine, TreeNode root)
{
    private readonly Lock _lock = new();
    private readonly PriorityQueue<TreeNode, double> _waiting = new([(root, root.Bound)]);

    // Nodes that are finished first, since their pools take up too much memory to let them wait.
    private readonly Stack<TreeNode> _urgent = [];
    private readonly List<TreeNode> _inHand = [];

    // Nodes that could be neither closed nor split. A better plan may yet let them close.
    private readonly List<TreeNode> _stuck = [];
    private double _leastLeafBound = double.PositiveInfinity;
    private long _poolBytes;
    private bool _isClosed;

    public int Waiting => Read(() => _isClosed ? 0 : CountWaiting());

    public int InHand => Read(() => _inHand.Count);

    public bool IsExhausted => Read(() => CountWaiting() + _inHand.Count == 0);

    /// <summary>The node to work on next, which is that of least bound unless memory is short.</summary>
    public TreeNode? Take()
    {
        lock (_lock)
        {
            if (_waiting.Count == 0 && _stuck.FindIndex(DeservesAnotherTry) is var position and >= 0)
            {
                Enqueue(_stuck[position]);
                _stuck.RemoveAt(position);
            }

            if (_isClosed || !(_urgent.TryPop(out var node) || _waiting.TryDequeue(out node, out _)))
            {
                return null;
            }

            node.CutoffWhenTaken = engine.Cutoff;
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
            Array.ForEach(next, Enqueue);
            if (next.Length == 0 && node.Bound < engine.Cutoff)
            {
                _stuck.Add(node);
            }
            else if (next.Length == 0)
            {
                _leastLeafBound = Math.Min(_leastLeafBound, BoundOf(node));
            }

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
            var others = _inHand.Concat(_urgent).Concat(_stuck);
            engine.Context.Ledger.RaiseBound(others.Select(BoundOf).Append(least).Min());
        }
    }

    private static long BytesOf(TreeNode node) => node.Space.Pools?.Sum(pool => pool.Bytes) ?? 0;

    private int CountWaiting() => _waiting.Count + _urgent.Count + _stuck.Count(DeservesAnotherTry);

    private bool DeservesAnotherTry(TreeNode stuck) => engine.Cutoff < stuck.CutoffWhenTaken;

    private void Enqueue(TreeNode node)
    {
        _poolBytes += BytesOf(node);
        if (node.Space.Pools is not null && _poolBytes > engine.Parameters.MostPoolBytes)
        {
            _urgent.Push(node);
        }
        else
        {
            _waiting.Enqueue(node, node.Bound);
        }
    }

    // A node has lost its plans that reached some cutoff. Cutoffs only fall, so all that is known of those plans is that
    // they reach the present one. Where there is no plan at all, the cutoff is a cost that none can have.
    private double BoundOf(TreeNode node)
    {
        var cutoff = engine.Cutoff;
        return node.Bound < cutoff ? node.Bound : cutoff < engine.Ceiling ? cutoff : double.PositiveInfinity;
    }

    private T Read<T>(Func<T> figure)
    {
        lock (_lock)
        {
            return figure();
        }
    }
}
