using MipToolkit.Routing.Cuts;
using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Pricing.MasterProblem;

/// <summary>
/// An optimum of the master over the routes that it has. Its objective is no bound until pricing says so.
/// </summary>
/// <param name="Objective">The objective, penalties included.</param>
/// <param name="Decisions">The values of the layout's decisions.</param>
/// <param name="Driven">The columns in use, and how often each is driven.</param>
/// <param name="UsesSlack">Whether some row is not really met.</param>
/// <param name="Duals">The rows whose dual is not zero.</param>
internal sealed record MasterSolution(
    double Objective,
    double[] Decisions,
    (MasterColumn Column, double Times)[] Driven,
    bool UsesSlack,
    (MasterRow Row, double Dual)[] Duals)
{
    public double TravelCost =>
        Driven.Sum(entry => entry.Times * entry.Column.Length * entry.Column.Family.Fleet.CostPerDistance);

    public double RouteCount => Driven.Sum(entry => entry.Times);

    /// <summary>What an average route costs to drive.</summary>
    public double RouteCost => TravelCost / Math.Max(1, RouteCount);

    public List<(MasterColumn Column, double Times)> DrivenBy(IndexSet families) =>
        [.. Driven.Where(entry => families.Contains(entry.Column.Family.Index))];

    /// <summary>
    /// The flows of some families of one material. The depot is the last node, visited once by each route.
    /// </summary>
    public SupportGraph Support(IndexSet families, DemandGraph graph, bool withDepot)
    {
        var depot = graph.Size;
        var support = new SupportGraph(withDepot ? depot + 1 : depot);
        foreach (var (column, times) in DrivenBy(families))
        {
            Array.ForEach(withDepot ? [.. column.Nodes, depot] : column.Nodes, node => support.Visits[node] += times);
            int[] path = withDepot ? [depot, .. column.Nodes, depot] : column.Nodes;
            for (var leg = 1; leg < path.Length; leg++)
            {
                support.AddLink(path[leg - 1], path[leg], times);
            }
        }

        return support;
    }
}
