using MipToolkit.Routing.Pricing.Labels;
using MipToolkit.Routing.Pricing.MasterProblem;
using MipToolkit.Routing.Pricing.Pools;

namespace MipToolkit.Routing.Pricing;

/// <summary>Narrows a node's routes to those whose reduced cost is below a threshold.</summary>
/// <param name="engine">The tree's shared parts.</param>
/// <param name="generator">Its master has the node's branches.</param>
/// <param name="relaxation">The prices, which must be exact.</param>
/// <param name="threshold">A reduced cost.</param>
/// <param name="mostPaths">The half paths that enumeration may make, over all families.</param>
/// <param name="mostRoutes">The routes that it may list.</param>
internal sealed class RouteNarrower(
    Engine engine, ColumnGenerator generator, NodeRelaxation relaxation, double threshold, int mostPaths, int mostRoutes)
{
    // A family whose labels take so many times the work of an exact round keeps its arcs.
    private const int MostRoundsOfWork = 10;
    private const long WorkAlwaysAllowed = 100 * WorkMeter.Millisecond;

    private readonly SolveContext _context = engine.Context;
    private int _pathsLeft = mostPaths;
    private int _routesLeft = mostRoutes;

    /// <summary>Shrinks the pools. Without any, it eliminates arcs, and enumerates if the routes are few enough.</summary>
    public RouteSpace Narrow(RouteSpace space)
    {
        var arcs = Array.ConvertAll(space.Arcs, _ => ArcSet.None);
        var pools = Array.ConvertAll(space.Arcs, _ => new RoutePool());
        var isEnumerated = true;
        foreach (var family in engine.Routing.Families.Where(family => space.LetsDrive(family, relaxation.Domains)))
        {
            var prices = relaxation.Prices.Of(family, relaxation.Domains);
            var (live, pool) = space.Pools is null
                ? engine.WithLabels(labels => Eliminate(labels, prices, space, isEnumerated && _pathsLeft > 0))
                : (space.Arcs[family.Index], Shrink(space.Pools[family.Index], prices));
            (arcs[family.Index], pools[family.Index]) = (live, pool ?? pools[family.Index]);
            _routesLeft -= pool?.Count ?? 0;
            isEnumerated &= pool is not null;
        }

        return space with { Arcs = arcs, Pools = isEnumerated ? pools : null };
    }

    private RoutePool Shrink(RoutePool pool, RoutePrices prices)
    {
        var costs = pool.ReducedCosts(prices, _context.Crew, generator.Meter, _context.Cancellation);
        return pool.Below(costs, threshold);
    }

    private (ArcSet Arcs, RoutePool? Pool) Eliminate(
        BidirectionalLabelling labels, RoutePrices prices, RouteSpace space, bool enumerates)
    {
        var problem = generator.Pricer.ProblemOf(prices, space);
        var work = Math.Max(WorkAlwaysAllowed, MostRoundsOfWork * generator.Pricer.ExactWork);
        var bounds = labels.LabelBelow(problem, threshold, engine.Parameters.LargestPass with { Work = work });
        generator.Meter.Add(labels.Work);
        return (bounds?.AsArcSet() ?? problem.Arcs, bounds is not null && enumerates ? Enumerate(bounds) : null);
    }

    private RoutePool? Enumerate(CompletionBounds bounds)
    {
        var family = bounds.Graph.Problem.Prices.Family.Index;
        var branches = generator.Master.Rows.OfType<ArcRow>().Where(row => row.IsBranch && row.Families.Contains(family));
        var enumerator = new RouteEnumerator(bounds, [.. branches]);
        var pool = enumerator.List(_pathsLeft, _routesLeft, _context.Crew, generator.Meter, _context.Cancellation);
        _pathsLeft -= enumerator.PathCount;
        return pool;
    }
}
