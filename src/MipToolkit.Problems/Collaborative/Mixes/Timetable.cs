using MipToolkit.Routing;
using MipToolkit.Routing.Families;

namespace MipToolkit.Problems.Collaborative.Mixes;

/// <summary>The visits that sites can have in each period of a calendar, with the pricers of their routes.</summary>
internal sealed class Timetable
{
    private readonly Dictionary<(int Period, double Rate, double Capacity), WalkPricer> _pricers = [];

    public Timetable(MixSites sites, Calendar calendar)
    {
        Period[] periods = [.. calendar.PeriodsOf(null)];
        var prices = new Dictionary<(int Site, double Share), int>();
        Sites = sites;
        Lengths = [.. periods.Select(period => period.Length)];
        Options = [.. sites.Schedules.Select((schedules, site) => schedules
            .Select(schedule => schedule.Split(1).Select(visit => PickupOf(site, visit.Day, visit.Load)).ToArray())
            .ToArray())];
        PricedSites = [.. prices.OrderBy(price => price.Value).Select(price => price.Key.Site)];

        // Over one period, a site has one price, so it does not matter which of its visits a depot makes.
        Pickup PickupOf(int site, Day day, double share)
        {
            var key = (site, periods.Length > 1 ? share : 1);
            prices.TryAdd(key, prices.Count);
            return new(Array.FindIndex(periods, period => period.Contains(day)), site, share, prices[key]);
        }
    }

    public MixSites Sites { get; }

    /// <summary>The days in each period.</summary>
    public int[] Lengths { get; }

    /// <summary>The visits by site and schedule.</summary>
    public Pickup[][][] Options { get; }

    /// <summary>The site of each price that a period has.</summary>
    public int[] PricedSites { get; }

    public IEnumerable<LoopTolls> Tolls => _pricers.Values.Select(pricer => pricer.Tolls);

    /// <summary>A pricer that all depots share.</summary>
    public WalkPricer PricerFor(int period, DepotKind kind, VehicleType type)
    {
        var key = (period, Rate: type.CostPerDistance, Capacity: Sites.MostOnARoute(kind, type));
        return _pricers.TryGetValue(key, out var known)
            ? known
            : _pricers[key] = new(Sites, key.Rate, new(Sites.Amounts, PickupsIn(period), key.Capacity));
    }

    private Pickup[][] PickupsIn(int period) => Array.ConvertAll(Options, options =>
        options.SelectMany(visits => visits).Where(visit => visit.Period == period).Distinct().ToArray());
}
