using MipToolkit.Modeling;
using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Pricing.MasterProblem;

/// <summary>Guesses what a visit is worth, before any dual can say.</summary>
internal static class DualGuesses
{
    /// <summary>
    /// The load's share of a trip out and back, and a step to a close neighbour, for the family that does it most
    /// cheaply.
    /// </summary>
    public static IEnumerable<(Variable Visits, double Dual)> For(IEnumerable<RouteFamily> families) =>
        from family in families
        from stop in family.Stops
        group (Visits: family.Visits[stop], Dual: Guess(family, stop)) by (family.Period, stop) into rivals
        let least = rivals.Min(rival => rival.Dual)
        from rival in rivals
        select (rival.Visits, least);

    private static double Guess(RouteFamily family, Stop stop)
    {
        var depot = family.Graph.Size;
        var outAndBack = family.Distance(depot, stop.Node) + family.Distance(stop.Node, depot);
        var step = Enumerable.Range(0, depot + 1)
            .Where(other => other != stop.Node)
            .Select(other => family.Distance(stop.Node, other))
            .Order()
            .Take(2)
            .Average();
        var share = stop.Load / Math.Max(Fleet.Tolerance, Math.Min(family.Fleet.Capacity, family.HeaviestLoad));
        return family.Fleet.CostPerDistance * ((share * outAndBack) + step);
    }
}
