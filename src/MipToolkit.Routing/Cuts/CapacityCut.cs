namespace MipToolkit.Routing.Cuts;

/// <summary>Routes enter the set of nodes at least this often.</summary>
internal sealed record CapacityCut(int[] Nodes, double LeastEntries)
{
    /// <summary>The fewest routes that carry the load. Rounding noise must never add one.</summary>
    public static double RoutesFor(double load, double capacity) => Math.Ceiling((load / capacity) - 1e-12);

    /// <summary>What cuts are ranked by. A small set makes a sparser row, and so counts for more.</summary>
    public static double Depth(double violation, int nodes) => violation / Math.Sqrt(nodes + 4);
}
