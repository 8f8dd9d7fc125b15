using System.Runtime.CompilerServices;
using MipToolkit.Modeling;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing.Branching;

namespace MipToolkit.Routing.Pricing.MasterProblem;

/// <summary>
/// The reduced costs and the Lagrangian bound that follow from any numbers taken as duals. Nothing here trusts the
/// linear programme: poor duals give a poor bound, never a wrong one.
/// </summary>
internal sealed class DualPrices
{
    // Penalties can leave duals so large that their cancelling loses more than the tolerance of optimal.
    private const double RelativeError = 1e-14;

    private readonly MasterLayout _layout;
    private readonly double[] _reducedCosts;
    private readonly List<(RouteRow Row, double Dual)> _routeRows = [];
    private readonly double _constant;

    public DualPrices(MasterLayout layout, IEnumerable<(MasterRow Row, double Dual)> duals)
    {
        (_layout, _reducedCosts, _constant) = (layout, [.. layout.Matrix.Costs], layout.Matrix.Offset);
        foreach (var (row, dual) in duals)
        {
            var limit = dual > 0 ? row.Lower : row.Upper;
            if (dual == 0 || !double.IsFinite(limit))
            {
                continue;
            }

            _constant += (dual * limit) - (RelativeError * Math.Abs(dual) * (1 + Math.Abs(limit)));
            if (row is ModelRow own)
            {
                var variables = layout.Matrix.Rows.ColumnsOf(own.Index);
                var values = layout.Matrix.Rows.ValuesOf(own.Index);
                for (var term = 0; term < variables.Length; term++)
                {
                    _reducedCosts[variables[term]] -= dual * values[term];
                }
            }
            else
            {
                _routeRows.Add(((RouteRow)row, dual));
            }
        }
    }

    /// <summary>What the model's rows pay for one more of these visits.</summary>
    public double DualOf(Variable visits) => -_reducedCosts[visits.Index];

    public double ReducedCost(MasterColumn column)
    {
        var cost = MasterLayout.CoefficientIn(_reducedCosts, column);
        foreach (var (row, dual) in _routeRows)
        {
            cost -= dual * row.CoefficientOf(column);
        }

        return cost;
    }

    public RoutePrices Of(RouteFamily family, Domains domains)
    {
        var nodes = family.Graph.Size + 1;
        var (perNode, free) = (new double[nodes], new double[nodes]);
        double[][] perEdge = [.. Enumerable.Repeat(free, nodes)];
        var (cuts, knapsackCuts) = (new List<(RankOneRow, double)>(), new List<(KnapsackRow, double)>());
        foreach (var (row, dual) in _routeRows.Where(entry => entry.Row.Families.Contains(family.Index)))
        {
            switch (row)
            {
                case ArcRow arcs:
                    Charge(arcs, -dual, perNode, perEdge, free);
                    break;
                case RankOneRow cut:
                    cuts.Add((cut, -dual));
                    break;
                case KnapsackRow cut:
                    knapsackCuts.Add((cut, -dual));
                    break;
            }
        }

        var visits = family.VisitIndices;
        var perStop = new double[visits.Length + 1];
        for (var stop = 0; stop < visits.Length; stop++)
        {
            perStop[stop] = domains.Allow(visits[stop])
                ? _reducedCosts[visits[stop]] + perNode[family.Stops[stop].Node]
                : double.PositiveInfinity;
        }

        var perDistance = _reducedCosts[family.Length.Index] / family.LengthUnit;
        var perRoute = _reducedCosts[family.Count.Index] + perNode[^1];
        return new(family, perRoute, perStop, perDistance, perEdge, new(nodes, cuts), new(family.Fleet, [.. knapsackCuts]));
    }

    /// <summary>
    /// No solution within the domains costs less than this, nor less than this plus the reduced cost of any one of its
    /// routes.
    /// </summary>
    /// <param name="domains">The bounds of the variables.</param>
    /// <param name="leastReducedCosts">
    /// For each family that may drive, a value that no route's reduced cost is below.
    /// </param>
    public double LagrangianBound(Domains domains, IEnumerable<(RouteFamily Family, double Value)> leastReducedCosts)
    {
        var bound = _constant + _layout.Decisions.Sum(decision =>
            _reducedCosts[decision] * (_reducedCosts[decision] > 0 ? domains.Lower : domains.Upper)[decision]);
        double routesLeft = _layout.MostRoutes;
        foreach (var (family, least) in leastReducedCosts.Where(entry => entry.Value < 0).OrderBy(entry => entry.Value))
        {
            var routes = Math.Min(routesLeft, domains.Upper[family.Count.Index]);
            bound += routes > 0 ? routes * least : 0;
            routesLeft -= routes;
        }

        return bound;
    }

    /// <summary>
    /// Fixing by reduced cost. The bound has each decision at its cheaper end, and every step away from there adds the
    /// decision's reduced cost to it.
    /// </summary>
    /// <returns>Bounds that every solution keeps that costs less than the Lagrangian bound plus the gap.</returns>
    public IEnumerable<Decision> DecisionsWithin(Domains domains, double gap) =>
        from variable in _layout.Decisions
        let cost = _reducedCosts[variable]
        where cost != 0 && _layout.Matrix.Kinds[variable] != VariableKind.Continuous
        let steps = Math.Floor((gap / Math.Abs(cost)) + 1e-9)
        where steps < domains.Upper[variable] - domains.Lower[variable]
        select cost > 0
            ? new Decision(variable, domains.Lower[variable], domains.Lower[variable] + steps)
            : new Decision(variable, domains.Upper[variable] - steps, domains.Upper[variable]);

    // A route enters a set once for each visit there that it does not reach from within, and as often as it enters the
    // rest of the graph. So the price falls on nodes and on edges within the smaller side, the same both ways.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Charge(ArcRow row, double price, double[] perNode, double[][] perEdge, double[] free)
    {
        var side = !row.IsInside && 2 * row.Nodes.Count > perNode.Length
            ? Enumerable.Range(0, perNode.Length).Where(node => !row.Nodes.Contains(node)).ToArray()
            : row.Nodes.Members;
        foreach (var head in side)
        {
            perNode[head] += row.IsInside ? 0 : price;
            var into = perEdge[head] = perEdge[head] == free ? new double[free.Length] : perEdge[head];
            foreach (var tail in side)
            {
                into[tail] += row.IsInside ? price : -price;
            }
        }
    }
}
