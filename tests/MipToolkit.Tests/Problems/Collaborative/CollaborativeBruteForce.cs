using MipToolkit.Problems.Collaborative;
using MipToolkit.Routing;
using MipToolkit.Tests.Problems.Oracles;
using Visit = (MipToolkit.Tests.Problems.Oracles.Pickup Pickup, MipToolkit.Routing.Site Depot);

namespace MipToolkit.Tests.Problems.Collaborative;

/// <summary>Tries every set of depots, schedule and depot for each visit, and then each depot's options.</summary>
internal sealed class CollaborativeBruteForce(CollaborativeInstance instance)
{
    private readonly BruteRouter _router = new(instance.Workload.Network);
    private readonly Memo _memo = new();

    /// <summary>How many assignments <see cref="Solve()"/> tries.</summary>
    public double Effort => OpenSets.Sum(
        open => Services(open).Aggregate(1.0, (product, services) => product * services.Count()));

    private IEnumerable<CollaborativeDepot[]> OpenSets =>
        Every.Subset(instance.Depots).Where(open => !instance.Depots.Except(open).Any(depot => depot.IsRequired));

    public Priced Solve() => Solve((_, _) => true);

    /// <summary>The cheapest plan in which every open depot passes a test of what it collects.</summary>
    public Priced Solve(Func<Site, IEnumerable<Pickup>, bool> isAllowed) => Priced.Cheapest(
        from open in OpenSets
        from services in Every.Pick(Services(open))
        let pickups = services.SelectMany(visits => visits).ToLookup(visit => visit.Depot, visit => visit.Pickup)
        where open.All(depot => isAllowed(depot.Site, pickups[depot.Site]))
        select Priced.Sum(open.Select(depot => Operate(depot, [.. pickups[depot.Site]]))));

    /// <summary>For each demand that is not at an open depot, every way to serve it.</summary>
    private IEnumerable<IEnumerable<Visit[]>> Services(CollaborativeDepot[] open) =>
        from demand in instance.Workload.Demands
        where open.All(depot => depot.Site != demand.Site)
        select
            from pickups in Pickup.Options(demand)
            from visits in Every.Pick(pickups.Select(pickup => open.Select(depot => (Visit)(pickup, depot.Site))))
            where !instance.Rules.SameDepot || visits.All(visit => visit.Depot == visits[0].Depot)
            select visits;

    private Priced Operate(CollaborativeDepot depot, Pickup[] pickups) => _memo.Recall(depot.Site, pickups, () =>
    {
        var own = instance.Workload.Demands.Where(demand => demand.Site == depot.Site).Sum(demand => demand.Amount);
        var volume = own + pickups.Sum(pickup => pickup.Load);
        var types = depot.VehicleTypes ?? instance.VehicleTypes;
        return Priced.Cheapest(
            from size in depot.Sizes ?? instance.DepotSizes
            where Pickup.Fits(volume, size.Capacity)
            from cost in LevelCosts(size.Levels ?? instance.Levels, volume)
            from kept in instance.Rules.SameVehicle ? types : (IEnumerable<VehicleType?>)[null]
            select new Priced(size.Cost + cost, [], [new(depot.Site.Id) { Size = size.Id, Vehicle = kept?.Id }])
                + Priced.Sum(instance.Workload.Days.Select(day => Priced.Cheapest(
                    (kept is null ? types : [kept]).Select(type => Drive(depot.Site, type, day, pickups))))));
    });

    private Priced Drive(Site depot, VehicleType type, Day day, Pickup[] pickups) =>
        Priced.Fee(type.Cost / instance.Workload.Days.Count) + _router.Serve(
            [.. pickups.Where(pickup => pickup.Day == day)],
            new(depot, instance.Rules.MultipleTrips ? null : 1, type.Capacity, type.CostPerDistance, type.Id));

    private static IEnumerable<double> LevelCosts(IReadOnlyList<CostLevel> levels, double volume) =>
        levels
            .Where((level, at) =>
                Pickup.Fits(level.From, volume) && Pickup.Fits(volume, levels.ElementAtOrDefault(at + 1)?.From))
            .Select(level => level.Cost);
}
