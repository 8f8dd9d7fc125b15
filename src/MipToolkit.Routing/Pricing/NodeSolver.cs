using MipToolkit.Routing.Columns;
using MipToolkit.Routing.Pricing.Branching;
using MipToolkit.Routing.Pricing.Labels;
using MipToolkit.Routing.Pricing.MasterProblem;
using MipToolkit.Routing.Pricing.Separation;

namespace MipToolkit.Routing.Pricing;

/// <summary>Raises the bound of one node: it prices, narrows the routes by reduced cost, and cuts.</summary>
/// <param name="engine">The tree's shared parts.</param>
/// <param name="generator">Lent for this node.</param>
/// <param name="candidates">Of the same engine.</param>
/// <param name="node">The node, which keeps all that is learnt.</param>
/// <param name="boundRaised">Called when the node's bound has risen.</param>
internal sealed class NodeSolver(
    Engine engine, ColumnGenerator generator, CandidateFinder candidates, TreeNode node, Action boundRaised)
{
    private readonly EngineParameters _parameters = engine.Parameters;
    private readonly Master _master = generator.Master;
    private readonly Separator _separator = new(engine, generator.Master, generator.Meter);
    private readonly long _workAtStart = generator.Meter.Total;
    private NodeRelaxation? _relaxation;
    private double _objectiveWhenRowsLeft = double.NegativeInfinity;

    public NodeRelaxation Relaxation => _relaxation ?? throw new InvalidOperationException("The node has not been priced.");

    public bool IsClosed => node.Bound >= engine.Cutoff;

    /// <summary>
    /// Whether a root has stopped, so that a rival tree whose bound is now the least can have its turn first. It does so
    /// only after it has gained routes or cuts, so every turn makes progress.
    /// </summary>
    public bool IsPaused { get; private set; }

    /// <summary>The service areas to branch on, if such branches gain much here. Once there are pools, cuts gain more.</summary>
    public List<Candidate> UrgentAreas =>
        node is { GainsByAreas: true, Space.Pools: null } ? candidates.Areas(Relaxation.Solution) : [];

    public bool GoesOn => !IsClosed && !IsPaused;

    /// <summary>Whether the solution breaks rows of the model that the next round of cuts would add.</summary>
    public bool LacksRows => _master.ViolatedModelRows(Relaxation.Solution, withTies: true).Count > 0;

    /// <summary>The work since it began.</summary>
    public long Work => generator.Meter.Total - _workAtStart;

    // While such a branch waits, only cuts that gain much are worth another round.
    private bool IsHurried => UrgentAreas.Count > 0;

    // Over several days, branches move the bound so slowly that all nodes gain more from the root's further cuts.
    private bool IsPatient => engine.HasDaysToGive && !IsHurried && node.Depth == 0 && node.Cutting == CuttingStage.RankOne;

    private int Patience => IsPatient ? _parameters.PatienceWithPricing : 1;

    private double WidestGapToNarrow => IsHurried ? _parameters.WidestGapToNarrowInAHurry : _parameters.WidestGapToNarrow;

    /// <summary>Sets the master up for the node, and prices it.</summary>
    public void Begin()
    {
        if (Domains.Under(engine.Layout.Matrix, node.Decisions) is not { } domains)
        {
            Raise(double.PositiveInfinity);
            return;
        }

        _master.Restore(node.Master, domains);
        _master.AddRows(node.NewRow is { } row ? [row] : []);
        node.NewRow = null;
        AddBestPlan();
        _master.RemoveColumns(column => !domains.Allow(column));
        if (node.Master is null)
        {
            node.LastOptimum = generator.WarmUp(domains, node.Space);
        }

        Price(domains);
    }

    /// <summary>Adds a round of cuts and prices again. A round that gains little ends the node's stage of cutting.</summary>
    /// <returns>Whether the master changed.</returns>
    public bool Cut()
    {
        var before = Relaxation;
        AddRobustCuts(before.Solution);
        var rankOneCuts = node.Cutting == CuttingStage.RankOne ? AddRankOneCuts(before.Solution) : [];
        var hasChanged = _master.HasChangedSinceSolve;
        if (hasChanged)
        {
            AddBestPlan();
        }

        if (rankOneCuts.Count > 0)
        {
            PriceOrRollBack(before.Domains, rankOneCuts);
        }
        else if (hasChanged)
        {
            Price(before.Domains);
        }

        var gap = engine.GapAbove(before.Bound, before.Solution);
        var leastShare = IsHurried ? _parameters.LeastGapClosedInAHurry
            : IsPatient ? _parameters.LeastGapClosedPatiently
            : engine.HasDaysToGive ? _parameters.LeastGapClosedOverDays
            : _parameters.LeastGapClosed;
        var hasStalled = !IsPaused && !(gap > 0 && Relaxation.Bound - before.Bound > leastShare * gap);
        node.Cutting += hasStalled && node.Cutting != CuttingStage.Over ? 1 : 0;
        PauseIfDue();
        return hasChanged;
    }

    /// <summary>
    /// Rules out the decisions, arcs and routes that no better plan can have, if the gap has shrunk enough since the last time.
    /// </summary>
    public void Narrow()
    {
        var (before, wasEnumerated) = (Relaxation, node.Space.Pools is not null);
        var gap = engine.Cutoff - before.Bound;
        if (IsClosed || !before.IsExact || !IsWorthNarrowing(gap))
        {
            return;
        }

        NarrowRoutes(gap);
        var fixings = before.Prices.DecisionsWithin(before.Domains, gap).ToList();
        node.Decisions = fixings.Aggregate(node.Decisions, (decisions, fixing) => decisions.Push(fixing));
        if (Domains.Under(engine.Layout.Matrix, node.Decisions) is not { } domains)
        {
            Raise(engine.Cutoff);
            return;
        }

        _relaxation = before with { Domains = domains };
        _master.Impose(domains);
        _master.RemoveColumns(IsRuledOut);
        var isNewlyEnumerated = node.Space.Pools is not null && !wasEnumerated;
        if (isNewlyEnumerated)
        {
            // Cuts on a pool cost little, so they get another chance.
            _separator.RememberEverything(domains);
            node.Cutting = node.Cutting == CuttingStage.Over ? CuttingStage.RankOne : node.Cutting;
        }

        if (isNewlyEnumerated || fixings.Count > 0 || before.Solution.Driven.Any(entry => IsRuledOut(entry.Column)))
        {
            Price(domains);
        }

        bool IsRuledOut(MasterColumn column) => !node.Space.Admits(column) || before.Prices.ReducedCost(column) >= gap;
    }

    /// <summary>Takes a bound that holds for the node's plans below the cutoff.</summary>
    /// <returns>Whether that closes the node.</returns>
    public bool Raise(double bound)
    {
        if (bound > node.Bound)
        {
            node.Bound = bound;
            boundRaised();
        }

        return IsClosed;
    }

    private void AddRobustCuts(MasterSolution solution)
    {
        // Without progress, two lazy rows could take each other's place for ever.
        if (solution.Objective > _objectiveWhenRowsLeft + (_parameters.LeastProgress * solution.TravelCost))
        {
            _master.RemoveIdleRows();
            _objectiveWhenRowsLeft = solution.Objective;
        }

        // Ties slow every later round down. So a root gets its capacity cuts first.
        var withTies = node.Depth > 0 || node.Cutting > CuttingStage.Robust;
        _master.AddRows(_master.ViolatedModelRows(solution, withTies));
        _separator.AddCapacityCuts(solution);
        _separator.AddDepotCapacityCuts(solution);
        _separator.AddKnapsackCuts(solution);
        ForbidCycles(solution);
    }

    // The best plan's routes meet every cut, which spares pricing some rounds. A pool has them if they can be of use.
    private void AddBestPlan()
    {
        if (engine.Context.Ledger.Best is { } plan && node.Space.Pools is null)
        {
            _master.AddColumns(PlanColumns.Of(plan, engine.Routing).Select(engine.Layout.ColumnOf).Where(node.Space.Admits));
        }
    }

    private bool IsWorthNarrowing(double gap) =>
        gap < _parameters.GapShrinkToTryAgain * node.NarrowedAtGap
        && (node.Space.Pools is not null
            || engine.HasFewRoutes
            || gap < WidestGapToNarrow * Relaxation.Solution.RouteCost);

    private void NarrowRoutes(double gap)
    {
        var affordable = Math.Max((node.Work + Work) / _parameters.WorkPerPath, _parameters.LeastPaths);
        var mayEnumerate = gap < _parameters.GapShrinkToTryAgain * node.TooWideGap;
        var paths = mayEnumerate ? (int)Math.Min(affordable, _parameters.MostPaths) : 0;
        var narrower = new RouteNarrower(engine, generator, Relaxation, gap, paths, _parameters.RoutesPerPath * paths);
        (node.Space, node.NarrowedAtGap) = (narrower.Narrow(node.Space), gap);
        node.TooWideGap = node.Space.Pools is null && paths > 0 ? gap : node.TooWideGap;
    }

    // A pass that is too large costs the node some cuts or, failing that, its own bound. Only a root is left with nothing.
    private void Price(Domains domains)
    {
        Converge(domains, _parameters.LargestPass);
        while (!Relaxation.IsExact && _separator.DropWeakerRankOneCuts(Relaxation.Solution))
        {
            node.Cutting = CuttingStage.Over;
            Converge(domains, _parameters.LargestPass);
        }

        if (double.IsNegativeInfinity(node.Bound))
        {
            throw new PricingFailedException("Pricing needs too many labels.");
        }
    }

    private void PriceOrRollBack(Domains domains, List<MasterRow> cuts)
    {
        Converge(domains, _parameters.LargestPass with { Work = Patience * _parameters.PassToRollBackAt });
        if (!Relaxation.IsExact)
        {
            engine.Context.Log($"Pricing has become too slow, so the last {cuts.Count} cuts are taken back");
            _master.RemoveRows(cuts.Contains);
            node.Cutting = CuttingStage.Over;
            Price(domains);
        }
    }

    private void Converge(Domains domains, Allowance allowance)
    {
        var goal = new PricingGoal(PricingLevel.Exact, allowance)
        {
            IsEnough = Raise,
            Pauses = PauseIfDue,
            Smoothing = _parameters.Smoothing,
            Start = node.LastOptimum,
        };
        _relaxation = generator.Converge(domains, node.Space, goal);
        node.LastOptimum = _relaxation.IsExact ? _relaxation.Solution : null;
        var (rows, pool) = (_master.Rows.Count, node.Space.PoolSize);
        engine.Context.Log($"At depth {node.Depth}, rung {node.Rung}: {rows} rows and {pool} pooled routes give {node.Bound}");
    }

    private bool PauseIfDue()
    {
        // Pricing starts afresh after a pause, so turns grow with the work that the root has had.
        var turn = Math.Max(_parameters.FirstTurnAtTheRoot, node.Work / 2);
        IsPaused |= node.Depth == 0 && engine.Context.HasRivals && Work > turn;
        return IsPaused;
    }

    private List<MasterRow> AddRankOneCuts(MasterSolution solution)
    {
        var effort = generator.Pricer.ExactWork;
        var memory = node.Space.Pools is not null ? MemoryKind.Full
            : effort < _parameters.RoundToRememberEdgesAt ? MemoryKind.Nodes
            : MemoryKind.Edges;
        var isBearable = memory == MemoryKind.Full || effort < Patience * _parameters.RoundToStopCuttingAt;
        return isBearable ? _separator.AddRankOneCuts(solution, memory) : [];
    }

    // Most columns may go. Without their shortcuts, pricing would begin almost from nothing.
    private void ForbidCycles(MasterSolution solution)
    {
        var grown = node.Space.Forbidding(solution.Driven.Select(entry => entry.Column), _parameters.MostNeighbours);
        if (grown.Neighbourhoods != node.Space.Neighbourhoods)
        {
            node.Space = grown;
            var shortcuts = _master.Columns.Where(column => !grown.Admits(column))
                .Select(column => column.WithoutCycles())
                .Where(column => grown.Admits(column) && column.Family.Fleet.Allows(column.AsColumn().Tour))
                .ToList();
            _master.RemoveColumns(column => !grown.Admits(column));
            _master.AddColumns(shortcuts);
        }
    }
}
