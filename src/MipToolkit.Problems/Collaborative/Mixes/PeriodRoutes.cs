namespace MipToolkit.Problems.Collaborative.Mixes;

/// <summary>One depot's routes in one period, with the prices that they earn.</summary>
internal sealed class PeriodRoutes
{
    /// <summary>The weight of the latest subgradient in a running average, which damps their zigzag.</summary>
    public const double Freshness = 0.3;

    private readonly int _depot;
    private readonly (WalkPricer Pricer, double Surcharge)[] _vehicles;

    // A running average of what members ask for less what routes collect.
    private readonly double[] _shortfall;
    private List<Pickup> _walk = [];
    private List<Pickup> _spare = [];
    private LoopTolls? _tolls;

    public PeriodRoutes(
        Timetable timetable,
        int depot,
        (WalkPricer Pricer, double Surcharge)[] vehicles,
        double mostRoutes,
        double[]? firstPrices)
    {
        (_depot, _vehicles, MostRoutes) = (depot, vehicles, mostRoutes);
        _shortfall = new double[timetable.PricedSites.Length];

        // For want of better prices, a site pays for its part of a full vehicle's trip there and back.
        var sites = timetable.Sites;
        Prices = Array.ConvertAll(timetable.PricedSites, site => firstPrices?[site] ?? vehicles.Min(vehicle =>
            Math.Min(mostRoutes, sites.Amounts[site] / vehicle.Pricer.Scale.Capacity)
            * vehicle.Pricer.Tolls.Rate * sites.RoundTrip(depot, site)));
    }

    /// <summary>By the numbers that pickups name.</summary>
    public double[] Prices { get; }

    public double MostRoutes { get; }

    /// <summary>The cost of the cheapest route less what it earns, when last priced.</summary>
    public double Cost { get; private set; }

    /// <summary>How often the depot drives that route.</summary>
    public double Driven { get; set; }

    public void Price()
    {
        Cost = double.PositiveInfinity;
        _walk.Clear();
        foreach (var (pricer, surcharge) in _vehicles)
        {
            var cost = surcharge + pricer.Cheapest(_depot, Prices, _spare);
            if (cost < Cost)
            {
                (Cost, _walk, _spare, _tolls) = (cost, _spare, _walk, pricer.Tolls);
            }
        }
    }

    /// <summary>Notes that a member wants the visit so many times.</summary>
    public void Ask(Pickup pickup, double times) => _shortfall[pickup.Price] += Freshness * times * pickup.Share;

    /// <summary>Moves the prices towards those at which the routes collect what is asked.</summary>
    public void Adjust(double step)
    {
        _tolls?.Record(_walk, Driven);
        _walk.ForEach(pickup => Ask(pickup, -Driven));
        for (var price = 0; price < Prices.Length; price++)
        {
            Prices[price] += step * _shortfall[price];
            _shortfall[price] *= 1 - Freshness;
        }
    }
}
