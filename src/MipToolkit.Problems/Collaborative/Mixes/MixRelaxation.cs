using MipToolkit.Routing.Families;

namespace MipToolkit.Problems.Collaborative.Mixes;

/// <summary>
/// Bounds the driving of plans that meet some quotas. Each site offers a prize for being covered, which leaves the
/// depots independent. Any prizes and prices give a valid bound, so all quotas share the prices found so far.
/// </summary>
/// <param name="sites">The instance.</param>
/// <param name="calendar">It may have several periods only where sites keep their depot.</param>
/// <param name="coarser">A relaxation over one period whose prices to start from.</param>
internal sealed class MixRelaxation(MixSites sites, Calendar calendar, MixRelaxation? coarser = null)
{
    // Relative to the steps of prices.
    private const double PrizeStep = 0.4;
    private const double TollStep = 0.07;

    private readonly Timetable _timetable = new(sites, calendar);
    private readonly Dictionary<(DepotKind Kind, int Site), Outpost> _outposts = [];

    /// <summary>Works out the bound at these prizes, and then moves prizes and prices along a subgradient.</summary>
    /// <param name="quotas">All depots that the plans open.</param>
    /// <param name="prizes">One for each site.</param>
    /// <param name="step">A distance. It is valued at the vehicles' rates.</param>
    /// <param name="cancellation">Is tested for each depot.</param>
    /// <returns>The bound, infinite if no plan meets the quotas, and the sites opened for each quota.</returns>
    public (double Bound, int[][] Opened) Step(
        Quota[] quotas, double[] prizes, double step, CancellationToken cancellation)
    {
        var cheapest = Array.ConvertAll(quotas, quota => quota.Sites
            .Select(site => (Site: site, Value: ValueOf(quota.Kind, site)))
            .OrderBy(depot => depot.Value)
            .Take(quota.Count)
            .ToArray());
        var bound = prizes.Sum() + cheapest.Sum(depots => depots.Sum(depot => depot.Value));
        var roundingError = 1e-10 * prizes.Sum(Math.Abs);
        var opened = Array.ConvertAll(cheapest, depots => Array.ConvertAll(depots, depot => depot.Site));
        Adjust(quotas, opened, prizes, step);
        return (bound - roundingError, opened);

        double ValueOf(DepotKind kind, int site)
        {
            cancellation.ThrowIfCancellationRequested();
            return OutpostAt(kind, site).Value(prizes);
        }
    }

    private void Adjust(Quota[] quotas, int[][] opened, double[] prizes, double step)
    {
        var (cover, rate) = (new double[sites.Count], 0.0);
        foreach (var (quota, depots) in quotas.Zip(opened))
        {
            Array.ForEach(depots, site => _outposts[(quota.Kind, site)].Adjust(cover, step));
            rate = Math.Max(rate, quota.Kind.Types.Min(type => type.CostPerDistance));
        }

        for (var site = 0; site < sites.Count; site++)
        {
            prizes[site] += PrizeStep * step * rate * (1 - cover[site]);
            prizes[site] = sites.IsOptional(site) ? Math.Min(0, prizes[site]) : prizes[site];
        }

        foreach (var tolls in _timetable.Tolls)
        {
            tolls.Adjust(TollStep * step);
        }
    }

    private Outpost OutpostAt(DepotKind kind, int site)
    {
        if (!_outposts.TryGetValue((kind, site), out var outpost))
        {
            outpost = new(_timetable, site, kind, coarser?.OutpostAt(kind, site) ?? SiblingOf(kind, site));
            _outposts[(kind, site)] = outpost;
        }

        return outpost;
    }

    private Outpost? SiblingOf(DepotKind kind, int site) =>
        _outposts.FirstOrDefault(entry => entry.Key.Site == site && entry.Key.Kind.Types == kind.Types).Value;
}
