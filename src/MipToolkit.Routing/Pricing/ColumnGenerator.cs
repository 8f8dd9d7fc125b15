using MipToolkit.Routing.Pricing.Branching;
using MipToolkit.Routing.Pricing.Labels;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing;

/// <summary>Adds routes, and the model's violated rows, to a master until none is missing. It serves one thread.</summary>
internal sealed class ColumnGenerator : IDisposable
{
    // Of a visit, in the stages of warming up.
    private static readonly double[] StabilisedAmounts = [0.3, 0.1, 0.03];

    private readonly Engine _engine;
    private readonly EngineParameters _parameters;

    public ColumnGenerator(Engine engine)
    {
        (_engine, _parameters, Meter) = (engine, engine.Parameters, new(engine.Meter.Add));
        (Master, Pricer) = (new(engine, Meter), new(engine, Meter));
    }

    public WorkMeter Meter { get; }

    public Master Master { get; }

    public Pricer Pricer { get; }

    public void Dispose() => Master.Dispose();

    /// <summary>
    /// Fills an empty master. Its own duals would be wild for hundreds of rounds, so they are held near a guess, and
    /// then ever more loosely near where they have got to.
    /// </summary>
    /// <returns>The last optimum, for its duals.</returns>
    public MasterSolution? WarmUp(Domains domains, RouteSpace space)
    {
        var centre = DualGuesses.For(_engine.Routing.Families.Where(domains.LetDrive)).ToList();
        MasterSolution? last = null;
        foreach (var amount in StabilisedAmounts)
        {
            Master.Stabilise(centre, amount);
            var relaxation = Converge(domains, space, new(PricingLevel.Quick, _parameters.LargestPass));
            centre = centre.ConvertAll(entry => (entry.Visits, relaxation.Prices.DualOf(entry.Visits)));
            last = relaxation.Solution;
        }

        Master.Stabilise([], 0);
        return last;
    }

    /// <summary>
    /// Prices until no route improves the master, which must already have the domains. The result is not exact if the goal
    /// is a heuristic level, or if a pass outgrew its allowance.
    /// </summary>
    public NodeRelaxation Converge(Domains domains, RouteSpace space, PricingGoal goal)
    {
        var lowest = space.Pools is null ? PricingLevel.Quick : PricingLevel.Thorough;
        var (level, solution) = (lowest, Master.Solve());
        var smoothing = new DualSmoothing(_engine, space.Pools is null ? goal.Smoothing : 0, goal.Start);
        var purgedAt = double.PositiveInfinity;
        for (var round = 1; ; round++)
        {
            var prices = smoothing.PricesFor(solution);
            var (relaxation, columns) = Pricer.Price(solution, prices, domains, space, level, goal.Allowance);
            if (columns is null || round >= goal.MostRounds || (relaxation.IsExact && goal.IsEnough(relaxation.Bound)))
            {
                return relaxation;
            }

            // Wild duals would throw out good routes, and without progress the same ones could come and go for ever.
            columns = smoothing.KeepImproving(columns, relaxation);
            var isCalm = !smoothing.IsActive && !solution.UsesSlack;
            if (columns.Count > 0 && solution.Objective < purgedAt && Purge(isCalm))
            {
                purgedAt = solution.Objective - (_parameters.LeastProgress * solution.TravelCost);
            }

            var added = Master.AddColumns(columns);
            _engine.Context.Tally.AddColumns(added);
            smoothing.Record(hasMissed: added == 0);

            // A pause would lose a raised penalty.
            if (added > 0 && relaxation.IsExact && !solution.UsesSlack && goal.Pauses())
            {
                return relaxation;
            }

            var isNearlyDone = added < _parameters.FewColumns && !smoothing.IsActive;
            var violated = isNearlyDone ? Master.ViolatedModelRows(solution, goal.AddsTies) : [];
            if (violated.Count > 0)
            {
                Master.AddRows(violated);
                (level, solution) = (lowest, Master.Solve());
            }
            else if (added > 0)
            {
                (level, solution) = (LevelAfter(level, goal.Level, isNearlyDone), Master.Solve());
            }
            else if (smoothing.IsActive)
            {
                // The next round prices nearer to the master's own duals.
            }
            else if (level < goal.Level && !relaxation.IsExact)
            {
                level++;
            }
            else if (relaxation.IsExact && solution.UsesSlack && Master.MayRaisePenalty)
            {
                // Slack that remains may only be cheap, or the node may be infeasible. A higher penalty either drives it
                // out or drives the bound over the ceiling.
                Master.RaisePenalty();
                (level, solution) = (lowest, Master.Solve());
            }
            else
            {
                return relaxation;
            }
        }
    }

    /// <summary>The optimum over the routes that the master has, with all the model's rows that bear on it.</summary>
    public MasterSolution SolveWithoutPricing()
    {
        var solution = Master.Solve();
        for (; Master.ViolatedModelRows(solution, withTies: true) is [_, ..] violated; solution = Master.Solve())
        {
            Master.AddRows(violated);
        }

        return solution;
    }

    // Quick pricing is left as soon as it finds little, and exact pricing while it finds much and is dear.
    private PricingLevel LevelAfter(PricingLevel level, PricingLevel highest, bool isNearlyDone) => level switch
    {
        PricingLevel.Quick when isNearlyDone && highest > level => PricingLevel.Thorough,
        PricingLevel.Exact when !isNearlyDone && Pricer.IsExactPricingDear => PricingLevel.Thorough,
        _ => level,
    };

    /// <returns>Whether the master had so many routes that the dearest were removed.</returns>
    private bool Purge(bool isCalm)
    {
        var kept = (isCalm ? 1 : 2) * (_parameters.LeastColumnsKept + (int)(_parameters.ColumnsKeptPerRow * Master.Rows.Count));
        var isFull = Master.ColumnCount > 2 * kept;
        if (isFull)
        {
            Master.KeepCheapestColumns(kept);
        }

        return isFull;
    }
}
