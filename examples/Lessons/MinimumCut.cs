using MipToolkit.Modeling;
using MipToolkit.Routing;

namespace Lessons;

/// <summary>A minimum cut by shortest augmenting paths, written to be read.</summary>
internal static class MinimumCut
{
    /// <summary>Of the sets with the source and without the sink, the one that the least capacity leaves.</summary>
    public static IReadOnlyCollection<Site> Around(
        Site source, Site sink, IReadOnlyList<Site> sites, Func<Site, Site, double> capacity)
    {
        var room = sites.Cross(sites).ToDictionary(arc => arc, arc => capacity(arc.Item1, arc.Item2));
        while (true)
        {
            var reachedFrom = new Dictionary<Site, Site> { [source] = source };
            var queue = new Queue<Site>([source]);
            while (queue.TryDequeue(out var site))
            {
                foreach (var next in sites.Where(next => room[(site, next)] > 1e-9 && !reachedFrom.ContainsKey(next)))
                {
                    reachedFrom[next] = site;
                    queue.Enqueue(next);
                }
            }

            if (!reachedFrom.ContainsKey(sink))
            {
                return reachedFrom.Keys;
            }

            var path = new List<(Site From, Site To)>();
            for (var site = sink; site != source; site = reachedFrom[site])
            {
                path.Add((reachedFrom[site], site));
            }

            var flow = path.Min(arc => room[arc]);
            foreach (var (from, to) in path)
            {
                room[(from, to)] -= flow;
                room[(to, from)] += flow;
            }
        }
    }
}
