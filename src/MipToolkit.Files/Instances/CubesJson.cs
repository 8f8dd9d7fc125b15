using MipToolkit.Files.Json;
using MipToolkit.Problems.Cubes;
using MipToolkit.Routing;

namespace MipToolkit.Files.Instances;

/// <summary>The JSON form of the cubes problem.</summary>
internal static class CubesJson
{
    private static readonly Dictionary<string, CubeMaterial> Materials = new()
    {
        ["glass"] = CubeMaterial.Glass,
        ["paper"] = CubeMaterial.Paper,
    };

    public static ProblemMapping Mapping { get; } = new(
        ["days", .. NetworkJson.Fields, "depots", "cubes", "containerCapacity", "treatmentCost", "serviceCost"],
        Read,
        instance => Write((CubesInstance)instance));

    private static CubesInstance Read(string name, JsonInput root)
    {
        var days = root.Required("days").Integer();
        var network = NetworkJson.Read(root);
        var depots = root.Required("depots").List(depot => NetworkJson.SiteOf(depot.Only("site"), network));
        var treatment = root.Optional("treatmentCost")?.Only("glass", "paper");
        var service = root.Optional("serviceCost")?.Only("sameMaterial", "sameSite", "otherSite");
        return new(
            name,
            days,
            network,
            depots is [var only] ? only : throw root.Required("depots").Error($"needs one entry, but has {depots.Length}"),
            root.Required("cubes").List(cube => ReadCube(cube, network)),
            root.Optional("containerCapacity")?.Number(),
            new(OrZero(treatment, "glass"), OrZero(treatment, "paper")),
            new(OrZero(service, "sameMaterial"), OrZero(service, "sameSite"), OrZero(service, "otherSite")));
    }

    private static double OrZero(JsonInput? entry, string field) => entry?.Optional(field)?.Number() ?? 0;

    private static Cube ReadCube(JsonInput cube, Network network) => new(
        cube.Only("id", "site", "material", "capacity", "fill", "dailyDeposit").Required("id").Text(),
        NetworkJson.SiteOf(cube, network),
        cube.Required("material").OneOf(Materials, "materials"),
        cube.Optional("capacity")?.Number() ?? double.PositiveInfinity,
        OrZero(cube, "fill"),
        cube.Required("dailyDeposit").Number());

    private static JsonOutput Write(CubesInstance instance) => new()
    {
        { "days", instance.Days },
        NetworkJson.Write(instance.Network),
        { "depots", new[] { new JsonOutput { { "site", instance.Depot.Id } } } },
        { "cubes", instance.Cubes.Select(Write) },
        { "containerCapacity", instance.ContainerCapacity, null },
        { "treatmentCost", Write(instance.TreatmentCost) },
        { "serviceCost", Write(instance.ServiceCost) },
    };

    private static JsonOutput Write(Cube cube) => new()
    {
        { "id", cube.Id },
        { "site", cube.Site.Id },
        { "material", Materials.First(entry => entry.Value == cube.Material).Key },
        { "capacity", cube.Capacity, double.PositiveInfinity },
        { "fill", cube.Fill },
        { "dailyDeposit", cube.DailyDeposit },
    };

    private static JsonOutput Write(TreatmentCost cost) => new() { { "glass", cost.Glass }, { "paper", cost.Paper } };

    private static JsonOutput Write(ServiceCost cost) => new()
    {
        { "sameMaterial", cost.SameMaterial },
        { "sameSite", cost.SameSite },
        { "otherSite", cost.OtherSite },
    };
}
