using MipToolkit.Modeling;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing.Branching;

/// <summary>Lists what a node could branch on.</summary>
internal sealed class CandidateFinder
{
    private const int EnoughKinds = 4;
    private const double FarFromWhole = 0.2;

    private readonly MasterLayout _layout;
    private readonly int _highestPriorityToFix;
    private readonly Dictionary<int, double> _weights;
    private readonly List<List<IndexSet>> _scopesByCoarseness;

    public CandidateFinder(Engine engine)
    {
        _layout = engine.Layout;

        // Over several days a node is dear, and a whole total seldom turns fractional again.
        _highestPriorityToFix = engine.HasDaysToGive ? BranchingOrder.Depots : BranchingOrder.Totals;
        _weights = engine.Routing.Follows
            .DistinctBy(choice => choice.Value)
            .ToDictionary(choice => choice.Value.Index, choice => engine.Routing.WeightOf(choice.Key.Demand));

        // A branch on one day or one depot is dodged by moving to another, so sums over many families come first.
        var families = engine.Routing.Families;
        _scopesByCoarseness = [.. engine.Groups.Select(group => group.Families)
            .Concat(families.GroupBy(family => family.Graph, (_, members) => IndexSet.Of(members)))
            .Concat(families.GroupBy(family => (family.Graph, family.Fleet.Depot), (_, members) => IndexSet.Of(members)))
            .Concat(families.Select(family => IndexSet.Of([family])))
            .Distinct()
            .GroupBy(scope => scope.Count)
            .OrderByDescending(scopes => scopes.Key)
            .Select(scopes => scopes.ToList())];
    }

    /// <summary>The fractional decisions with fixed costs, of the highest priority that has any.</summary>
    public List<Candidate> Strategic(MasterSolution solution) =>
        FractionalDecisions(solution).Where(kind => kind.Key >= BranchingOrder.Depots).Select(Likeliest).FirstOrDefault() ?? [];

    /// <summary>
    /// The assignments of sites, and of free vehicles, to depots, the likeliest first. Those that are nearly whole are left out,
    /// as they gain on one side only.
    /// </summary>
    public List<Candidate> Areas(MasterSolution solution) => Likeliest(FractionalDecisions(solution)
        .Where(kind => kind.Key == BranchingOrder.Assignments)
        .SelectMany(kind => kind.Where(candidate => candidate.Promise > FarFromWhole)));

    /// <summary>
    /// A decision with fixed costs that merely happens to be whole. Fixing it shuts the other depots out of pricing,
    /// cuts and enumeration.
    /// </summary>
    public Candidate? Unfixed(MasterSolution solution, Domains domains)
    {
        var unfixed =
            from entry in _layout.Decisions.Zip(solution.Decisions, (variable, value) => (variable, value))
            let priority = _layout.Matrix.Priorities[entry.variable]
            where priority >= BranchingOrder.Depots && priority <= _highestPriorityToFix
            where domains.Lower[entry.variable] < domains.Upper[entry.variable]
            let whole = Math.Round(entry.value)
            let isAboveLower = whole > domains.Lower[entry.variable]
            orderby priority descending, isAboveLower descending
            select new Candidate(entry.variable, null, whole + (isAboveLower ? -0.5 : 0.5));
        return unfixed.FirstOrDefault();
    }

    /// <summary>
    /// Fractional decisions, route counts, visits and edges, by kind, and in each kind the likeliest first.
    /// </summary>
    public List<List<Candidate>> Kinds(MasterSolution solution, IReadOnlyList<MasterRow> rows)
    {
        var taken = rows.OfType<ArcRow>().Where(row => row.IsBranch).ToHashSet();
        List<List<Candidate>> kinds = [.. FractionalDecisions(solution).Select(Likeliest)];
        foreach (var scopes in _scopesByCoarseness.TakeWhile(_ => kinds.Count < EnoughKinds))
        {
            kinds.AddRange(scopes.SelectMany(scope => FractionalFlows(scope, solution))
                .Where(candidate => !taken.Contains(candidate.Up.Row!) && !taken.Contains(candidate.Down.Row!))
                .GroupBy(candidate => candidate.Row!.IsInside)
                .Select(Likeliest));
        }

        return kinds;
    }

    private static List<Candidate> Likeliest(IEnumerable<Candidate> candidates) =>
        [.. candidates.OrderByDescending(candidate => candidate.Promise)];

    private IEnumerable<IGrouping<int, Candidate>> FractionalDecisions(MasterSolution solution) =>
        _layout.Decisions
            .Zip(solution.Decisions, (variable, value) =>
                new Candidate(variable, null, value, _weights.GetValueOrDefault(variable, 1)))
            .Where(candidate => candidate.IsFractional && _layout.Matrix.Kinds[candidate.Variable] != VariableKind.Continuous)
            .GroupBy(candidate => _layout.Matrix.Priorities[candidate.Variable])
            .OrderByDescending(candidates => candidates.Key);

    private IEnumerable<Candidate> FractionalFlows(IndexSet scope, MasterSolution solution)
    {
        var family = _layout.Routing.Families[scope.Members[0]];
        var support = solution.Support(scope, family.Graph, withDepot: true);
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
}
