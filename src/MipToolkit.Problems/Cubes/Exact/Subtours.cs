using MipToolkit.Routing.Cuts;

namespace MipToolkit.Problems.Cubes.Exact;

/// <summary>Finds sets that a day's route enters less than it visits one of their nodes.</summary>
internal static class Subtours
{
    private const double LeastViolation = 1e-3;

    /// <summary>At a whole-numbered point, this misses no subtour.</summary>
    /// <param name="graph">How often each node is entered, and the links that do not touch the depot.</param>
    /// <param name="visited">Whether each node is visited at all.</param>
    /// <returns>Each set, with its most visited node first.</returns>
    public static IEnumerable<int[]> In(SupportGraph graph, double[] visited)
    {
        var found = new List<HashSet<int>>();
        foreach (var seed in Enumerable.Range(0, graph.Size).Where(node => visited[node] > LeastViolation))
        {
            var (grown, most, worst, size) = (new List<int>(), 0.0, LeastViolation, 0);
            foreach (var (node, inflow) in graph.Grow(seed))
            {
                grown.Add(node);
                most = Math.Max(most, visited[node]);
                (worst, size) = most - inflow > worst ? (most - inflow, grown.Count) : (worst, size);
            }

            if (size > 0 && grown[..size].ToHashSet() is var set && !found.Exists(set.SetEquals))
            {
                found.Add(set);
                yield return [.. set.OrderByDescending(node => visited[node])];
            }
        }
    }
}
