using System.Runtime.CompilerServices;
using MipToolkit.Routing.Families;

namespace MipToolkit.Problems.Collaborative.Mixes;

/// <summary>
/// A candidate depot of one kind, on its own. It takes members for their prizes and pays its routes a price for each,
/// and the routes earn those prices wherever they like. The closer the two agree, the higher its value.
/// </summary>
internal sealed class Outpost
{
    private readonly Timetable _timetable;
    private readonly int _site;
    private readonly int[] _others;
    private readonly Knapsack _members;
    private readonly PeriodRoutes[] _periods;
    private readonly int _leastRoutes;
    private readonly double _rate;
    private readonly double[] _memberPrices;
    private readonly double[] _memberCosts;
    private readonly int[] _cheapestOption;
    private double? _routesValue;

    /// <param name="timetable">The periods of its prices.</param>
    /// <param name="site">Where it is.</param>
    /// <param name="kind">Its band and vehicles.</param>
    /// <param name="model">A similar one at the same site, whose prices to start from.</param>
    public Outpost(Timetable timetable, int site, DepotKind kind, Outpost? model)
    {
        var (sites, instance) = (timetable.Sites, timetable.Sites.Instance);
        var types = sites.TypesAt(site, kind);
        var least = kind.LeastVolume - sites.Amounts[site];
        var most = Math.Min(kind.MostVolume - sites.Amounts[site], DepotKind.MostCollected(instance, types));
        (_timetable, _site, _others) = (timetable, site, [.. sites.Visitable.Where(other => other != site)]);
        _members = new(sites.Amounts, _others, least, most);
        _leastRoutes = least <= Fleet.Tolerance ? 0 : instance.Rules.SameDepot ? sites.FewestVisits : 1;
        _rate = types.Min(type => type.CostPerDistance);
        (_memberPrices, _memberCosts) = (new double[sites.Count], new double[sites.Count]);
        _cheapestOption = new int[sites.Count];
        _periods = [.. timetable.Lengths.Select((days, period) => new PeriodRoutes(
            timetable,
            site,
            [.. types.Select(type => (timetable.PricerFor(period, kind, type), Surcharge(type)))],
            instance.Rules.MultipleTrips ? MostVisits(days) : days,
            model?._memberPrices))];
        ChooseSchedules();

        // With one route a day, a route on a dearer type than the kind pays for bears that day's difference.
        double Surcharge(VehicleType type) =>
            instance.Rules.MultipleTrips ? 0 : (type.Cost - kind.VehicleCost) / instance.Workload.Days.Count;

        double MostVisits(int days) => Math.Min(
            (double)days * _others.Length, Math.Ceiling((Math.Max(0, most) + Fleet.Tolerance) / sites.LeastLoad));
    }

    /// <summary>The least of driving less prizes, its own included. Infinity says that it cannot open.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Value(double[] prizes)
    {
        if (_routesValue is null)
        {
            _routesValue = PriceRoutes();
            ChooseSchedules();
        }

        foreach (var site in _others)
        {
            _memberCosts[site] = _memberPrices[site] - prizes[site];
        }

        return _members.Fill(_memberCosts) + _routesValue.Value - prizes[_site];
    }

    /// <summary>
    /// Adds the members of the last value to the cover, and raises the prices of visits that the routes leave out.
    /// </summary>
    public void Adjust(double[] cover, double step)
    {
        cover[_site]++;
        foreach (var site in _others)
        {
            cover[site] += _members.Taken[site];
            foreach (var pickup in _timetable.Options[site][_cheapestOption[site]])
            {
                _periods[pickup.Period].Ask(pickup, _members.Taken[site]);
            }
        }

        // With more periods, each price bears a smaller part of the whole.
        foreach (var period in _periods)
        {
            period.Adjust(step * _rate * _periods.Length);
        }

        _routesValue = null;
    }

    // A route that gains is driven as often as allowed. The cheapest others make up the least number.
    private double PriceRoutes()
    {
        var (value, missing) = (0.0, (double)_leastRoutes);
        Array.ForEach(_periods, period => period.Price());
        foreach (var period in _periods.OrderBy(period => period.Cost))
        {
            period.Driven = period.Cost < 0 ? period.MostRoutes : Math.Clamp(missing, 0, period.MostRoutes);
            value += period.Driven > 0 ? period.Driven * period.Cost : 0;
            missing -= period.Driven;
        }

        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ChooseSchedules()
    {
        foreach (var site in _others)
        {
            var options = _timetable.Options[site];
            for (var option = 0; option < options.Length; option++)
            {
                var price = 0.0;
                foreach (var pickup in options[option])
                {
                    price += pickup.Share * _periods[pickup.Period].Prices[pickup.Price];
                }

                if (option == 0 || price < _memberPrices[site])
                {
                    (_cheapestOption[site], _memberPrices[site]) = (option, price);
                }
            }
        }
    }
}
