using MipToolkit.Routing;

namespace MipToolkit.Problems.Explaining;

/// <summary>Finds a few demands that no plan serves together, whatever it does about the others.</summary>
internal static class DemandConflict
{
    private const int MostNamed = 10;

    // Shortening the roads takes cubic time, and cannot be interrupted.
    private const int MostSitesToShorten = 300;

    /// <summary>Drops ever smaller batches of demands for as long as the rest is proved to have no plan.</summary>
    /// <param name="instance">It has no plan.</param>
    /// <param name="inquiry">Decides the smaller instances.</param>
    public static IEnumerable<string> In(PeriodicInstance instance, Inquiry inquiry)
    {
        var (workload, network) = (instance.Workload, instance.Workload.Network);
        if (Reach.DetoursMayPay(network) && instance.Fleets.Any(fleet => fleet.HasDurationLimit))
        {
            if (network.Sites.Count > MostSitesToShorten || inquiry.IsOver)
            {
                yield break;
            }

            network = Shortened(workload);
        }

        var conflict = workload.Demands;
        for (var batch = conflict.Count; batch > 1;)
        {
            batch = (batch + 1) / 2;

            // The small ones go first, which tends to leave few.
            foreach (var dropped in conflict.OrderBy(demand => demand.Amount).Chunk(batch).ToList())
            {
                var rest = conflict.Except(dropped);
                if (dropped.Length < conflict.Count && inquiry.HasPlan(() => With(rest)) == false)
                {
                    conflict = [.. rest];
                }
            }
        }

        if (conflict.Count < workload.Demands.Count || (conflict.Count <= MostNamed && !inquiry.IsOver))
        {
            yield return Describe(conflict, workload.Demands.Count - conflict.Count);
        }

        Instance With(IEnumerable<Demand> demands) => instance.WithWorkload(new(workload.Days.Count, network, demands));
    }

    private static string Describe(IReadOnlyList<Demand> conflict, int others)
    {
        var names = conflict.Take(MostNamed)
            .Select(demand => $"{Words.Name(demand)} (amount {Words.Number(demand.Amount)})")
            .Concat(conflict.Count > MostNamed ? [Words.Count(conflict.Count - MostNamed, "more demand")] : []);
        var together = conflict.Count > 1 ? " together" : "";
        var rest = others == 0 ? "" : $", even without the other {(others == 1 ? "demand" : $"{others} demands")}";
        return $"No plan serves {Words.List([.. names])}{together}{rest}.";
    }

    /// <summary>
    /// Replaces each distance by the shortest way through any stops. Otherwise a demand could be blamed just because
    /// the stop was dropped through which a trip reaches it in time.
    /// </summary>
    private static Network Shortened(Workload workload)
    {
        var (network, stops) = (workload.Network, workload.Demands.Select(demand => demand.Site).ToHashSet());
        var sites = network.Sites;
        double[][] ways = [.. sites.Select(from => sites.Select(to => network.Distance(from, to)).ToArray())];
        foreach (var via in Enumerable.Range(0, sites.Count).Where(site => stops.Contains(sites[site])))
        {
            foreach (var from in ways)
            {
                for (var to = 0; to < sites.Count; to++)
                {
                    from[to] = Math.Min(from[to], from[via] + ways[via][to]);
                }
            }
        }

        return new(sites, new(Metric.Matrix) { Values = ways });
    }
}
