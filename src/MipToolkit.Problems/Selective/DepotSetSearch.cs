using MipToolkit.Problems.Planning;
using MipToolkit.Routing;
using MipToolkit.Routing.Bounds;
using MipToolkit.Routing.Families;

namespace MipToolkit.Problems.Selective;

/// <summary>
/// Decides the depots first. With the open set fixed, the materials have nothing in common and are solved apart. Work
/// always goes to the set with the least bound, so most sets are dropped after their first relaxation.
/// </summary>
internal sealed class DepotSetSearch(SelectiveInstance instance, TravelBound travel, SolveContext context)
{
    // With more sets than this in the running, branching on depots in one model discards them faster, as long as that
    // model is small enough to price.
    private const int MostSets = 100;
    private const int MostPairsInOneModel = 2000;

    // Fewer sets are bounded one by one just as quickly.
    private const int FewestSetsToBoundTogether = 4;
    private const int RoundsForManySets = 3;
    private const int RoundsBeforePricing = 5;

    // Of a material with long routes. With more, the first bound of pricing can take minutes.
    private const int MostStopsToPrice = 64;

    // Free depots are in every set, so only the others are chosen.
    private readonly Depot[] _freeDepots = [.. instance.Depots.Where(depot => depot.Cost == 0)];
    private readonly Depot[] _depots = [.. instance.Depots.Where(depot => depot.Cost > 0)];

    // Sets that have no model yet, with what is known of their driving.
    private readonly PriorityQueue<(DepotChoice Choice, double Travel), double> _unseen = new();
    private readonly PriorityQueue<OpenSet, double> _started = new();
    private double _leastFinishedBound = double.PositiveInfinity;
    private volatile Turn? _turn;
    private int _mostDepots;
    private int _setsStarted;

    // Of all sets that are not in hand.
    private double LeastBoundWaiting => Math.Min(_leastFinishedBound, Math.Min(Least(_unseen), Least(_started)));

    /// <summary>This search, if opening costs so outweigh driving that only a few sets can be optimal.</summary>
    public static ExactMethod? Method(SelectiveInstance instance)
    {
        var (workload, costs) = (instance.Workload, instance.Depots.Select(depot => depot.Cost).Order().ToList());
        var first = instance.Depots[0].Site;
        var travel = instance.Vehicle.CostPerDistance * workload.Demands.Sum(demand =>
            demand.ScheduleSet.Schedules[0].Days.Count * 2 * workload.Network.Distance(first, demand.Site));
        var needed = Math.Clamp(instance.LeastOpenDepots, 1, costs.Count);
        var budget = costs.Take(needed).Sum() + travel;
        var affordable = Enumerable.Range(1, costs.Count).Last(count => costs.Take(count).Sum() <= budget);
        Depot[] paid = [.. instance.Depots.Where(depot => depot.Cost > 0)];
        var sets = Enumerable.Range(1, Math.Max(0, affordable - costs.Count + paid.Length))
            .Sum(count => DepotChoice.AnyOf(paid, count).Sets);
        return (sets <= MostSets || !FitsOneModel(instance)) && workload.Demands.Count <= TravelBound.MostDemands
            ? ExactMethod.InOneStep("depot-sets", Search) with { BoundsDrivingAtOnce = true }
            : null;

        void Search(SolveContext context)
        {
            using var bounds = new TravelBound(workload.Network, workload.Demands, instance.Fleets, context)
            {
                MaterialsWithLongRoutes = [.. RouteLengths.MaterialsWithLongRoutes(instance)],
            };
            new DepotSetSearch(instance, bounds, context).Run();
        }
    }

    private static bool FitsOneModel(SelectiveInstance instance) =>
        (double)instance.Workload.Demands.Count * instance.Depots.Count <= MostPairsInOneModel;

    private void Run()
    {
        try
        {
            var mostSets = FitsOneModel(instance) ? 2 * MostSets : int.MaxValue;
            AddAnyOf(Math.Max(0, instance.LeastOpenDepots - _freeDepots.Length), DrivingFrom(_depots));
            context.Ledger.RaiseBound(LeastBoundWaiting);
            while (Math.Min(Least(_unseen), Least(_started)) < context.Ledger.Cutoff && _setsStarted <= mostSets)
            {
                context.Cancellation.ThrowIfCancellationRequested();
                if (Least(_unseen) <= Least(_started))
                {
                    var (choice, driving) = _unseen.Dequeue();
                    Narrow(choice, driving);
                }
                else
                {
                    Advance(_started.Dequeue());
                }

                context.Ledger.RaiseBound(LeastBoundWaiting);
            }
        }
        finally
        {
            _started.UnorderedItems.ToList().ForEach(entry => entry.Element.Parts.Dispose());
        }

        // The few cheap sets can all be infeasible, for reasons that the choice of this search does not see.
        if (!context.Ledger.IsSettled)
        {
            ExactMethod.ByShape(instance, Calendar.AsOnePeriod(instance.Workload)).Run(context);
        }
    }

    private static double Least<T>(PriorityQueue<T, double> queue) =>
        queue.TryPeek(out _, out var least) ? least : double.PositiveInfinity;

    private void AddAnyOf(int count, double driving)
    {
        if (count <= _depots.Length)
        {
            Add(DepotChoice.AnyOf(_depots, count), driving);
        }

        _mostDepots = count;
    }

