using MipToolkit.Problems.Collaborative.Factors;
using MipToolkit.Routing;

namespace MipToolkit.Problems.Collaborative;

/// <summary>Random instances in the design of Hemmelmayr, Smilowitz and de la Torre (2017), Section 5.1.1.</summary>
/// <remarks>The paper gives amounts, schedules, capacities and levels. Coordinates and other costs are ours.</remarks>
public static class CollaborativeGenerator
{
    private const int Days = 5;
    private const int Side = 30;

    private static readonly ScheduleSet Standard = new("std", [new([1, 2, 3, 4, 5]), new([1, 3, 5]), new([2, 4])]);

    private static readonly ScheduleSet Flexible =
        new("flex", [new([1, 3, 5]), new([1, 3]), new([2, 4]), new([1, 2, 5]), new([1, 4])]);

    private static readonly DepotSize SmallDepot = new("small") { Capacity = 750, Cost = 50 };
    private static readonly DepotSize LargeDepot = new("large") { Capacity = 3750, Cost = 250 };
    private static readonly VehicleType SmallVehicle = new("small") { Capacity = 120, CostPerDistance = 0.1 };

    private static readonly VehicleType LargeVehicle =
        new("large") { Capacity = 600, Cost = 50, CostPerDistance = 0.5 };

    private static readonly CostLevel[] Levels = [new(0, 30), new(500, -25), new(1000, -100)];

    /// <summary>
    /// Makes the instance of a design, the same on every platform. With one seed, all designs of one size share their
    /// coordinates, and a smaller set of candidate depots is part of every larger one.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">There are fewer than 2 sites, or not 2 or 3 levels.</exception>
    public static CollaborativeInstance Generate(CollaborativeDesign design, int seed = 0)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(design.Sites, 2);
        ArgumentOutOfRangeException.ThrowIfLessThan(design.Levels, 2);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(design.Levels, Levels.Length);

        var random = new GeneratorRandom(seed, design.Sites);
        var sites = random.Scatter("A", design.Sites, Side);
        var candidates = random.Shuffled(sites).Take(CandidateCount(design)).ToHashSet();
        var schedules = design.Schedules == ScheduleFactor.Std ? Standard : Flexible;
        var demands = sites.Select((site, position) => new Demand(site, Amount(design.Demand, position), schedules));
        return new(
            design.Name,
            new Workload(Days, new Network(sites, new(Metric.Euclidean)), demands),
            sites.Where(candidates.Contains).Select(site => new CollaborativeDepot(site)),
            Offer(design.DepotSizes, SmallDepot, LargeDepot),
            Offer(design.Vehicles, SmallVehicle, LargeVehicle),
            Levels.Take(design.Levels),
            design.Rules);
    }

    private static int CandidateCount(CollaborativeDesign design) => design.Depots switch
    {
        DepotFactor.Two => 2,
        DepotFactor.Half => (design.Sites + 1) / 2,
        _ => design.Sites,
    };

    private static double Amount(DemandFactor demand, int position) => demand switch
    {
        DemandFactor.Hmg => 70,
        _ => position % 2 == 0 ? 40 : 105,
    };

    private static T[] Offer<T>(SizeFactor choice, T small, T large) => choice switch
    {
        SizeFactor.Small => [small],
        SizeFactor.Large => [large],
        _ => [small, large],
    };
}
