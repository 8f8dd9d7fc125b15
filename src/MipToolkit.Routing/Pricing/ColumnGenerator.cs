using MipToolkit.Routing.Columns;
using MipToolkit.Routing.Cuts;

namespace MipToolkit.Routing.Pricing;

/// <summary>Bounds a node by adding tours and cuts to the master until none is missing.</summary>
internal sealed class ColumnGenerator(MasterLayout layout, Master master, Pricer pricer, CancellationToken cancellation)
{
    private const int CutsPerGroup = 15;
    private const int LabelsToStopCuttingAt = 60_000;

    private static readonly double[] TradedShares = [0.3, 0.1, 0.03];

    private readonly List<Column> _shelved = [];

    public IReadOnlyList<VisitGroup> Groups { get; } = [.. VisitGroup.Of(layout.Routing)];

    /// <summary>Sets the master up for a node. Columns of families that may not drive there wait outside.</summary>
    public void MoveTo(Domains domains, IEnumerable<Decision> decisions)
    {
        bool[] drives = [.. layout.Routing.Families.Select(domains.LetDrive)];
        _shelved.AddRange(master.Columns.Where(column => !drives[column.Family]));
        master.RemoveColumns(column => !drives[column.Family]);
        master.AddColumns(_shelved.Where(column => drives[column.Family] && IsAllowed(column)));
        _shelved.RemoveAll(column => drives[column.Family]);
        master.Impose(domains, decisions);
        master.SetPenalty(2 * layout.LargestCost);
    }

    /// <summary>
    /// Fills an empty master. Its own duals would be wild for hundreds of rounds, so they are held near a guess, and
    /// then ever more loosely near where they have got to.
    /// </summary>
    public void WarmUp(Domains domains)
    {
        var prizes = PrizeGuesses.For(layout.Routing.Families.Where(domains.LetDrive)).ToList();
        foreach (var share in TradedShares)
        {
            master.Steady(prizes, share);
            var (_, prices) = ConvergeQuickly(domains);
            prizes = prizes.ConvertAll(entry => (entry.Visits, prices.PrizeOf(entry.Visits)));
        }

        master.Steady([], 0);
    }

    /// <summary>Prices until no tour improves the master, or the bound reaches the cutoff.</summary>
    /// <param name="domains">The node's bounds, which the master must already have.</param>
    /// <param name="isEnough">Receives each valid bound, and says whether it settles the node.</param>
    /// <param name="pauses">Says whether to stop early, at a point from which a later call goes on.</param>
    public NodeRelaxation Solve(Domains domains, Func<double, bool> isEnough, Func<bool> pauses)
    {
        while (true)
        {
            var (solution, prices) = ConvergeQuickly(domains);
            var (columns, bound) = pricer.PriceExactly(prices, domains);
            if (isEnough(bound) || !GoesOn(columns, prices, solution))
            {
                return new(domains, solution, prices, bound);
            }
        }

        // A pause would lose a raised penalty.
        bool GoesOn(List<Column> columns, Prices prices, MasterSolution solution) =>
            AddImproving(columns, prices, solution) ? solution.UsesSlack || !pauses() : RaisePenalty(solution);
    }

    /// <summary>Adds violated capacity cuts, and forbids the cycles that the solution uses.</summary>
    /// <returns>Whether the master changed.</returns>
    public bool Strengthen(MasterSolution solution)
    {
        var cuts =
            from visits in Groups
            let support = solution.Support(visits.Families, layout.Routing, withDepot: false)
            from cut in visits.Needs.Separate(support, 0.02).Take(CutsPerGroup)
            select ((TourRow)ArcRow.Entering(visits.Families, cut.Nodes), cut.LeastEntries, double.PositiveInfinity);
        var hasCuts = master.AddCuts(cuts);
        var grown = solution.Driven.Count(entry => pricer.NeighbourhoodsOf(entry.Column).Forbid(entry.Column.Tour));
        return (grown > 0 && master.RemoveColumns(column => !IsAllowed(column))) || hasCuts;
    }

    /// <summary>Adds violated subset rows, as long as pricing can bear them.</summary>
    /// <returns>Whether the master changed.</returns>
    public bool AddSubsetRows(MasterSolution solution)
    {
        var changed = false;
        foreach (var group in Groups.Where(_ => pricer.Effort < LabelsToStopCuttingAt))
        {
            var present = master.Cuts.Keys.Count(row => row is SubsetRow && row.Families.Overlaps(group.Families));
            var driven = solution.ToursOf(group.Families, layout.Routing);
            var isPooled = driven.Count > 0 && group.Families.DistinctBy(family => family.Period).All(TourPool.Suits);
            changed |= master.AddCuts(Triples.Violated(group, driven)
                .Take(Math.Min(CutsPerGroup, SubsetPenalties.MostRows - present))
                .Select(triple => (
                    (TourRow)(isPooled
                        ? new(group.Families, new(triple.Nodes), Memory: null)
                        : SubsetRow.For(group.Families, triple.Nodes, driven.Select(entry => entry.Tour))),
                    double.NegativeInfinity,
                    (double)triple.Limit)));
        }

        return changed;
    }

    private (MasterSolution Solution, Prices Prices) ConvergeQuickly(Domains domains)
    {
        while (true)
        {
            var solution = master.Solve(cancellation);
            var prices = master.PricesAt(solution.Duals);
            if (!AddImproving(pricer.PriceQuickly(prices, domains), prices, solution))
            {
                return (solution, prices);
            }
        }
    }

    private bool IsAllowed(Column column) => pricer.NeighbourhoodsOf(column).Allow(column.Tour);

    private bool AddImproving(List<Column> columns, Prices prices, MasterSolution solution)
    {
        columns.RemoveAll(column => prices.ReducedCost(column) > -1e-8);
        var mostColumns = 2000 + (3 * solution.Duals.Length);
        if (columns.Count > 0 && master.Columns.Count() > mostColumns)
        {
            var dearest = master.Columns.Select(column => (Column: column, ReducedCost: prices.ReducedCost(column)))
                .OrderBy(entry => entry.ReducedCost)
                .Skip(mostColumns / 2)
                .Where(entry => entry.ReducedCost > 1e-6)
                .Select(entry => entry.Column)
                .ToHashSet();
            master.RemoveColumns(dearest.Contains);
        }

        return master.AddColumns(columns);
    }

    // Slack that remains may only be cheap, or the node may be infeasible. A higher penalty either drives it out or
    // drives the bound over the ceiling.
    private bool RaisePenalty(MasterSolution solution)
    {
        var isRaised = solution.UsesSlack && master.Penalty < 1e5 * layout.LargestCost;
        master.SetPenalty(isRaised ? 10 * master.Penalty : master.Penalty);
        return isRaised;
    }
}
