using System.Runtime.CompilerServices;

namespace MipToolkit.Routing.Pricing.MasterProblem;

/// <summary>
/// How often some families' routes use a set of arcs. Capacity cuts and branches limit such sums, whose duals only change
/// the prices of arcs and so leave pricing as easy as it was.
/// </summary>
/// <param name="Families">Families of one material.</param>
/// <param name="Nodes">The nodes that say which arcs are meant.</param>
/// <param name="IsInside">Whether the arcs between two of the nodes count, or those that enter the set.</param>
/// <param name="Lower">The lower limit.</param>
/// <param name="Upper">The upper limit.</param>
internal sealed record ArcRow(IndexSet Families, IndexSet Nodes, bool IsInside, double Lower, double Upper)
    : RouteRow(Families, Lower, Upper)
{
    /// <summary>A branch holds only below its node. A cut holds for every plan.</summary>
    public bool IsBranch { get; init; }

    public static ArcRow Entering(IndexSet families, params IEnumerable<int> nodes) =>
        new(families, new(nodes), IsInside: false, double.NegativeInfinity, double.PositiveInfinity);

    public static ArcRow Between(IndexSet families, int one, int other) =>
        new(families, new(one, other), IsInside: true, double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>Whether the edge counts in one of its directions. A route leaves a set as often as it enters it.</summary>
    public bool HasEdge(int one, int other) =>
        IsInside ? Nodes.Contains(one) && Nodes.Contains(other) : Nodes.Contains(one) != Nodes.Contains(other);

    public override double CoefficientOf(MasterColumn column)
    {
        var depot = column.Family.Graph.Size;
        var mayTouch = (Nodes.Sketch & (column.Sketch | (1UL << depot))) != 0;
        return mayTouch && Families.Contains(column.Family.Index) ? UsesBy(column.Nodes, depot) : 0;
    }

    /// <summary>How many of the row's arcs a route along these nodes uses.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int UsesBy(ReadOnlySpan<int> nodes, int depot)
    {
        var (uses, wasInside) = (0, Nodes.Contains(depot));
        for (var leg = 0; leg <= nodes.Length; leg++)
        {
            var isInside = Nodes.Contains(leg < nodes.Length ? nodes[leg] : depot);
            (uses, wasInside) = (uses + (isInside & (wasInside == IsInside) ? 1 : 0), isInside);
        }

        return uses;
    }
}
