namespace MipToolkit.Routing.Search;

/// <summary>The bases and shifts of one draft, and the charges that follow from their totals.</summary>
internal sealed class Accounts
{
    private readonly int _mostVehicles;

    public Accounts(SearchSpace space)
    {
        var (rules, totals) = (space.Rules, new Dictionary<DayLimit, DayTotals>());
        var customers = space.Customers.ToLookup(customer => customer.Site);
        _mostVehicles = rules.MostVehicles;
        Bases = [.. rules.Bases.Select(ToBase)];
        foreach (var together in Bases.GroupBy(home => home.Site, (_, bases) => bases.ToArray()))
        {
            foreach (var home in together)
            {
                home.SameSite = together;
                home.Shifts = [.. space.Materials.Select((_, material) => ShiftsByDay(home, material))];
            }
        }

        Base ToBase(BaseRules depot, int index) => new(index, depot, space.SiteOf(depot.Site), space.Days.Length)
        {
            Hosted = depot.HostsOwnDemand ? customers[space.SiteOf(depot.Site)].SingleOrDefault() : null,
        };

        Shift[][] ShiftsByDay(Base home, int material) =>
            space.Days.Select((_, day) => ShiftsOf(home, material, day)).ToArray();

        Shift[] ShiftsOf(Base home, int material, int day) =>
        [
            .. from fleet in home.Rules.Fleets
               let limit = rules.LimitOf(fleet, space.Days[day])
               where fleet.Material == space.Materials[material] && limit.Routes > 0
               select new Shift(home, fleet, material, day, TotalsUnder(limit)),
        ];

        DayTotals TotalsUnder(DayLimit limit) =>
            totals.TryGetValue(limit, out var shared) ? shared : totals[limit] = new(limit);
    }

    public Base[] Bases { get; }

    /// <summary>The bases that are open, in no particular order.</summary>
    public List<Base> Open { get; } = [];

    /// <summary>The sum of all bases' most routes in a day.</summary>
    public int Vehicles { get; private set; }

    /// <summary>A limit that the search sets itself: with so many vehicles, no route starts that needs another.</summary>
    public int VehiclesAllowed { get; set; } = int.MaxValue;

    /// <summary>Adds to a shift's totals, or takes from them.</summary>
    /// <returns>How the charges beyond the routes' own changed.</returns>
    public Charge Book(Shift shift, int routes, double load, double time)
    {
        var (home, change) = (shift.Base, shift.Totals.Add(routes, load, time));
        var wasOpen = home.IsOpen;
        home.Volume += load;
        if (routes != 0)
        {
            shift.Routes += routes;
            home.RoutesOn[shift.Day] += routes;
            var peak = home.RoutesOn.Max();
            change += VehiclesChange(peak - home.Peak);
            Vehicles += peak - home.Peak;
            (home.Peak, home.Volume) = (peak, peak == 0 ? 0 : home.Volume);
        }

        return change + Recharge(home, wasOpen);
    }

    /// <returns>How the charges changed.</returns>
    public Charge Hold(Base home, bool isHeld)
    {
        var wasOpen = home.IsOpen;
        home.IsHeld = isHeld;
        return Recharge(home, wasOpen);
    }

    /// <summary>How the charges would change if a base collected more, and perhaps needed one vehicle more.</summary>
    public Charge BaseChange(Base home, double load, int vehicles) =>
        home.Rules.ChargeWhenOpen(home.Volume + load, home.Peak + vehicles) - home.Charge + VehiclesChange(vehicles);

    private Charge VehiclesChange(int more) =>
        new(0, Routes: Math.Max(0, Vehicles + more - _mostVehicles) - Math.Max(0, Vehicles - _mostVehicles));

    private Charge Recharge(Base home, bool wasOpen)
    {
        var before = home.Charge;
        home.Charge = home.IsOpen ? home.Rules.ChargeWhenOpen(home.Volume, home.Peak) : default;
        if (home.IsOpen && !wasOpen)
        {
            Open.Add(home);
        }
        else if (wasOpen && !home.IsOpen)
        {
            Open.Remove(home);
        }

        return home.Charge - before;
    }
}
