using MipToolkit.Routing;

namespace MipToolkit.Problems.Selective;

/// <summary>
/// All sets of depots that take a given number from each of some groups. The depots of a group lie close together, so
/// opening the whole group is a relaxation that loses little, and one bound can rule out many sets.
/// </summary>
internal sealed record DepotChoice(IReadOnlyList<(Depot[] Group, int Count)> Picks)
{
    /// <summary>The depots that some of the sets have.</summary>
    public IEnumerable<Depot> Candidates => Picks.SelectMany(pick => pick.Group);

    public double LeastOpeningCost => Picks.Sum(pick => Depot.LeastCostOf(pick.Group, pick.Count));

    public double Sets => Picks.Aggregate(1.0, (sets, pick) => sets * Binomial(pick.Group.Length, pick.Count));

    public bool IsOneSet => Picks.All(pick => pick.Count == pick.Group.Length);

    public static DepotChoice AnyOf(Depot[] depots, int count) => new(count == 0 ? [] : [(depots, count)]);

    /// <summary>Halves the widest undecided group. Each set is in exactly one of the results.</summary>
    public IEnumerable<DepotChoice> Split(Network network)
    {
        var (widest, one, other) = Picks.Where(pick => pick.Count < pick.Group.Length)
            .SelectMany(pick => from start in pick.Group from end in pick.Group select (Pick: pick, start, end))
            .MaxBy(ends => Distance(ends.start, ends.end));
        Depot[] inLine = [.. widest.Group.OrderBy(depot => Distance(one, depot) - Distance(other, depot))];
        var (near, far) = (inLine[..(inLine.Length / 2)], inLine[(inLine.Length / 2)..]);
        return
            from count in Enumerable.Range(0, widest.Count + 1)
            where count <= near.Length && widest.Count - count <= far.Length
            select new DepotChoice(
            [
                .. Picks.Where(pick => pick != widest),
                .. AnyOf(near, count).Picks,
                .. AnyOf(far, widest.Count - count).Picks,
            ]);

        double Distance(Depot start, Depot end) => network.Distance(start.Site, end.Site);
    }

    private static double Binomial(int count, int size) =>
        Enumerable.Range(0, size).Aggregate(1.0, (ways, taken) => ways * (count - taken) / (taken + 1));
}
