using MipToolkit.Modeling;
using MipToolkit.Routing.Cuts;
using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Pricing;

/// <summary>Chooses what to branch on, by trying the likeliest candidates on the master without pricing.</summary>
internal sealed class Brancher
{
    private const int CandidatesPerKind = 3;
    private const int EnoughCandidates = 10;

    private readonly MasterLayout _layout;
    private readonly Master _master;
    private readonly List<List<IReadOnlySet<RouteFamily>>> _scopesByCoarseness;

    public Brancher(MasterLayout layout, Master master, IEnumerable<VisitGroup> groups)
    {
        (_layout, _master) = (layout, master);

        // A branch on one day or one depot is dodged by moving to another, so sums over many families come first.
        var families = layout.Routing.Families;
        _scopesByCoarseness = [.. groups.Select(group => group.Families)
            .Concat(families.GroupBy(family => family.Graph, (_, members) => members.ToHashSet()))
            .Concat(families.GroupBy(family => (family.Graph, family.Fleet.Depot), (_, members) => members.ToHashSet()))
            .Concat(families.Select(family => new HashSet<RouteFamily> { family }))
            .Where(scope => scope.Count > 0)
            .DistinctBy(scope => string.Join(',', scope.Select(family => family.Index)))
            .GroupBy(scope => scope.Count)
            .OrderByDescending(scopes => scopes.Key)
            .Select(scopes => scopes.ToList())];
    }

    /// <summary>
    /// A decision with fixed costs that is fractional or, failing that, one that is not yet fixed. Fixing those that
    /// merely happen to be whole shuts the other depots out of pricing, cuts and enumeration.
    /// </summary>
    public Candidate? StrategicCandidate(NodeRelaxation node)
    {
        var (lower, upper) = node.Domains;
        var rounded = _layout.Decisions.Zip(
            node.Solution.Decisions, (variable, value) => (Variable: variable, Value: Math.Round(value)));
        var unfixed =
            from entry in rounded
            let priority = _layout.Matrix.Priorities[entry.Variable]
            where priority >= BranchingOrder.Fleets && lower[entry.Variable] < upper[entry.Variable]
            let isAboveLower = entry.Value > lower[entry.Variable]
            orderby priority descending, isAboveLower descending
            select new Candidate(entry.Variable, null, entry.Value + (isAboveLower ? -0.5 : 0.5));
        return FractionalDecisions(node.Solution)
            .Where(decisions => decisions.Key >= BranchingOrder.Fleets)
            .SelectMany(Likeliest)
            .Concat(unfixed)
            .FirstOrDefault();
    }

    /// <summary>Fractional assignments, schedules, route counts, visits and edges.</summary>
    public List<Candidate> RoutingCandidates(MasterSolution solution, IEnumerable<Decision> decisions)
    {
        List<Candidate> candidates = [.. FractionalDecisions(solution).SelectMany(Likeliest)];
        foreach (var scopes in _scopesByCoarseness.TakeWhile(_ => candidates.Count < EnoughCandidates))
        {
            candidates.AddRange(scopes.SelectMany(scope => FractionalFlows(scope, solution))
                .Where(candidate => !decisions.Contains(candidate.Up) && !decisions.Contains(candidate.Down))
                .GroupBy(candidate => candidate.Row!.IsInside)
                .SelectMany(Likeliest));
        }

        return candidates;
    }

    /// <summary>The candidate whose two branches both raise the master's objective most.</summary>
    public Candidate Choose(
        List<Candidate> candidates,
        NodeRelaxation node,
        IEnumerable<Decision> decisions,
        double cutoff,
        CancellationToken cancellation)
    {
        return candidates.Count == 1
            ? candidates[0]
            : candidates.MaxBy(candidate => Gain(candidate.Down) * Gain(candidate.Up))!;

        double Gain(Decision branch)
        {
            Decision[] path = [.. decisions, branch];
            var objective = cutoff;
            if ((branch.Row is null ? Domains.Under(_layout.Matrix, path) : node.Domains) is { } domains)
            {
                _master.Impose(domains, path);
                objective = Math.Min(cutoff, _master.Solve(cancellation).Objective);
            }

            return Math.Max(objective - node.Solution.Objective, 1e-6);
        }
    }

    private static IEnumerable<Candidate> Likeliest(IEnumerable<Candidate> candidates) =>
        candidates.OrderByDescending(candidate => candidate.Promise).Take(CandidatesPerKind);

    private IEnumerable<IGrouping<int, Candidate>> FractionalDecisions(MasterSolution solution) =>
        _layout.Decisions.Zip(solution.Decisions, (variable, value) => new Candidate(variable, null, value))
            .Where(candidate => candidate.IsFractional && MustBeWhole(candidate.Variable))
            .GroupBy(candidate => _layout.Matrix.Priorities[candidate.Variable])
            .OrderByDescending(candidates => candidates.Key);

    private bool MustBeWhole(int variable) => _layout.Matrix.Kinds[variable] != VariableKind.Continuous;

    private IEnumerable<Candidate> FractionalFlows(IReadOnlySet<RouteFamily> scope, MasterSolution solution)
    {
        var (support, family) = (solution.Support(scope, _layout.Routing, withDepot: true), scope.First());
        var nodes = Enumerable.Range(0, support.Size).Where(node => support.Visits[node] > 0).ToList();

        // The number of routes and long edges matter most to the cost.
        var entries = nodes.Select(node =>
            new Candidate(-1, ArcRow.Entering(scope, node), support.Visits[node], node == family.Graph.Size ? 10 : 1));
        var edges =
            from one in nodes
            from link in support.LinksOf(one)
            where one < link.Node
            select new Candidate(
                -1, ArcRow.Between(scope, one, link.Node), link.Flow, Math.Sqrt(family.Distance(one, link.Node)));
        return entries.Concat(edges).Where(candidate => candidate.IsFractional);
    }

    /// <summary>
    /// A variable or an arc row that should be whole, with its value and a guess at how much it matters.
    /// </summary>
    internal sealed record Candidate(int Variable, ArcRow? Row, double Value, double Weight = 1)
    {
        public bool IsFractional => Math.Abs(Value - Math.Round(Value)) > 1e-5;

        public double Promise => Weight * Math.Abs(Value - Math.Round(Value));

        public Decision Down => new(Variable, Row, double.NegativeInfinity, Math.Floor(Value));

        public Decision Up => new(Variable, Row, Math.Ceiling(Value), double.PositiveInfinity);
    }
}
