using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Search;

/// <summary>An instance in numbered form, which any number of searches share.</summary>
internal sealed class SearchSpace
{
    private const int MostNeighbours = 100;
    private const double TripsWorthADearVehicle = 0.3;

    private readonly Dictionary<Site, int> _sites;

    public SearchSpace(SearchRules rules, CancellationToken cancellation)
    {
        var workload = rules.Workload;
        Rules = rules;
        _sites = workload.Network.Sites.Index().ToDictionary(site => site.Item, site => site.Index);
        Distances = new(workload.Network, cancellation);
        Days = [.. Calendar.VisitDays(workload.Demands)];
        Materials = [.. workload.Demands.Select(demand => demand.Material).Distinct()];
        Customers = [.. workload.Demands.Select(ToCustomer)];
        CustomersByMaterial = [.. Materials.Select((_, material) => CustomersOf(material))];
        foreach (var together in Customers.GroupBy(customer => customer.Site, (_, customers) => customers.ToArray()))
        {
            Array.ForEach(together, customer => customer.SameSite = together);
        }

        TiesVisitsToDepots = Customers.Any(customer =>
            Enumerable.Range(0, customer.Schedules.Length).Any(schedule => !MayChangeDepot(customer, schedule)));

        var sample = Customers.Where(customer => customer.Index % (1 + (Customers.Length / 200)) == 0).ToList();
        var fleets = rules.Bases
            .SelectMany(depot => depot.Fleets)
            .DefaultIfEmpty(new(workload.Network.Sites[0]))
            .ToList();
        var trip = 2 * Mean(customer => Distances[SomeDepotFor(customer), customer.Site]);
        DearestBase = rules.Bases.Max(depot => Math.Abs(depot.ChargeWhenOpen(0, 1).Cost));
        TypicalTripCost = Positive(trip * fleets.Min(fleet => fleet.CostPerDistance), Positive(DearestBase / 100));
        TypicalLoad = Positive(Mean(customer => customer.Visits[0].Load));
        TypicalTripTime = Positive((trip * fleets[0].TimePerDistance) + Mean(customer => customer.ServiceTime));
        HasDearVehicles = Days.Length > 1 && rules.Bases.Any(depot =>
            depot.ChargeWhenOpen(0, 2).Cost - depot.ChargeWhenOpen(0, 1).Cost > TripsWorthADearVehicle * TypicalTripCost);

        Customer[] CustomersOf(int material) => Array.FindAll(Customers, customer => customer.Material == material);

        int SomeDepotFor(Customer customer) => SiteOf(rules.Bases[customer.Index % rules.Bases.Count].Site);

        double Mean(Func<Customer, double> measure) => sample.Select(measure).DefaultIfEmpty().Average();

        static double Positive(double value, double otherwise = 1) => value > 0 ? value : otherwise;
    }

    public SearchRules Rules { get; }

    public Distances Distances { get; }

    /// <summary>The days that some schedule uses.</summary>
    public Day[] Days { get; }

    public Material?[] Materials { get; }

    public Customer[] Customers { get; }

    public Customer[][] CustomersByMaterial { get; }

    /// <summary>Whether <see cref="MayChangeDepot"/> is ever false.</summary>
    public bool TiesVisitsToDepots { get; }

    /// <summary>
    /// Roughly what a route with one stop costs. This and the next three only set the scale of prices.
    /// </summary>
    public double TypicalTripCost { get; }

    public double TypicalTripTime { get; }

    public double TypicalLoad { get; }

    public double DearestBase { get; }

    /// <summary>Whether a vehicle serves several days, and costs too much for annealing to settle their number.</summary>
    public bool HasDearVehicles { get; }

    public int SiteOf(Site site) => _sites[site];

    public double RoundTrip(int one, int other) => Distances[one, other] + Distances[other, one];

    public Customer[] NeighboursOf(Customer customer) => customer.Neighbours ??=
    [
        .. CustomersByMaterial[customer.Material]
            .Where(other => other != customer)
            .OrderBy(other => RoundTrip(customer.Site, other.Site))
            .Take(MostNeighbours),
    ];

    /// <summary>Whether one of the customer's visits can move to another depot without the site's others.</summary>
    public bool MayChangeDepot(Customer customer, int schedule) =>
        customer.FixedDepot < 0
        && (!Rules.KeepsDepot || (customer.SameSite.Length == 1 && customer.Schedules[schedule].Length == 1));

    private Customer ToCustomer(Demand demand, int index)
    {
        var schedules = demand.ScheduleSet.Schedules.Select(VisitsOf).ToList();
        (int, double)[] visits = [.. schedules.SelectMany(schedule => schedule).Distinct()];
        return new(index, demand, SiteOf(demand.Site), Array.IndexOf(Materials, demand.Material))
        {
            Visits = visits,
            Schedules = [.. schedules.Select(PositionsOf)],
            FixedDepot = Rules.FixedDepotOf(demand.Site) is { } depot ? SiteOf(depot) : -1,
        };

        (int, double)[] VisitsOf(Schedule schedule) =>
            schedule.Split(demand.Amount).Select(visit => (Array.IndexOf(Days, visit.Day), visit.Load)).ToArray();

        int[] PositionsOf((int, double)[] schedule) =>
            Array.ConvertAll(schedule, visit => Array.IndexOf(visits, visit));
    }
}
