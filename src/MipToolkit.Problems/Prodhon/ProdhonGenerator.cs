using MipToolkit.Routing;
using static System.FormattableString;

namespace MipToolkit.Problems.Prodhon;

/// <summary>Random instances with the week, schedules and distances of the benchmark set of Prodhon (2011).</summary>
public static class ProdhonGenerator
{
    /// <summary>The most that one visit can collect, and so the least capacity that a vehicle may be given.</summary>
    internal const int LargestLoad = 70;

    private const int Side = 50;
    private const int WorkingDays = 5;
    private const int Week = 7;
    private const double VehicleCost = 1000;

    // A visit collects what has come in since the one before, the weekend included.
    private static readonly ScheduleSet[] Frequencies =
    [
        new("once", Enumerable.Range(1, WorkingDays).Select(day => new Schedule([day]))),
        new("twice", [new([1, 4], [4, 3]), new([1, 5], [3, 4]), new([2, 5], [4, 3])]),
        new("thrice", [new([1, 3, 5], [3, 2, 2])]),
    ];

    /// <summary>
    /// Makes a feasible instance in a square of side 50. The same arguments give the same instance on every platform,
    /// and the customers do not depend on the depots.
    /// </summary>
    /// <param name="customers">The number of customers.</param>
    /// <param name="depots">The number of candidate depots.</param>
    /// <param name="vehicleCapacity">The most load on a route, which is at least 70.</param>
    /// <param name="sameDepot">Whether all visits to a customer come from one depot.</param>
    /// <param name="seed">Seeds all random choices.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A number is not positive, or the capacity is too small.
    /// </exception>
    public static ProdhonInstance Generate(
        int customers, int depots, int vehicleCapacity = 100, bool sameDepot = true, int seed = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(customers);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(depots);
        ArgumentOutOfRangeException.ThrowIfLessThan(vehicleCapacity, LargestLoad);

        var random = new GeneratorRandom(seed, customers);
        Demand[] demands =
        [
            .. from number in Enumerable.Range(1, customers)
               let site = random.SiteInSquare("C", number, Side)
               select new Demand(site, Week * (5 + random.Below(6)), Frequencies[random.Below(Frequencies.Length)]),
        ];
        var total = demands.Sum(demand => demand.Amount);
        var enough = 1.1 * PeakWhenDealtOut(demands, depots);
        Depot[] candidates =
        [
            .. Enumerable.Range(1, depots).Select(number => new Depot(random.SiteInSquare("D", number, Side))
            {
                Cost = 100 * (60 + random.Below(61)),
                Capacity = Math.Ceiling(Math.Max(enough, total * (18 + random.Below(10)) / 100)),
            }),
        ];
        var network = new Network(
            [.. candidates.Select(depot => depot.Site), .. demands.Select(demand => demand.Site)],
            new(Metric.Euclidean) { Scale = 100, Rounding = Rounding.Up });
        return new(
            Invariant($"prodhon-c{customers}-d{depots}-q{vehicleCapacity}{(sameDepot ? "" : "-anydepot")}-s{seed}"),
            new(WorkingDays, network, demands, Frequencies),
            candidates,
            new() { Capacity = vehicleCapacity, Cost = VehicleCost },
            new() { SameDepot = sameDepot });
    }

    /// <summary>
    /// The largest daily load of a depot if customers take depots, and then schedules, in turn. Depots that hold this
    /// much leave the instance feasible, since the fleets have no limit.
    /// </summary>
    private static double PeakWhenDealtOut(IEnumerable<Demand> demands, int depots) => (
        from turn in demands.Index()
        let schedules = turn.Item.ScheduleSet.Schedules
        from visit in schedules[turn.Index / depots % schedules.Count].Split(turn.Item.Amount)
        group visit.Load by (turn.Index % depots, visit.Day) into loads
        select loads.Sum()).Max();
}
