using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing.Separation;

/// <summary>The routes that a fractional solution drives, by the nodes that they visit.</summary>
internal sealed class RouteSupport
{
    public RouteSupport(int nodes, IReadOnlyList<(MasterColumn Column, double Times)> driven)
    {
        Routes = [.. driven.Select(entry => entry.Column.Nodes)];
        Times = [.. driven.Select(entry => entry.Times)];
        var through = Enumerable.Range(0, nodes).Select(_ => new List<int>()).ToArray();
        for (var route = 0; route < Routes.Length; route++)
        {
            Array.ForEach(Routes[route], node => through[node].Add(route));
        }

        RoutesThrough = Array.ConvertAll(through, routes => routes.ToArray());
    }

    /// <summary>The nodes of each route.</summary>
    public int[][] Routes { get; }

    public double[] Times { get; }

    /// <summary>For each node, the route of each visit.</summary>
    public int[][] RoutesThrough { get; }
}
