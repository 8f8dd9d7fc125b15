using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing;

/// <summary>
/// Closes nodes, and finds plans, with the integer solver. A plan costs at least the Lagrangian bound plus the reduced cost of
/// any of its routes, so a list of all routes up to some reduced cost settles that much of the gap.
/// </summary>
internal sealed class NodeFinisher(Engine engine, ListedTourSolver solver)
{
    private const int ColumnsToFindPlans = 2000;
    private const int SparePaths = 50_000;
    private const int AttemptsAtAList = 5;
    private const int ColumnsAsLastResort = 200_000;

    // The first list for plans goes up to this share of a route's cost.
    private const double FirstThreshold = 0.2;

    // While there is no plan at all, finding one gets so many times its usual share of the work.
    private const double UrgencyWithoutAPlan = 5;

    // Threads share these. A lost update only changes how hard the next call tries.
    private double _planThreshold;
    private long _spentOnPlans;
    private int _findingPlans;

    // Once there is a plan, dives and the search find better ones sooner.
    private bool IsAFirstPlanDue => engine.Context.Ledger.Best is null
        && _findingPlans == 0
        && _spentOnPlans < UrgencyWithoutAPlan * engine.Parameters.ShareOfWorkForPlans * engine.Meter.Total;

    /// <summary>Looks for a first plan, if that is due.</summary>
    /// <returns>A bound for the node.</returns>
    public double Try(TreeNode node, NodeRelaxation relaxation, ColumnGenerator generator) =>
        relaxation.IsExact && IsAFirstPlanDue ? FindPlans(node, relaxation, generator) : double.NegativeInfinity;

    /// <summary>Looks for a plan with the routes of a solution that has no days.</summary>
    public void GiveDays(NodeRelaxation relaxation, ColumnGenerator generator)
    {
        var tours = ElementaryRoutesOf(relaxation).Select(column => column.AsColumn().Tour);
        engine.Context.Within(WorkMeter.Second, generator.Meter, brief => solver.GiveDays(tours, brief));
    }

    /// <summary>Does all it can for a node that has nothing left to branch on.</summary>
    /// <returns>A bound for the node.</returns>
    public double Force(TreeNode node, NodeRelaxation relaxation, ColumnGenerator generator)
    {
        Solve([.. ElementaryRoutesOf(relaxation)], relaxation, generator, WorkMeter.Second);
        if (node.Bound >= engine.Cutoff || !relaxation.IsExact)
        {
            return node.Bound;
        }

        var bound = FindPlans(node, relaxation, generator);
        var gap = engine.Cutoff - relaxation.Bound;
        return bound < engine.Cutoff && List(node, relaxation, generator, gap, ColumnsAsLastResort) is { } columns
            ? Math.Max(bound, Math.Min(Beyond(relaxation, gap), Solve(columns, relaxation, generator, long.MaxValue)))
            : bound;
    }

    private static IEnumerable<MasterColumn> ElementaryRoutesOf(NodeRelaxation relaxation) =>
        relaxation.Solution.Driven.Select(entry => entry.Column).Where(column => column.IsElementary);

    // Rounding must not leave the sum a hair below the cutoff that the gap was taken from.
    private static double Beyond(NodeRelaxation relaxation, double threshold) =>
        Math.BitIncrement(Math.BitIncrement(relaxation.Bound + threshold));

    private double FindPlans(TreeNode node, NodeRelaxation relaxation, ColumnGenerator generator)
    {
        var (workBefore, gap) = (generator.Meter.Total, engine.Cutoff - relaxation.Bound);
        if (gap <= 0)
        {
            return relaxation.Bound;
        }

        Interlocked.Increment(ref _findingPlans);
        var (columns, threshold) = ShortList(node, relaxation, generator, gap);
        var known = generator.Master.Columns
            .Where(column => column.IsElementary && relaxation.Prices.ReducedCost(column) < gap)
            .OrderBy(relaxation.Prices.ReducedCost)
            .Take(ColumnsToFindPlans / 2);
        var bound = Solve([.. columns.Union(known)], relaxation, generator, Math.Max(WorkMeter.Second, engine.Meter.Total / 5));
        Interlocked.Add(ref _spentOnPlans, generator.Meter.Total - workBefore);
        Interlocked.Decrement(ref _findingPlans);
        return Math.Min(bound, threshold > 0 ? Beyond(relaxation, threshold) : relaxation.Bound);
    }

    // All routes below some threshold, which starts at twice the last one that gave few enough, and shrinks until it does.
    private (List<MasterColumn> Columns, double Threshold) ShortList(
        TreeNode node, NodeRelaxation relaxation, ColumnGenerator generator, double gap)
    {
        var first = (FirstThreshold * relaxation.Solution.RouteCost) + 1e-6;
        var threshold = Math.Min(gap, _planThreshold > 0 ? 2 * _planThreshold : first);
        for (var attempt = 0; attempt < AttemptsAtAList; attempt++, threshold /= 3)
        {
            _planThreshold = threshold;
            if (List(node, relaxation, generator, threshold, ColumnsToFindPlans) is { } columns)
            {
                return (columns, threshold);
            }
        }

        return ([], 0);
    }

    private List<MasterColumn>? List(
        TreeNode node, NodeRelaxation relaxation, ColumnGenerator generator, double threshold, int mostColumns)
    {
        var narrower = new RouteNarrower(engine, generator, relaxation, threshold, SparePaths + mostColumns, mostColumns);
        var space = narrower.Narrow(node.Space);
        return space.Pools is not null && space.PoolSize <= mostColumns ? ColumnsOf(space, relaxation) : null;
    }

    // The most promising first.
    private List<MasterColumn> ColumnsOf(RouteSpace space, NodeRelaxation relaxation) =>
    [
        .. from family in engine.Routing.Families
           let pool = space.Pools![family.Index]
           from route in Enumerable.Range(0, pool.Count)
           let column = new MasterColumn(family, [.. pool[route]])
           orderby relaxation.Prices.ReducedCost(column)
           select column,
    ];

    private double Solve(List<MasterColumn> columns, NodeRelaxation relaxation, ColumnGenerator generator, long mostWork)
    {
        var (rows, bound) = (generator.Master.Rows, double.NegativeInfinity);
        engine.Context.Within(mostWork, generator.Meter, brief => bound = solver.Solve(columns, relaxation.Domains, rows, brief));
        engine.Context.Log($"{columns.Count} listed routes give a bound of {bound}");
        return bound;
    }
}
