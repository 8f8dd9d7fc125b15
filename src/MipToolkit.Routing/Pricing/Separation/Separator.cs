using MipToolkit.Routing.Cuts;
using MipToolkit.Routing.Pricing.Branching;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing.Separation;

/// <summary>Adds the cuts that a solution violates to a master.</summary>
internal sealed class Separator(Engine engine, Master master, WorkMeter meter)
{
    private readonly EngineParameters _parameters = engine.Parameters;
    private int _rounds;

    public void AddCapacityCuts(MasterSolution solution)
    {
        var (cuts, wanted) = (new List<MasterRow>(), ShareOfAGroup(_parameters.CapacityCutsPerRound));
        foreach (var (visits, families, _) in engine.Groups)
        {
            var support = solution.Support(families, visits.Graph, withDepot: false);
            var search = new CapacityTabuSearch(visits.Needs, support, _parameters);
            List<CapacityCut> violated = [.. visits.Needs.Separate(support, _parameters.LeastViolation).Take(wanted)];
            violated.AddRange(violated.Count < wanted ? search.Separate() : []);
            var rows = violated.Select(cut => ArcRow.Entering(families, cut.Nodes) with { Lower = cut.LeastEntries });
            cuts.AddRange(rows.Except(master.Rows).Take(wanted));
            meter.Add(search.Work + (WorkOf.GrowingASetByANode * support.Size * support.Size));
        }

        Add(cuts);
    }

    public void AddDepotCapacityCuts(MasterSolution solution)
    {
        foreach (var (visits, _, _) in engine.Groups)
        {
            var cuts = new DepotCapacityCuts(visits, solution, _parameters.LeastViolation);
            Add([.. cuts.Separate().Except(master.Rows).Take(_parameters.DepotCutsPerGroup)]);
            meter.Add(cuts.Work);
        }
    }

    public void AddKnapsackCuts(MasterSolution solution) => Add([.. engine.Routing.Budgets
        .SelectMany(budget => KnapsackCuts.Violated(budget, solution).Take(_parameters.KnapsackCutsPerBudget))
        .Except(master.Rows)]);

    /// <summary>A cut that the master has comes again with a larger memory, and the old one goes once it is idle.</summary>
    /// <returns>The new rows.</returns>
    public List<MasterRow> AddRankOneCuts(MasterSolution solution, MemoryKind kind)
    {
        var known = master.Rows.OfType<RankOneRow>().ToLookup(row => (row.Families, row.Multipliers), row => row.Memory);
        var cuts = new List<MasterRow>();
        foreach (var (visits, families, limits) in engine.Groups.Where(group => solution.DrivenBy(group.Families).Count > 1))
        {
            var support = new RouteSupport(visits.Graph.Size, solution.DrivenBy(families));
            var violated = new RankOneSeparator(engine, limits, support, meter).Separate(engine.Context.Seed + _rounds++);
            foreach (var (multipliers, limit) in violated.Take(ShareOfAGroup(_parameters.RankOneCutsPerRound)))
            {
                var memory = known[(families, multipliers)]
                    .Aggregate(LimitedMemory.For(multipliers, support, kind), (both, old) => both.Union(old));
                cuts.Add(new RankOneRow(families, multipliers, memory, limit));
            }
        }

        Add(cuts);
        return cuts;
    }

    /// <summary>Keeps the half of the binding rank-1 cuts whose duals are largest.</summary>
    /// <returns>Whether any cut went.</returns>
    public bool DropWeakerRankOneCuts(MasterSolution solution)
    {
        var binding = solution.Duals.Where(entry => entry.Row is RankOneRow).OrderBy(entry => entry.Dual).ToList();
        var kept = binding.Take(binding.Count / 2).Select(entry => entry.Row).ToHashSet();
        return master.RemoveRows(row => row is RankOneRow && !kept.Contains(row));
    }

    /// <summary>Once routes are priced by inspection, forgetting saves nothing.</summary>
    public void RememberEverything(Domains domains)
    {
        var state = master.Save();
        var rows = Array.ConvertAll(state.Rows, row => row is RankOneRow cut ? cut with { Memory = CutMemory.Full } : row);
        master.Restore(state with { Rows = rows }, domains);
    }

    private int ShareOfAGroup(int cuts) =>
        Math.Max(Math.Min(cuts, _parameters.LeastCutsPerGroup), cuts / Math.Max(1, engine.Groups.Count));

    private void Add(List<MasterRow> cuts)
    {
        master.AddRows(cuts);
        engine.Context.Tally.AddCuts(cuts.Count);
    }
}
