namespace MipToolkit.Problems.Collaborative.Mixes;

/// <summary>Says that exactly so many of these sites are depots of this kind.</summary>
internal sealed record Quota(DepotKind Kind, int[] Sites, int Count)
{
    /// <summary>
    /// Cuts the sites into two regions, and gives every way to share the count between them. The cut goes where half a
    /// depot is left over on each side, which none of the ways allows.
    /// </summary>
    /// <param name="sites">The distances.</param>
    /// <param name="openness">How much of a depot the relaxation puts at each site.</param>
    public IEnumerable<Quota[]> Split(MixSites sites, double[] openness)
    {
        var centre = Sites.MaxBy(site => openness[site]);
        var edge = Sites.Where(site => openness[site] > 0).MaxBy(site => sites.RoundTrip(centre, site));
        int[] order = [.. Sites.OrderBy(site => sites.RoundTrip(edge, site))];
        var size = Enumerable.Range(1, order.Length - 1)
            .MinBy(length => Unfitness(order[..length].Sum(site => openness[site])));
        return
            from count in Enumerable.Range(0, Count + 1)
            where count <= size && Count - count <= order.Length - size
            select Array.FindAll<Quota>(
                [new(Kind, order[..size], count), new(Kind, order[size..], Count - count)], quota => quota.Count > 0);

        // Among cuts that leave half a depot over, the one nearest the middle is best.
        double Unfitness(double depots) => Math.Abs((depots % 1) - 0.5) + (0.1 * Math.Abs(depots - (Count / 2.0)));
    }
}
