namespace MipToolkit.Routing;

/// <summary>Counts what branch-cut-and-price has done, from any thread.</summary>
/// <param name="rootSolved">Called when the root of a tree is done.</param>
internal sealed class ProofTally(Action? rootSolved = null)
{
    private long _nodes;
    private long _columns;
    private long _cuts;

    public long Nodes => Volatile.Read(ref _nodes);

    public long Columns => Volatile.Read(ref _columns);

    public long Cuts => Volatile.Read(ref _cuts);

    public void AddNode(bool isRoot)
    {
        Interlocked.Increment(ref _nodes);
        if (isRoot)
        {
            rootSolved?.Invoke();
        }
    }

    public void AddColumns(int count) => Interlocked.Add(ref _columns, count);

    public void AddCuts(int count) => Interlocked.Add(ref _cuts, count);
}
