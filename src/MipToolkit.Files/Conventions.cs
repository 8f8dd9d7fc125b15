using MipToolkit.Files.Instances;
using MipToolkit.Files.Json;
using MipToolkit.Problems;
using MipToolkit.Problems.Collaborative;
using MipToolkit.Problems.CrossChecking;
using MipToolkit.Problems.Cubes;
using MipToolkit.Problems.MultiProduct;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Problems.Selective;
using MipToolkit.Routing;
using static System.FormattableString;

namespace MipToolkit.Files;

/// <summary>The choices on which publications differ, and which change an instance's optimum.</summary>
internal sealed class Conventions
{
    private Conventions(
        Instance instance, bool sameDepot, int? vehicles, IReadOnlyList<(Site Site, int? Limit)> depots)
    {
        (Distance, SameDepot, Vehicles) = (instance.Roads.Rule, sameDepot, vehicles);
        DepotIds = [.. depots.Select(depot => depot.Site.Id)];
        MaxVehicles = depots.Where(depot => depot.Limit is not null)
            .ToDictionary(depot => depot.Site.Id, depot => depot.Limit!.Value);
    }

    /// <summary>The metric, scale and rounding.</summary>
    public DistanceRule Distance { get; }

    /// <summary>Whether all visits to a site come from one depot.</summary>
    public bool SameDepot { get; }

    /// <summary>The most vehicles in all, or null for no limit.</summary>
    public int? Vehicles { get; }

    /// <summary>The most vehicles at each depot that has a limit, by the id of its site.</summary>
    public IReadOnlyDictionary<string, int> MaxVehicles { get; }

    /// <summary>The ids of the candidate depots.</summary>
    internal IReadOnlyList<string> DepotIds { get; }

    /// <summary>The conventions in force for an instance.</summary>
    public static Conventions Of(Instance instance) => instance switch
    {
        ProdhonInstance prodhon => new(prodhon, prodhon.Rules.SameDepot, prodhon.Vehicle.Count, Limits(prodhon.Depots)),
        SelectiveInstance selective => new(selective, sameDepot: false, vehicles: null, Limits(selective.Depots)),
        CollaborativeInstance shared => new(
            shared, shared.Rules.SameDepot, vehicles: null, [.. shared.Depots.Select(depot => (depot.Site, (int?)1))]),
        MultiProductInstance multi => new(
            multi, sameDepot: true, multi.Vehicles.Count, [.. multi.Depots.Select(site => (site, (int?)null))]),
        CubesInstance cubes => new(cubes, sameDepot: true, vehicles: 1, [(cubes.Depot, null)]),
        _ => throw new NotSupportedException($"The {instance.Problem} problem states no conventions."),
    };

    /// <summary>The object that results hold as <c>conventions</c>.</summary>
    public string ToJson() => Write().ToString();

    /// <summary>One line for people.</summary>
    public override string ToString()
    {
        var scale = Distance.Scale == 1 ? "" : Invariant($" times {Distance.Scale:G6}");
        var rounding = Variant.Describe(Distance.Rounding);
        var depots = SameDepot ? "a site keeps its depot" : "a site may change depots";
        return $"{NetworkJson.Name(Distance.Metric)} distances{scale}, {rounding}; {depots}; {Fleet()}";
    }

    internal JsonOutput Write() => new()
    {
        { "metric", NetworkJson.Name(Distance.Metric) },
        { "scale", Distance.Scale },
        { "rounding", NetworkJson.Name(Distance.Rounding) },
        { "sameDepot", SameDepot },
        { "vehicles", Vehicles },
        { "maxVehicles", JsonOutput.Of(MaxVehicles, depot => depot.Key, depot => depot.Value) },
    };

    private static (Site, int?)[] Limits(IEnumerable<Depot> depots) =>
        [.. depots.Select(depot => (depot.Site, depot.MaxVehicles))];

    private string Fleet()
    {
        var perDepot = MaxVehicles.Values.Distinct().ToArray() switch
        {
            [] => null,
            [var limit] when MaxVehicles.Count == DepotIds.Count => Invariant($"{limit} a depot"),
            _ => "set by depot",
        };
        var total = Vehicles is null ? null : Invariant($"{Vehicles} in all");
        string[] limits = [.. new[] { total, perDepot }.OfType<string>()];
        return limits.Length == 0 ? "no fleet limit" : $"fleet limit {string.Join(" and ", limits)}";
    }
}
