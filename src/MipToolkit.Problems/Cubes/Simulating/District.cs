using MipToolkit.Routing.Search;

namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>What the planner knows beforehand: places, capacities, rates and costs. It holds no fill.</summary>
internal sealed class District
{
    private const int Neighbours = 10;

    private readonly ServiceCost _service;

    public District(CubesInstance instance, Scenario scenario, Distances distances, CancellationToken cancellation)
    {
        (Scenario, Distances, Days, _service) = (scenario, distances, instance.Days, instance.ServiceCost);
        var nodes = instance.Network.Sites.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        Depot = nodes[instance.Depot];
        var container = instance.ContainerCapacity ?? double.PositiveInfinity;
        Haulages =
        [
            new(container, scenario.OffloadGlass, instance.TreatmentCost.Glass),
            new(container, IsOffloaded: true, instance.TreatmentCost.Paper),
        ];

        // Without noise each cube gets its own deposits, as in the deterministic problem, and so is a family of its own.
        Families =
        [
            .. instance.Cubes.Index()
                .GroupBy(cube => (cube.Item.Site, cube.Item.Material, Alone: IsExact ? cube.Index : 0))
                .Select((cubes, number) =>
                {
                    var mean = cubes.Sum(cube => cube.Item.DailyDeposit);
                    return new Family(
                        number,
                        cubes.Key.Material,
                        [.. cubes.Select(cube => cube.Index)],
                        cubes.Sum(cube => cube.Item.Capacity),
                        new(mean, scenario.Deviation * mean));
                }),
        ];
        var byNode = Families.OrderBy(family => family.Material).ToLookup(family => nodes[instance.Cubes[family.Cubes[0]].Site]);
        Locations = [.. byNode.Select(families => new Location(families.Key, [.. families], ExtraVisit(families)))];

        double ExtraVisit(IGrouping<int, Family> site)
        {
            cancellation.ThrowIfCancellationRequested();
            var thereAndBack = byNode.Where(other => other.Key != site.Key).Select(other => other.Key).DefaultIfEmpty(Depot)
                .Select(other => distances[site.Key, other] + distances[other, site.Key]);
            return thereAndBack.Order().Take(Neighbours).Average()
                + Service(Count(CubeMaterial.Glass), Count(CubeMaterial.Paper));

            int Count(CubeMaterial material) =>
                site.Where(family => family.Material == material).Sum(family => family.Cubes.Length);
        }
    }

    public Scenario Scenario { get; }

    /// <summary>Whether the forecasts come true.</summary>
    public bool IsExact => Scenario.Deviation == 0;

    public int Days { get; }

    public Distances Distances { get; }

    /// <summary>The depot's place in the network.</summary>
    public int Depot { get; }

    public Family[] Families { get; }

    public Location[] Locations { get; }

    /// <summary>By material.</summary>
    public Haulage[] Haulages { get; }

    /// <summary>The cost of emptying cubes at one site, a material at a time.</summary>
    public double Service(int glass, int paper) => (glass > 0, paper > 0) switch
    {
        (false, false) => 0,
        (true, true) => _service.OtherSite + _service.SameSite + ((glass + paper - 2) * _service.SameMaterial),
        _ => _service.OtherSite + ((glass + paper - 1) * _service.SameMaterial),
    };

    /// <summary>The distance between a site's cubes, which a matrix may give.</summary>
    public double Shunting(Location location, int cubes) => Math.Max(0, cubes - 1) * Distances[location.Node, location.Node];
}
