using MipToolkit.Routing.Pricing.Branching;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing.Days;

/// <summary>
/// Moves nodes to a finer calendar. A family there drives some of the routes of a coarse family, so the node keeps its bound,
/// decisions, branches, cuts, arcs and pools.
/// </summary>
internal sealed class Refinement(Engine coarse, Engine fine, CalendarLadder ladder)
{
    private readonly CalendarMap _map = new(coarse.Layout, fine.Layout);
    private readonly Lazy<SymmetryBreaking> _symmetries = new(() => new(fine.Layout, ladder.Symmetries));

    /// <summary>Whether the finer master pays noticeably more with the same routes, however it shares them out.</summary>
    /// <param name="node">The node, with its master saved.</param>
    /// <param name="relaxation">That master's optimum.</param>
    public bool Gains(TreeNode node, NodeRelaxation relaxation)
    {
        if (Domains.Under(fine.Layout.Matrix, _map.DecisionsFor(relaxation.Domains)) is not { } domains)
        {
            return true;
        }

        var objective = fine.WithGenerator(generator =>
        {
            Fill(generator.Master, domains, node, relaxation);
            return TryObjective(generator);
        });
        var gap = coarse.GapAbove(node.Bound, relaxation.Solution);
        coarse.Context.Log($"With finer days, the master's routes cost {objective} instead of {relaxation.Solution.Objective}");
        return objective - relaxation.Solution.Objective > coarse.Parameters.LeastGapClosedByDays * gap;
    }

    /// <summary>The same node on the next rung, with a master that is ready to be priced.</summary>
    /// <param name="node">The node, with its master saved.</param>
    /// <param name="relaxation">That master's optimum.</param>
    public TreeNode Of(TreeNode node, NodeRelaxation relaxation)
    {
        var refined = new TreeNode(_map.SpaceFor(node.Space))
        {
            Bound = node.Bound,
            Depth = node.Depth,
            Rung = node.Rung + 1,
            Decisions = [.. _map.DecisionsFor(relaxation.Domains)],
            GainsByAreas = node.GainsByAreas,
            TooWideGap = node.TooWideGap,
            Work = node.Work,
        };
        var branches = RowsOf(node).OfType<ArcRow>().Where(row => row.IsBranch).ToHashSet();
        refined.Decisions = _symmetries.Value.Extend(refined.Decisions, branches);
        if (Domains.Under(fine.Layout.Matrix, refined.Decisions) is { } domains)
        {
            refined.Master = fine.WithGenerator(generator =>
            {
                Fill(generator.Master, domains, node, relaxation);
                generator.SolveWithoutPricing();
                return generator.Master.Save();
            });
        }

        return refined;
    }

    // The answer is only advice, so a linear programme that fails must not end the tree.
    private static double TryObjective(ColumnGenerator generator)
    {
        try
        {
            return generator.SolveWithoutPricing().Objective;
        }
        catch (PricingFailedException)
        {
            return double.NegativeInfinity;
        }
    }

    // Knapsack cuts on loads are left behind, since labels of a finer family may not know their loads.
    private IEnumerable<RouteRow> RowsOf(TreeNode node) => node.Master!.Rows
        .OfType<RouteRow>()
        .Where(row => row is not KnapsackRow { Budget.IsOfTime: false })
        .Select(row => row with { Families = _map.FamiliesFor(row.Families) });

    private void Fill(Master master, Domains domains, TreeNode node, NodeRelaxation relaxation)
    {
        var cheapest = node.Master!.Slots.OfType<Slot.OfRoute>()
            .Select(slot => slot.Column)
            .OrderBy(relaxation.Prices.ReducedCost)
            .Take(2 * node.Master.Rows.Length);
        var columns = relaxation.Solution.Driven.Select(entry => entry.Column).Concat(cheapest).Distinct();
        master.Restore(null, domains);
        master.AddRows([.. RowsOf(node)]);
        master.AddRows([.. _map.RowsFor(node.Master.Rows.OfType<ModelRow>()).Except(master.Rows)]);
        master.AddColumns(columns.SelectMany(_map.ColumnsFor).Where(column => domains.Allow(column)));
    }
}
