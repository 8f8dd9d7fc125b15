using MipToolkit.Routing.Pricing.Branching;
using MipToolkit.Routing.Pricing.Days;
using MipToolkit.Routing.Pricing.MasterProblem;
using MipToolkit.Routing.Pricing.Separation;

namespace MipToolkit.Routing.Pricing;

/// <summary>Decides what becomes of the nodes in one calendar: they are closed, split, or moved to a finer calendar.</summary>
internal sealed class NodeExplorer
{
    private const int MostUnpricedSplits = 2;

    private readonly CalendarLadder _ladder;
    private readonly Engine _engine;
    private readonly Action _boundRaised;
    private readonly CandidateFinder _candidates;
    private readonly StrongBranching _branching;
    private readonly NodeFinisher _finisher;
    private readonly PlanFinder _plans;
    private readonly Lazy<Refinement?> _refinement;

    /// <param name="ladder">The tree's calendars.</param>
    /// <param name="rung">One that has an engine.</param>
    /// <param name="boundRaised">Called when a node's bound has risen.</param>
    public NodeExplorer(CalendarLadder ladder, int rung, Action boundRaised)
    {
        (_ladder, _engine, _boundRaised) = (ladder, ladder[rung]!, boundRaised);
        (_candidates, _branching) = (new(_engine), new(_engine));
        (_finisher, _plans) = (new(_engine, new(ladder.Build, _engine.Routing.Calendar)), new(_engine));
        _refinement = new(() => ladder[rung + 1] is { } finer ? new(_engine, finer, ladder) : null);
    }

    /// <returns>What takes the node's place: its children, nothing, or itself if it has paused.</returns>
    public TreeNode[] Explore(TreeNode node) => _engine.WithGenerator(generator => Explore(node, generator));

    private TreeNode[] Explore(TreeNode node, ColumnGenerator generator)
    {
        var solver = new NodeSolver(_engine, generator, _candidates, node, _boundRaised);
        solver.Begin();
        while (solver.GoesOn)
        {
            _plans.Use(solver.Relaxation.Solution, generator.Meter);
            ProbeAreasOnce(node, solver.Relaxation, generator.Master);
            solver.Narrow();
            var lastStage = Strategic(solver.Relaxation).Count > 0 ? CuttingStage.Robust : CuttingStage.RankOne;
            if (!solver.GoesOn || !solver.Relaxation.IsExact || (node.Cutting > lastStage && !solver.LacksRows))
            {
                break;
            }

            solver.Cut();
        }

        CutOffWholeSolutions(node, solver, generator);
        node.Work += solver.Work;
        if (solver.IsClosed || !solver.IsPaused)
        {
            _engine.Context.Tally.AddNode(isRoot: node.Depth == 0);
        }

        if (solver.IsClosed)
        {
            return [];
        }

        generator.Master.RemoveIdleRows();
        node.Master = generator.Master.Save();
        return solver.IsPaused ? [node] : Split(node, solver, generator);
    }

    // Without days, a whole solution may be no plan. Cuts that know of days often remove it, where no branch could.
    private void CutOffWholeSolutions(TreeNode node, NodeSolver solver, ColumnGenerator generator)
    {
        var most = _engine.Routing.Calendar.IsDaily ? 0 : _engine.Parameters.RoundsOnAWholeSolution;
        while (solver is { GoesOn: true, Relaxation.IsExact: true } && (solver.LacksRows || (node.RoundsOnAWholeSolution < most
            && _candidates.Kinds(solver.Relaxation.Solution, generator.Master.Rows).Count == 0)))
        {
            node.Cutting = CuttingStage.RankOne;
            node.RoundsOnAWholeSolution = solver.Cut() ? node.RoundsOnAWholeSolution + 1 : most;
        }
    }

    private TreeNode[] Split(TreeNode node, NodeSolver solver, ColumnGenerator generator)
    {
        // Children have other duals, and may need fewer labels. If they do not, further splits would go on for ever.
        var relaxation = solver.Relaxation;
        node.UnpricedInARow = relaxation.IsExact ? 0 : node.UnpricedInARow + 1;
        if (node.UnpricedInARow > MostUnpricedSplits)
        {
            return [];
        }

        if (GainsByOrbits(node, relaxation))
        {
            return Refine(node, relaxation);
        }

        if (Strategic(relaxation) is [_, ..] strategic)
        {
            return SplitStrategically(node, relaxation, strategic);
        }

        _plans.Use(relaxation.Solution, generator.Meter);
        _plans.DiveFrom(node, relaxation);
        if (solver.IsClosed)
        {
            return [];
        }

        var kinds = _candidates.Kinds(relaxation.Solution, generator.Master.Rows);
        if (kinds.Count == 0 && _refinement.Value is not null)
        {
            _finisher.GiveDays(relaxation, generator);
            return solver.IsClosed ? [] : Refine(node, relaxation);
        }

        if (_ladder.IsWorthLeavingAtOnce(node.Rung) && _refinement.Value is not null)
        {
            return Refine(node, relaxation);
        }

        solver.Raise(kinds.Count == 0
            ? _finisher.Force(node, relaxation, generator)
            : _finisher.Try(node, relaxation, generator));
        if (solver.IsClosed || kinds.Count == 0)
        {
            return [];
        }

        return _branching.Split(node, relaxation, solver.UrgentAreas is [_, ..] areas ? [areas] : kinds);
    }

    // A branch on a service area cannot be dodged on another day. Among few sites it gains more than cuts before pools.
    private void ProbeAreasOnce(TreeNode node, NodeRelaxation relaxation, Master master)
    {
        var isDue = _engine.HasDaysToGive && node is { GainsByAreas: null, Space.Pools: null, Cutting: CuttingStage.RankOne };
        if (isDue && Strategic(relaxation).Count == 0 && _candidates.Areas(relaxation.Solution) is [_, ..] areas)
        {
            node.Master = master.Save();
            var (gain, gap) = (_branching.BestGain(node, relaxation, areas), _engine.GapAbove(node.Bound, relaxation.Solution));
            _engine.Context.Log($"A branch on a service area would gain {gain} in a gap of {gap}");
            node.GainsByAreas = gain > _engine.Parameters.LeastGapClosedByAreas * gap;
        }
    }

    // The question is asked once on the way down, since the answer costs a large linear programme.
    private bool GainsByOrbits(TreeNode node, NodeRelaxation relaxation)
    {
        var isAsked = node.Rung < _ladder.RungOfOrbits && !node.HasDeclinedDays;
        var gains = isAsked && _refinement.Value?.Gains(node, relaxation) == true;
        node.HasDeclinedDays = !gains;
        return gains;
    }

    private TreeNode[] Refine(TreeNode node, NodeRelaxation relaxation) => [_refinement.Value!.Of(node, relaxation)];

    // Over several days, a probe of a depot costs much and says little, and the first plans come late without a dive.
    private TreeNode[] SplitStrategically(TreeNode node, NodeRelaxation relaxation, List<Candidate> candidates)
    {
        if (_engine.HasDaysToGive)
        {
            _plans.DiveFrom(node, relaxation);
        }

        return _branching.Split(node, relaxation, [_engine.HasDaysToGive ? candidates[..1] : candidates]);
    }

    // Decisions with fixed costs are settled before any work goes into the routes.
    private List<Candidate> Strategic(NodeRelaxation relaxation)
    {
        var fractional = _candidates.Strategic(relaxation.Solution);
        return fractional.Count == 0 && _candidates.Unfixed(relaxation.Solution, relaxation.Domains) is { } unfixed
            ? [unfixed]
            : fractional;
    }
}
