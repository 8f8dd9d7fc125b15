using MipToolkit.Modeling;
using MipToolkit.Routing.Cuts;
using MipToolkit.Routing.Families;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Routing.Edges;

/// <summary>
/// The edges of families that drive alike on one day. They share the edges between demands, and each has its own to its
/// depot. Where distances are symmetric, an edge has no direction.
/// </summary>
internal sealed class EdgeLayer
{
    private readonly VariableSet<(int From, int To)> _edges;
    private readonly VariableSet<(RouteFamily Family, int Node)> _leaves;
    private readonly VariableSet<(RouteFamily Family, int Node)> _returns;
    private readonly ILookup<int, Stop> _stops;

    public EdgeLayer(Model model, IReadOnlyList<RouteFamily> families, LengthRows lengths)
    {
        Families = families;
        _stops = families.SelectMany(family => family.Stops).Distinct().ToLookup(stop => stop.Node);
        Nodes = [.. _stops.Select(stops => stops.Key)];
        IsSymmetric = AreSymmetric(families);

        var name = families[0].ToString();
        var lightest = _stops.ToDictionary(stops => stops.Key, stops => stops.Min(stop => stop.Load));
        _edges = model.AddBinaries<(int From, int To)>($"edge({name})", Nodes.Cross(Nodes).Where(pair =>
            (IsSymmetric ? pair.Item1 < pair.Item2 : pair.Item1 != pair.Item2)
            && Fleet.Holds(lightest[pair.Item1] + lightest[pair.Item2])));

        // Without direction, both ends of a route count as leaving, so a route with one stop uses its edge twice.
        var ends = IsSymmetric ? 2 : 1;
        (RouteFamily Family, int Node)[] links = [.. families.Cross(Nodes)];
        _leaves = model.AddVariables(
            "leaves", links, VariableKind.Integral, link => (0, IsSymmetric && FitsAlone(link) ? 2 : 1));
        _returns = model.AddBinaries("returns", IsSymmetric ? [] : links);

        model.AddConstraints($"enters({name})", Nodes, node =>
            Sum(Nodes, other => IsSymmetric ? Edge(other, node) : _edges.OrZero((other, node)))
            + Sum(families, family => _leaves[(family, node)]) == ends * VisitsTo(node));
        model.AddConstraints($"exits({name})", IsSymmetric ? [] : Nodes, node =>
            Sum(Nodes, other => _edges.OrZero((node, other)))
            + Sum(families, family => _returns[(family, node)]) == VisitsTo(node));
        model.AddConstraints("routes-leave", families, family =>
            Sum(Nodes, node => _leaves[(family, node)]) == ends * family.Count);
        model.AddConstraints("routes-return", IsSymmetric ? [] : families, family =>
            Sum(Nodes, node => _returns[(family, node)]) == family.Count);
        model.AddConstraints("leaves-for-own-stop", links, link =>
            _leaves[link] <= ends * VisitsTo(link.Family, link.Node));
        model.AddConstraints("returns-from-own-stop", _returns.Indices, link =>
            _returns[link] <= VisitsTo(link.Family, link.Node));
        model.AddConstraint($"length({name})", lengths.RowFor(families, LengthDriven()));
        model.AddConstraints("load-fits-routes", double.IsFinite(Fleet.Capacity) ? families : [], family =>
            family.Load <= (Fleet.Capacity + Fleet.Tolerance) * family.Count);
        if (Fleet.HasDurationLimit)
        {
            var (durations, routes) = (Sum(families, family => family.Duration), Sum(families, family => family.Count));
            model.AddConstraint(
                $"duration-fits-routes({name})", new DurationLimit(Fleet.LongestDuration).OnEach(durations, routes));
        }
    }

    public IReadOnlyList<RouteFamily> Families { get; }

    /// <summary>The limits and rates that all the families share.</summary>
    public Fleet Fleet => Families[0].Fleet;

    public DemandGraph Graph => Families[0].Graph;

    public int[] Nodes { get; }

    public bool IsSymmetric { get; }

    private int Depot => Graph.Size;

    public static bool AreSymmetric(IReadOnlyList<RouteFamily> families) =>
        families[0].Graph.Network.Rule.Metric != Metric.Matrix || families.All(family => family.IsSymmetric);

    public IEnumerable<Stop> StopsAt(int node) => _stops[node];

    public LinearExpression VisitsTo(RouteFamily family, int node) => family.VisitsTo(Graph.Demands[node]);

    public LinearExpression VisitsTo(int node) => Sum(Families, family => VisitsTo(family, node));

    public LinearExpression VisitsTo(Stop stop) => Sum(Families, family => family.Visits.OrZero(stop));

    /// <summary>Whether a route goes straight from one node to the other; without direction, either way.</summary>
    public LinearExpression Edge(int from, int to) => _edges.OrZero(IsSymmetric && from > to ? (to, from) : (from, to));

    /// <summary>The edges by which a route of the family starts and ends at these nodes.</summary>
    public LinearExpression DepotEdges(RouteFamily family, int first, int last) =>
        _leaves[(family, first)] + (IsSymmetric ? _leaves : _returns)[(family, last)];

    /// <summary>How often routes enter a set of nodes, written with whichever edges are fewer.</summary>
    public LinearExpression Inflow(IReadOnlyCollection<int> set)
    {
        if (3 * set.Count <= 2 * Nodes.Length)
        {
            return Sum(set, VisitsTo) - Sum(set.Cross(set), pair => _edges.OrZero(pair));
        }

        var entering = Sum(Nodes.Except(set).Cross(set), pair => Edge(pair.Item1, pair.Item2))
            + Sum(Families.Cross(set), link => _leaves.OrZero(link));
        return IsSymmetric ? entering / 2 : entering;
    }

    public void AddTo(SupportGraph support, Point point)
    {
        foreach (var node in Nodes)
        {
            support.Visits[node] += point[VisitsTo(node)];
        }

        foreach (var (edge, variable) in _edges.Indices.Zip(_edges))
        {
            support.AddLink(edge.From, edge.To, point[variable]);
        }
    }

    /// <summary>The paths that leave the depots in a whole-numbered solution.</summary>
    public IEnumerable<(RouteFamily Family, Tour Tour)> Tours(Point point)
    {
        var onward = point.Chosen(_edges)
            .SelectMany(edge => IsSymmetric ? [edge, (edge.To, edge.From)] : new[] { edge })
            .ToLookup(edge => edge.From, edge => edge.To);
        var seen = new HashSet<int>();
        foreach (var (family, first) in point.Chosen(_leaves).Where(link => !seen.Contains(link.Node)))
        {
            var stops = new List<Stop>();
            for (var node = first; node != Depot; node = onward[node].FirstOrDefault(to => !seen.Contains(to), Depot))
            {
                seen.Add(node);
                stops.Add(StopsAt(node).MaxBy(stop => point[VisitsTo(stop)]));
            }

            yield return (family, family.TourAlong([.. stops]));
        }
    }

    private bool FitsAlone((RouteFamily Family, int Node) link)
    {
        var drivingTime = 2 * Fleet.TimePerDistance * link.Family.Distance(Depot, link.Node);
        return Fleet.Allows(drivingTime + Graph.Demands[link.Node].ServiceTime);
    }

    private LinearExpression LengthDriven() =>
        Sum(_edges.Indices, edge => Families[0].Distance(edge.From, edge.To) * _edges[edge])
        + Sum(_leaves.Indices, link => link.Family.Distance(Depot, link.Node) * _leaves[link])
        + Sum(_returns.Indices, link => link.Family.Distance(link.Node, Depot) * _returns[link]);
}
