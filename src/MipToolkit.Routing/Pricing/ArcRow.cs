using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Pricing;

/// <summary>
/// How often some families' tours use a set of arcs. Cuts and branching limit such sums, whose duals only change the
/// prices of arcs and so leave pricing as easy as it was.
/// </summary>
/// <param name="Families">Families of one material.</param>
/// <param name="Nodes">The nodes that say which arcs are meant.</param>
/// <param name="IsInside">Whether the arcs between two of the nodes count, or those that enter the set.</param>
internal sealed record ArcRow(IReadOnlySet<RouteFamily> Families, NodeSet Nodes, bool IsInside) : TourRow(Families)
{
    public static ArcRow Entering(IReadOnlySet<RouteFamily> families, params IEnumerable<int> nodes) =>
        new(families, new(nodes), IsInside: false);

    public static ArcRow Between(IReadOnlySet<RouteFamily> families, int one, int other) =>
        new(families, new(one, other), IsInside: true);

    /// <summary>Adds an amount to each of the row's arcs in a square matrix over the nodes and the depot.</summary>
    public void AddTo(Span<double> arcs, int width, double amount)
    {
        for (var tail = 0; tail < width; tail++)
        {
            foreach (var head in Nodes.Contains(tail) == IsInside ? Nodes.Members : [])
            {
                arcs[(tail * width) + head] += amount;
            }
        }
    }

    protected override int Count(Tour tour, int depot)
    {
        var (uses, wasInside) = (0, Nodes.Contains(depot));
        for (var leg = 0; leg <= tour.Stops.Length; leg++)
        {
            var isInside = Nodes.Contains(leg < tour.Stops.Length ? tour.Stops[leg].Node : depot);
            (uses, wasInside) = (uses + (isInside && wasInside == IsInside ? 1 : 0), isInside);
        }

        return uses;
    }
}