    private void Add(DepotChoice choice, double driving) =>
        _unseen.Enqueue((choice, driving), choice.LeastOpeningCost + driving);

    private void Narrow(DepotChoice choice, double driving)
    {
        // The first choice with a number of depots has them all as candidates, and one more depot costs no less.
        if (choice.Picks.Sum(pick => pick.Count) == _mostDepots)
        {
            AddAnyOf(_mostDepots + 1, driving);
        }

        if (choice.IsOneSet)
        {
            Start(choice, driving);
            return;
        }

        foreach (var narrower in choice.Split(instance.Workload.Network))
        {
            var mayRise = narrower.Sets >= FewestSetsToBoundTogether
                && narrower.Candidates.Count() < choice.Candidates.Count();
            Add(narrower, mayRise ? Math.Max(driving, DrivingFrom(narrower.Candidates)) : driving);
        }
    }

    private double DrivingFrom(IEnumerable<Depot> depots) =>
        travel.Rising([.. depots.Concat(_freeDepots).Select(depot => depot.Site)])
            .Take(RoundsForManySets)
            .LastOrDefault();

    private void Start(DepotChoice choice, double driving)
    {
        var cost = choice.LeastOpeningCost;
        var parts = instance.Workload.Demands
            .GroupBy(demand => demand.Material, (_, demands) => PartFor([.. demands], choice.Candidates))
            .Select(part => ((PeriodicInstance)part, new ExactMethod("part", own => StepsOf(part, own))));
        var set = new OpenSet(cost, driving, new(parts, context, Report));
        _started.Enqueue(set, set.Bound);
        _setsStarted++;
        Offer(set.Parts);
    }

    // Edges bound a set in a fraction of the time that pricing takes, and do it as well where routes are long. Only
    // pricing works in short steps, so a material that needs another method stops there, or it would block the others.
    private IEnumerable<Pause> StepsOf(SelectiveInstance part, SolveContext own)
    {
        var method = ExactMethod.ByShape(part, Calendar.AsOnePeriod(part.Workload));
        var (isPriced, hasLongRoutes) = (method.Name == ExactMethod.PricingName, RouteLengths.AreLong(part));
        var bounds = travel.Rising(part.Workload.Demands[0].Material, [.. part.Depots.Select(depot => depot.Site)]);
        var rounds = isPriced && !hasLongRoutes ? RoundsBeforePricing : int.MaxValue;
        foreach (var (round, bound) in bounds.Take(rounds).Index())
        {
            own.Ledger.RaiseBound(bound);
            if (round % 4 == 1)
            {
                yield return Pause.BetweenSteps;
            }
        }

        yield return !hasLongRoutes ? Pause.BeforeSlowSteps
            : part.Workload.Demands.Count <= MostStopsToPrice ? Pause.BeforeSlowerSteps
            : Pause.BeforeLastResort;
        foreach (var step in isPriced ? method.Steps(own) : [])
        {
            yield return step;
        }
    }

    private SelectiveInstance PartFor(Demand[] demands, IEnumerable<Depot> depots) => new(
        instance.Name,
        new(instance.Workload.Days.Count, instance.Workload.Network, demands),
        instance.Materials,
        depots.Select(depot => depot with { Cost = 0 }).Concat(_freeDepots),
        instance.Vehicle);

    private void Advance(OpenSet set)
    {
        var goesOn = false;
        _turn = new(set, LeastBoundWaiting);
        try
        {
            if (context.Ledger.Best is { } best && best != set.LastOffered)
            {
                set.LastOffered = best;
                set.Parts.Offer(part => ShareOf(best, (SelectiveInstance)part));
            }

            goesOn = set.Parts.Step() && set.Bound < context.Ledger.Cutoff;
        }
        finally
        {
            if (goesOn)
            {
                _started.Enqueue(set, set.Bound);
            }
            else
            {
                _leastFinishedBound = Math.Min(_leastFinishedBound, set.Bound);
                set.Parts.Dispose();
            }
        }
    }

    // Routes from another depot are mostly good from this one too. The checker turns down those that are not allowed.
    private static Plan ShareOf(Plan whole, SelectiveInstance part) => new([.. whole.Routes
        .Where(route => route.Material is null || route.Material == part.Workload.Demands[0].Material!.Id)
        .Select(route => part.Depots.Any(depot => depot.Site.Id == route.Depot)
            ? route
            : route with { Depot = part.Depots[0].Site.Id })]);

    // Other threads call this too. What a turn says stays true after it has ended.
    private void Report(SeparateParts parts)
    {
        Offer(parts);
        if (_turn is { } turn)
        {
            context.Ledger.RaiseBound(Math.Min(turn.Set.Bound, turn.BoundOfAllOthers));
        }
    }

    private void Offer(SeparateParts parts)
    {
        if (parts.Routes is { } routes)
        {
            context.Ledger.Offer(Plan.OpeningDepotsOf(routes));
        }
    }

    private sealed record Turn(OpenSet Set, double BoundOfAllOthers);

    private sealed record OpenSet(double OpeningCost, double Driving, SeparateParts Parts)
    {
        public Plan? LastOffered { get; set; }

        public double Bound => OpeningCost + Math.Max(Driving, Parts.Bound);
    }
}
