using MipToolkit.Routing;
using static System.FormattableString;

namespace MipToolkit.Problems.MultiProduct;

/// <summary>
/// Random instances of the sizes in Ramos, Gomes and Barbosa-Póvoa (2010). The paper gives the materials, their
/// frequencies and the working day. All other figures are ours.
/// </summary>
public static class MultiProductGenerator
{
    private const int WidestSideInKilometres = 80;
    private const int MostSitesInTown = 30;
    private const double WorkingMinutes = 480;
    private const double UnloadMinutes = 20;

    private static readonly int[] ContainerCounts = [1, 1, 2, 2, 3, 4, 6, 9];

    private static readonly Waste[] Wastes =
    [
        new(new("paper"), Visits: 4, PercentOfSites: 100, PerContainer: 160, Capacities: [1600, 1400]),
        new(new("plastic"), Visits: 2, PercentOfSites: 85, PerContainer: 60, Capacities: [900, 900]),
        new(new("glass"), Visits: 1, PercentOfSites: 85, PerContainer: 250, Capacities: [8000, 7000]),
    ];

    /// <summary>
    /// Scatters sites and depots over a square that grows with the sites. The same arguments give the same instance on
    /// every platform, and the sites do not depend on the depots or vehicles.
    /// </summary>
    /// <param name="design">The size. One with too few vehicles, trips or days for its sites is infeasible.</param>
    /// <param name="seed">Seeds the positions, the containers, and which sites lack a material.</param>
    /// <exception cref="ArgumentOutOfRangeException">A number is not positive, or there are too few days.</exception>
    public static MultiProductInstance Generate(MultiProductDesign design, int seed = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(design.Sites);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(design.Depots);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(design.Vehicles);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(design.Trips);
        ArgumentOutOfRangeException.ThrowIfLessThan(design.Days, MultiProductDesign.FewestDays);

        var random = new GeneratorRandom(seed, design.Sites);
        var side = Math.Min(WidestSideInKilometres, (int)(12 * Math.Sqrt(design.Sites)));
        var schedules = Wastes.ToDictionary(waste => waste, waste => EvenlySpaced(waste.Visits, design.Days));
        var sites = random.Scatter("S", design.Sites, side);
        Demand[] demands =
        [
            .. from site in sites
               let containers = ContainerCounts[random.Below(ContainerCounts.Length)]
               from waste in Wastes
               where random.Below(100) < waste.PercentOfSites
               select new Demand(site, containers * waste.PerContainer, schedules[waste])
               {
                   Material = waste.Material,
                   ServiceTime = 5 + (3 * containers),
               },
        ];
        var depots = random.Scatter("D", design.Depots, side);
        var network = new Network([.. depots, .. sites], new(Metric.Euclidean) { Rounding = Rounding.Nearest });
        return new(
            Invariant($"{design.Name}-s{seed}"),
            new(design.Days, network, demands),
            Wastes.Select(waste => waste.Material),
            depots,
            Enumerable.Range(0, design.Vehicles).Select(turn => Vehicle(turn, depots, design.Trips)),
            new() { TimePerDistance = design.Sites <= MostSitesInTown ? 1.5 : 1, UnloadTime = UnloadMinutes });
    }

    private static MultiProductVehicle Vehicle(int turn, Site[] depots, int trips) =>
        new(Invariant($"V{turn + 1}"), depots[turn % depots.Length])
        {
            Capacity = Wastes.ToDictionary(waste => waste.Material, waste => waste.Capacities[turn % 2]),
            MaxTrips = trips,
            MaxDayDuration = WorkingMinutes,
        };

    /// <summary>Visits spread over the horizon as evenly as whole days allow, from each first day that fits.</summary>
    private static ScheduleSet EvenlySpaced(int visits, int days)
    {
        int[] offsets = [.. Enumerable.Range(0, visits).Select(visit => visit * days / visits)];
        return new(
            Invariant($"{visits}-in-{days}"),
            Enumerable.Range(1, days - offsets[^1]).Select(first => new Schedule(offsets.Select(gap => first + gap))));
    }

    /// <summary>
    /// A material's figures. A container's amount is over the horizon; capacities go to vehicles in turn.
    /// </summary>
    private sealed record Waste(
        Material Material, int Visits, int PercentOfSites, double PerContainer, IReadOnlyList<double> Capacities);
}
