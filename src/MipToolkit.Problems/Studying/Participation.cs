using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Collaborative;
using MipToolkit.Routing;
using static System.FormattableString;

namespace MipToolkit.Problems.Studying;

/// <summary>
/// Who takes part. A site goes alone by being a depot for nobody but itself. Letting every site do so, and letting none,
/// are both written as depot sizes, so the exact methods choose among all sets of participants at once.
/// </summary>
internal static class Participation
{
    // A larger penalty would strain a solver's tolerances. A smaller one than needed only leaves the row unproved.
    private const double MostPenaltyForTravel = 1e7;

    /// <summary>The cheapest size, level and vehicle for a site's own amount, or null if no size holds it.</summary>
    public static double? CostAlone(CollaborativeInstance instance, Demand demand)
    {
        var depot = instance.Depots.FirstOrDefault(candidate => candidate.Site == demand.Site) ?? new(demand.Site);
        return CheapestBand(instance, depot, demand)?.Cost + instance.VehicleTypesAt(depot).Min(type => type.Cost);
    }

    public static double? CostIfAllGoAlone(CollaborativeInstance instance) =>
        instance.Workload.Demands.Aggregate((double?)0, (sum, demand) => sum + CostAlone(instance, demand));

    /// <summary>Sites that are no candidates may go alone too. Null if that adds no choice.</summary>
    public static StudyCase? Voluntary(CollaborativeInstance old)
    {
        var prefix = new string('+', old.DepotSizes.Max(size => size.Id.Length));
        var vehicle = old.VehicleTypes.MinBy(type => type.Cost)!;
        CollaborativeDepot[] added =
        [
            .. from demand in old.Outsiders()
               let band = CheapestBand(old, new(demand.Site), demand)
               where band is not null
               let size = new DepotSize(prefix + demand.Site.Id) { Capacity = demand.Amount, Levels = [new(0, band.Cost)] }
               select new CollaborativeDepot(demand.Site) { Sizes = [size], VehicleTypes = [vehicle] },
        ];
        var instance = old.With(
            old.Depots.Select(depot => depot with { Sizes = old.SizesAt(depot) }).Concat(added),
            old.DepotSizes.Concat(added.Select(depot => depot.Sizes![0])));

        // Such a depot is full, but could still drive to sites that hand over nothing.
        var lone = added.Select(depot => depot.Site.Id).ToHashSet();
        return added.Length == 0
            ? null
            : new(instance) { Admits = plan => !plan.Routes.Any(route => lone.Contains(route.Depot)) };
    }

    /// <summary>A depot with a demand must collect from another site. Until it does, its level costs a penalty.</summary>
    public static StudyCase Compulsory(CollaborativeInstance old)
    {
        var amounts = old.Workload.Demands.ToDictionary(demand => demand.Site, demand => demand.Amount);
        var (mostFixed, mostTravel) = (MostFixedCost(old), MostTravelCost(old));
        var penalty = 2 + (3 * mostFixed) + Math.Min(2 * mostTravel, MostPenaltyForTravel);

        var guarded = new Dictionary<(DepotSize Size, double? Enough), DepotSize>();
        CollaborativeDepot[] depots =
        [
            .. from depot in old.Depots
               let enough = amounts.TryGetValue(depot.Site, out var own) ? own + LeastPickup(old, depot.Site) : (double?)null
               select depot with { Sizes = [.. old.SizesAt(depot).Select(size => Guard(size, enough))] },
        ];
        var instance = old.With(depots, guarded.Values);
        var originals = guarded.ToDictionary(entry => entry.Value.Id, entry => entry.Key.Size.Id);
        return new(instance) { Admits = PaysNoPenalty, Translate = WithGuardedSizes, Ceiling = 1 + mostFixed + mostTravel };

        DepotSize Guard(DepotSize size, double? leastVolume)
        {
            var levels = old.LevelsOf(size);
            if (leastVolume is { } enough)
            {
                var reached = levels.Last(level => level.From <= enough);
                levels = [new(0, penalty), reached with { From = enough }, .. levels.Where(level => level.From > enough)];
            }

            guarded.TryAdd((size, leastVolume), size with { Id = Invariant($"{size.Id} #{guarded.Count}"), Levels = levels });
            return guarded[(size, leastVolume)];
        }

        Plan WithGuardedSizes(Plan plan) => plan with
        {
            Depots = [.. plan.Depots.Select(open => open with
            {
                Size = depots.Where(depot => depot.Site.Id == open.Site).SelectMany(depot => depot.Sizes!)
                    .FirstOrDefault(size => originals[size.Id] == open.Size)?.Id,
            })],
        };

        bool PaysNoPenalty(Plan plan)
        {
            var (cost, fault) = old.Judge(plan with
            {
                Depots = [.. plan.Depots.Select(depot => depot with { Size = originals.GetValueOrDefault(depot.Size ?? "") })],
            });
            return fault is null && Math.Abs(instance.Judge(plan).Cost - cost) <= Proofs.Tolerance(cost);
        }
    }

    /// <summary>A little less than a depot gains from any other site, which keeps that volume off a level's boundary.</summary>
    private static double LeastPickup(CollaborativeInstance instance, Site depot) => 0.99 * instance.Workload.Demands
        .Where(demand => demand.Site != depot)
        .SelectMany(demand => instance.Rules.SameDepot
            ? [demand.Amount]
            : demand.ScheduleSet.Schedules.SelectMany(schedule => schedule.Split(demand.Amount), (_, visit) => visit.Load))
        .Where(load => load > 0)
        .DefaultIfEmpty(1)
        .Min();

    private static VolumeBand? CheapestBand(CollaborativeInstance instance, CollaborativeDepot depot, Demand own) =>
        VolumeBand.At(instance, depot).Where(band => band.Contains(own.Amount)).MinBy(band => band.Cost);

    /// <summary>No plan's costs other than driving are further from zero.</summary>
    private static double MostFixedCost(CollaborativeInstance instance) => instance.Depots.Sum(depot =>
        VolumeBand.At(instance, depot).Max(band => Math.Abs(band.Cost)) + instance.VehicleTypesAt(depot).Max(type => type.Cost));

    /// <summary>A route has at most two legs for each stop.</summary>
    private static double MostTravelCost(CollaborativeInstance instance)
    {
        var roads = instance.Roads;
        var longest = roads.Sites.Max(from => roads.Sites.Max(to => from == to ? 0 : roads.Distance(from, to)));
        var visits = instance.Workload.Demands.Sum(demand => demand.ScheduleSet.Schedules.Max(schedule => schedule.Days.Count));
        return 2 * longest * visits * instance.VehicleTypes.Max(type => type.CostPerDistance);
    }
}
