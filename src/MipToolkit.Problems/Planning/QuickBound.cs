using MipToolkit.Routing;
using MipToolkit.Routing.Bounds;

namespace MipToolkit.Problems.Planning;

/// <summary>
/// A bound within seconds at any size: the least fixed costs, plus the least driving if every candidate depot were
/// open.
/// </summary>
internal static class QuickBound
{
    // Below this, an exact method has a better bound just as soon.
    private const int FewestDemands = 30;
    private const int RoundsBeforePricingOneDay = 4;
    private const int RoundsBeforePricingSeveralDays = 8;

    // On longer routes, the first bound of pricing can take minutes.
    private const int StopsThatPriceQuickly = 19;

    /// <summary>The method with this bound ahead of it, on an instance that is large enough to need it.</summary>
    public static ExactMethod Before(ExactMethod method, PeriodicInstance instance) =>
        instance.Workload.Demands.Count < FewestDemands ? method : method with
        {
            Steps = context => Steps(instance, context, RoundsBefore(method, instance))
                .Concat(method.Steps(context))
                .TakeWhile(_ => !double.IsPositiveInfinity(context.Ledger.Bound)),
        };

    public static IEnumerable<Pause> Steps(PeriodicInstance instance, SolveContext context, int mostRounds = int.MaxValue)
    {
        var (fixedCost, fleets) = (instance.LeastFixedCost(context), instance.Fleets.ToList());
        context.Ledger.RaiseBound(fixedCost);
        yield return Pause.BetweenSteps;

        // Where a depot needs no visit, only the demands that cannot be depots are certain, and routes also stop at
        // others. Skipping those can lengthen a route on some matrices, so such instances get no bound on driving.
        var depots = fleets.Select(fleet => fleet.Depot).ToHashSet();
        var isWanted = mostRounds > 0 && instance.Workload.Demands.Count <= TravelBound.MostDemands;
        if (isWanted && !fleets.Exists(fleet => fleet.SkipsOwnSite))
        {
            using var travel = new TravelBound(instance.Workload.Network, instance.Workload.Demands, fleets, context);
            foreach (var bound in travel.Rising(depots).Take(mostRounds))
            {
                context.Ledger.RaiseBound(fixedCost + bound);
                yield return Pause.BetweenSteps;
            }
        }
    }

    private static int RoundsBefore(ExactMethod method, PeriodicInstance instance) =>
        method.BoundsDrivingAtOnce ? 0
        : !IsOvertakenSoon(method, instance) ? int.MaxValue
        : instance.Workload.Days.Count == 1 ? RoundsBeforePricingOneDay
        : RoundsBeforePricingSeveralDays;

    // Pricing has a better bound within seconds, so the slow later rounds would only delay it.
    private static bool IsOvertakenSoon(ExactMethod method, PeriodicInstance instance) =>
        method.Name == ExactMethod.PricingName
        && !RouteLengths.Exceed(StopsThatPriceQuickly, instance);
}
