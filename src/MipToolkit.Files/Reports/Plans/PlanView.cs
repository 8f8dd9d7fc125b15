using MipToolkit.Problems;
using MipToolkit.Problems.Checking;
using MipToolkit.Problems.Cubes;
using MipToolkit.Routing;

namespace MipToolkit.Files.Reports.Plans;

/// <summary>An instance and anybody's plan for it, in terms that all problems share.</summary>
internal sealed class PlanView
{
    private readonly Dictionary<(string Id, string? Material), Pickup> _pickups;

    /// <param name="instance">The instance.</param>
    /// <param name="plan">The plan, however faulty, or null to show only the sites.</param>
    /// <param name="check">The checker's account of it, or null where its loads would not be the true ones.</param>
    public PlanView(Instance instance, Plan? plan, CheckResult? check)
    {
        (Instance, Plan, Check) = (instance, plan, check);
        (Days, Pickups) = instance is CubesInstance cubes
            ? (cubes.Days, cubes.Cubes.Select(cube => PickupOf(cube, cubes.Days)).ToArray())
            : PickupsOf(((PeriodicInstance)instance).Workload);
        Materials = [.. Pickups.Select(pickup => pickup.Material).OfType<string>().Distinct()];
        Candidates = [.. instance.DepotSites];
        _pickups = Pickups.ToDictionary(pickup => (pickup.Id, HasCubes ? null : pickup.Material));
        Tours = [.. plan?.Routes.Select((route, at) => Follow(at + 1, route)) ?? []];
        var named = Tours.Select(tour => tour.Route.Depot).Concat(plan?.Depots.Select(depot => depot.Site) ?? []).ToHashSet();
        Depots = [.. Network.Sites.Where(site => named.Contains(site.Id))];
        Visits = Tours.SelectMany(tour => tour.Pickups.Distinct(), (tour, pickup) => (tour, pickup))
            .OrderBy(visit => visit.tour.Day)
            .ToLookup(visit => visit.pickup, visit => visit.tour);
    }

    public Instance Instance { get; }

    public Plan? Plan { get; }

    public CheckResult? Check { get; }

    public int Days { get; }

    public IReadOnlyList<Pickup> Pickups { get; }

    public List<string> Materials { get; }

    public HashSet<Site> Candidates { get; }

    /// <summary>The sites that the plan uses as depots.</summary>
    public List<Site> Depots { get; }

    public IReadOnlyList<Tour> Tours { get; }

    /// <summary>The tours that collect each pickup, by day.</summary>
    public ILookup<Pickup, Tour> Visits { get; }

    public Network Network => Instance.Roads;

    public bool HasCubes => Instance is CubesInstance;

    public IReadOnlyList<Violation> Violations => Check?.Violations ?? [];

    /// <summary>
    /// What the page's filters match: a day and a material's position, either of which may be a star for any.
    /// </summary>
    public string Tag(int? day, string? material) =>
        FormattableString.Invariant($"{(object?)day ?? "*"}:{(Materials.IndexOf(material!) is >= 0 and var at ? at : "*")}");

    public string Tags(Tour tour) => string.Join(' ', MaterialsOf(tour).Select(material => Tag(tour.Day, material)));

    private static IEnumerable<string?> MaterialsOf(Tour tour) =>
        tour.Pickups.Select(pickup => pickup.Material).Distinct().DefaultIfEmpty(tour.Route.Material);

    private static Pickup PickupOf(Cube cube, int days) =>
        new(cube.Id, cube.Site, cube.Material.ToString().ToLowerInvariant(), cube.Fill + (days * cube.DailyDeposit));

    private static (int, Pickup[]) PickupsOf(Workload workload) => (
        workload.Days.Count,
        [.. workload.Demands.Select(demand => new Pickup(demand.Site.Id, demand.Site, demand.Material?.Id, demand.Amount))]);

    private Tour Follow(int number, Route route)
    {
        var material = HasCubes || Materials.Count == 0 ? null : route.Material ?? (Materials is [var only] ? only : null);
        var stops = route.Stops.Select(id => (Id: id, Pickup: _pickups.GetValueOrDefault((id, material)))).ToArray();
        var depot = Network.Find(route.Depot);
        Site?[] named = [depot, .. stops.Select(stop => HasCubes ? stop.Pickup?.Site : Network.Find(stop.Id)), depot];
        Site[] path = [.. named.OfType<Site>()];
        Pickup[] pickups = [.. stops.Select(stop => stop.Pickup).OfType<Pickup>()];
        return new(number, route, path, pickups, path.Zip(path.Skip(1), Network.Distance).Sum());
    }
}
