using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Pricing;

/// <summary>
/// How many tours visit at least two of three nodes: the subset row of Jepsen and others (2008). With the limited
/// memory of Pecin and others (2017), a tour forgets a first visit once it leaves the memory. That lowers some
/// coefficients, so the row stays valid, and lets far more labels dominate each other.
/// </summary>
/// <param name="Families">Families of one material.</param>
/// <param name="Members">The three nodes.</param>
/// <param name="Memory">The nodes at which a first visit is remembered, or null for all.</param>
internal sealed record SubsetRow(IReadOnlySet<RouteFamily> Families, NodeSet Members, NodeSet? Memory)
    : TourRow(Families)
{
    /// <summary>The row for a triple, remembering just enough to count each of the given tours in full.</summary>
    public static SubsetRow For(IReadOnlySet<RouteFamily> families, int[] triple, IEnumerable<Tour> tours)
    {
        List<int> memory = [.. triple];
        foreach (var nodes in tours.Select(tour => Array.ConvertAll(tour.Stops, stop => stop.Node)))
        {
            foreach (var pair in Enumerable.Range(0, nodes.Length).Where(at => triple.Contains(nodes[at])).Chunk(2))
            {
                memory.AddRange(nodes[pair[0]..pair[^1]]);
            }
        }

        return new(families, new(triple), new(memory));
    }

    public bool IsRememberedAt(int node) => Memory?.Contains(node) ?? true;

    protected override int Count(Tour tour, int depot)
    {
        var (pairs, isOdd) = (0, false);
        foreach (var stop in tour.Stops)
        {
            var isMember = Members.Contains(stop.Node);
            pairs += isMember && isOdd ? 1 : 0;
            isOdd = isMember ? !isOdd : isOdd && IsRememberedAt(stop.Node);
        }

        return pairs;
    }
}
