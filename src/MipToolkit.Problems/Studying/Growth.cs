using MipToolkit.Problems.Collaborative;
using MipToolkit.Routing;

namespace MipToolkit.Problems.Studying;

/// <summary>Networks of some of the sites, and the orders in which the others join.</summary>
internal static class Growth
{
    /// <summary>The instance without the other sites' demands. A candidate depot that has no demand always stays.</summary>
    public static CollaborativeInstance Among(CollaborativeInstance whole, IReadOnlyCollection<Site> members)
    {
        var absent = whole.Workload.Demands.Select(demand => demand.Site).Except(members).ToHashSet();
        return whole.With(
            whole.Depots.Where(depot => !absent.Contains(depot.Site)),
            demands: whole.Workload.Demands.Where(demand => !absent.Contains(demand.Site)));
    }

    /// <summary>The chosen sites and the required depots. If they would have no depot, the closest candidate joins.</summary>
    public static List<Site> Core(CollaborativeInstance whole, IReadOnlyList<Site> chosen)
    {
        Site[] sites = [.. whole.Workload.Demands.Select(demand => demand.Site)];
        var required = whole.Depots.Where(depot => depot.IsRequired).Select(depot => depot.Site);
        List<Site> core = [.. chosen.Concat(required).Intersect(sites)];
        Site[] candidates = [.. whole.Depots.Select(depot => depot.Site)];
        if (candidates.All(sites.Except(core).Contains))
        {
            core.Add(candidates.MinBy(FromCentre(whole.Roads, core.Count > 0 ? core : sites))!);
        }

        return core;
    }

    /// <summary>The sites outside the core, in the order in which they join. Ties go by the order of the demands.</summary>
    public static List<Site> Order(CollaborativeInstance whole, IReadOnlyList<Site> core, GrowthOrder order, int seed)
    {
        var amounts = whole.Workload.Demands.ToDictionary(demand => demand.Site, demand => demand.Amount);
        List<Site> waiting = [.. whole.Workload.Demands.Select(demand => demand.Site).Except(core)];
        if (order == GrowthOrder.Random)
        {
            return [.. new GeneratorRandom(seed, waiting.Count).Shuffled(waiting)];
        }

        List<Site> members = [.. core];
        while (waiting.Count > 0)
        {
            Site[] around = members.Count > 0 ? [.. members] : [.. whole.Depots.Select(depot => depot.Site)];
            var largest = waiting.Max(site => amounts[site]);
            var next = order == GrowthOrder.Furthest
                ? waiting.MaxBy(site => around.Min(member => RoundTrip(whole.Roads, site, member)))!
                : waiting.Where(site => order != GrowthOrder.Volume || amounts[site] == largest)
                    .MinBy(FromCentre(whole.Roads, around))!;
            members.Add(next);
            waiting.Remove(next);
        }

        return members[core.Count..];
    }

    /// <summary>Ranks sites by how far they are from a centre. Off the plane, the way to all members stands in.</summary>
    private static Func<Site, double> FromCentre(Network roads, IReadOnlyList<Site> members)
    {
        if (roads.Rule.Metric != Metric.Euclidean)
        {
            return site => members.Sum(member => RoundTrip(roads, site, member));
        }

        var (x, y) = (members.Average(site => site.Planar!.Value.X), members.Average(site => site.Planar!.Value.Y));
        return site => double.Hypot(site.Planar!.Value.X - x, site.Planar.Value.Y - y);
    }

    private static double RoundTrip(Network roads, Site one, Site other) =>
        one == other ? 0 : roads.Distance(one, other) + roads.Distance(other, one);
}
