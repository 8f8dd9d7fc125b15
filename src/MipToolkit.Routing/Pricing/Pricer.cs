using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing.Branching;
using MipToolkit.Routing.Pricing.Labels;
using MipToolkit.Routing.Pricing.MasterProblem;
using MipToolkit.Routing.Pricing.Pools;

namespace MipToolkit.Routing.Pricing;

/// <summary>Finds all families' routes of low reduced cost: by labelling or, once they are enumerated, by inspection.</summary>
internal sealed class Pricer(Engine engine, WorkMeter meter)
{
    private const int CandidatesPerColumn = 3;

    private readonly EngineParameters _parameters = engine.Parameters;
    private readonly int _columnsPerRound =
        Math.Max(engine.Parameters.LeastColumnsPerRound, engine.Routing.Workload.Demands.Count);

    // By family: the pool that was last inspected in full, and its cheapest routes then.
    private readonly (RoutePool Whole, RoutePool Part)[] _shortlists = new (RoutePool, RoutePool)[engine.Routing.Families.Count];
    private bool _isDurationMain;
    private long _thoroughWork;

    /// <summary>The work of the last exact round, over all families.</summary>
    public long ExactWork { get; private set; }

    /// <summary>Whether the last exact round took so much more than the last thorough one that it is worth avoiding.</summary>
    public bool IsExactPricingDear => ExactWork > _parameters.ThoroughRoundsPerExactOne * _thoroughWork;

    /// <summary>
    /// Columns of negative reduced cost, the cheapest first, and at the exact level the Lagrangian bound. The columns are
    /// null if some pass outgrew its allowance.
    /// </summary>
    public (NodeRelaxation Relaxation, List<MasterColumn>? Columns) Price(
        MasterSolution solution, DualPrices prices, Domains domains, RouteSpace space, PricingLevel level, Allowance allowance)
    {
        level = space.Pools?.All(pool => pool.Count <= 2 * _parameters.ShortlistSize) == true ? PricingLevel.Exact : level;
        _isDurationMain = solution.Driven.Sum(entry => entry.Times * ExcessOfTimeOverLoad(entry.Column)) > 0;
        var families = engine.Routing.Families.Where(family => space.LetsDrive(family, domains)).ToList();
        var (found, workBefore, hasOverflowed) = (new List<PricedRoute>[families.Count], meter.Total, false);
        engine.Context.Crew.For(families.Count, position =>
        {
            var routes = hasOverflowed ? null : Cheapest(prices.Of(families[position], domains), space, level, allowance);
            found[position] = routes ?? [];
            if (routes is null)
            {
                hasOverflowed = true;
            }
        });

        _thoroughWork = level == PricingLevel.Thorough ? meter.Total - workBefore : _thoroughWork;
        ExactWork = level == PricingLevel.Exact ? meter.Total - workBefore : ExactWork;
        var least = families.Zip(found, (family, routes) => (family, routes.FirstOrDefault().ReducedCost));
        var isExact = level == PricingLevel.Exact && !hasOverflowed;
        var bound = isExact ? prices.LagrangianBound(domains, least) : double.NegativeInfinity;
        return (new(domains, solution, prices, bound), hasOverflowed ? null : Choose(families, found));
    }

    public PricingProblem ProblemOf(RoutePrices prices, RouteSpace space) => new(
        prices,
        engine.ResourcesOf(prices.Family),
        space.Arcs[prices.Family.Index],
        space.Neighbourhoods[prices.Family.Graph],
        _isDurationMain);

    // Each family's best few come first. The cheapest others are much alike, so each node gets only so many.
    private List<MasterColumn> Choose(List<RouteFamily> families, List<PricedRoute>[] found)
    {
        var candidates =
            from entry in families.Zip(found)
            from route in entry.Second.Index()
            where route.Item.ReducedCost < -_parameters.LeastImprovement
            let isAmongBest = route.Index < _parameters.LeastColumnsPerFamily
            orderby isAmongBest descending, route.Item.ReducedCost
            select (Family: entry.First, route.Item.Stops, IsAmongBest: isAmongBest);
        var (chosen, seen) = (new List<MasterColumn>(), new HashSet<MasterColumn>());
        var usesByGraph = engine.Routing.Graphs.ToDictionary(graph => graph, graph => new int[graph.Size]);
        var wanted = candidates.TakeWhile(route => route.IsAmongBest || chosen.Count < _columnsPerRound);
        foreach (var (family, stops, isAmongBest) in wanted)
        {
            var (uses, column) = (usesByGraph[family.Graph], new MasterColumn(family, stops));
            var isFresh = column.Nodes.Sum(node => uses[node]) < _parameters.NewColumnsPerNode * stops.Length;
            if ((isAmongBest || isFresh) && seen.Add(column))
            {
                Array.ForEach(column.Nodes, node => uses[node]++);
                chosen.Add(column);
            }
        }

        return chosen;
    }

    private List<PricedRoute>? Cheapest(RoutePrices prices, RouteSpace space, PricingLevel level, Allowance allowance) =>
        space.Pools is { } pools ? Inspect(pools[prices.Family.Index], prices, level) : engine.WithLabels(labels =>
        {
            var routes = labels.Price(ProblemOf(prices, space), level, threshold: 0, allowance);
            meter.Add(labels.Work);
            return routes;
        });

    // A look at all routes leaves a shortlist of the cheapest, which is all that the heuristic level looks at.
    private List<PricedRoute> Inspect(RoutePool pool, RoutePrices prices, PricingLevel level)
    {
        ref var shortlist = ref _shortlists[prices.Family.Index];
        var listed = level == PricingLevel.Exact || shortlist.Whole != pool ? pool : shortlist.Part;
        var costs = listed.ReducedCosts(prices, engine.Context.Crew, meter, engine.Context.Cancellation);
        if (listed == pool)
        {
            shortlist = (pool, pool.Cheapest(costs, _parameters.ShortlistSize));
        }

        return [.. RoutePool.PositionsBelow(costs, 0)
            .OrderBy(route => costs[route])
            .Take(CandidatesPerColumn * _columnsPerRound)
            .Select(route => new PricedRoute(listed[route].ToArray(), costs[route]))];
    }

    // Labelling is quickest if it splits routes by the resource that they use more of.
    private double ExcessOfTimeOverLoad(MasterColumn column)
    {
        if (!column.Family.Fleet.HasDurationLimit)
        {
            return 0;
        }

        var (resources, fleet) = (engine.ResourcesOf(column.Family), column.Family.Fleet);
        return (column.Duration / fleet.LongestDuration) - (column.Stops.Sum(stop => resources.Loads[stop]) / resources.Capacity);
    }
}
