using static System.FormattableString;

namespace MipToolkit.Problems.Selective;

/// <summary>Random instances in the design of Noreña-Zapata and others (2024), Section 6.1.</summary>
public static class SelectiveGenerator
{
    private const int SideInKilometres = 100;

    /// <summary>
    /// Scatters customers and depots over a square of 100 km, and gives each customer one of the paper's 25 types. The
    /// same arguments give the same instance on every platform, and the customers do not depend on the depots.
    /// </summary>
    /// <param name="customers">The number of customers.</param>
    /// <param name="depots">The number of candidate depots, or null for 15% of the customers but at least two.</param>
    /// <param name="seed">Seeds the positions and the types.</param>
    /// <exception cref="ArgumentOutOfRangeException">A number of customers or depots is not positive.</exception>
    public static SelectiveInstance Generate(int customers, int? depots = null, int seed = 0)
    {
        var depotCount = depots ?? Math.Max(2, (int)(customers * 15L / 100));
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(customers);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(depotCount, nameof(depots));

        var random = new GeneratorRandom(seed, customers);
        var types = SelectiveDesign.CustomerTypes;
        var customerSites = random.Scatter("C", customers, SideInKilometres);
        var typed = customerSites.Select(site => (site, types[random.Below(types.Count)])).ToArray();
        var depotSites = random.Scatter("D", depotCount, SideInKilometres);
        var name = Invariant($"selective-c{customers}-d{depotCount}-s{seed}");
        return SelectiveDesign.Build(name, [.. depotSites, .. customerSites], depotSites, typed);
    }
}
