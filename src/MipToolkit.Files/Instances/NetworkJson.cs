using MipToolkit.Files.Json;
using MipToolkit.Routing;

namespace MipToolkit.Files.Instances;

/// <summary>The fields <c>sites</c> and <c>distance</c>, which every problem has.</summary>
internal static class NetworkJson
{
    private static readonly Dictionary<string, Metric> Metrics = new()
    {
        ["euclidean"] = Metric.Euclidean,
        ["great-circle"] = Metric.GreatCircle,
        ["matrix"] = Metric.Matrix,
    };

    private static readonly Dictionary<string, Rounding> Roundings = new()
    {
        ["none"] = Rounding.None,
        ["nearest"] = Rounding.Nearest,
        ["up"] = Rounding.Up,
        ["down"] = Rounding.Down,
    };

    public static IReadOnlyList<string> Fields { get; } = ["distance", "sites"];

    public static Network Read(JsonInput root) =>
        new(root.Required("sites").AtMost(InputLimits.Sites, "sites").List(ReadSite), ReadRule(root.Required("distance")));

    /// <summary>The site that an entry names in one of its fields.</summary>
    public static Site SiteOf(JsonInput entry, Network network, string field = "site")
    {
        var id = entry.Required(field);
        return network.Find(id.Text()) ?? throw id.Error($"\"{id.Text()}\" is not one of the sites");
    }

    public static JsonOutput Write(Network network) => new()
    {
        { "distance", Write(network.Rule) },
        { "sites", network.Sites.Select(Write) },
    };

    public static string Name(Metric metric) => Metrics.First(entry => entry.Value == metric).Key;

    public static string Name(Rounding rounding) => Roundings.First(entry => entry.Value == rounding).Key;

    private static Site ReadSite(JsonInput site) => new(site.Only("id", "x", "y", "lat", "lon").Required("id").Text())
    {
        Planar = ReadPair(site, "x", "y"),
        Geographic = ReadPair(site, "lat", "lon"),
    };

    private static (double, double)? ReadPair(JsonInput site, string first, string second) =>
        (site.Optional(first) ?? site.Optional(second)) is null
            ? null
            : (site.Required(first).Number(), site.Required(second).Number());

    private static DistanceRule ReadRule(JsonInput rule) =>
        new(rule.Only("metric", "scale", "rounding", "values").Required("metric").OneOf(Metrics, "metrics"))
        {
            Scale = rule.Optional("scale")?.Number() ?? 1,
            Rounding = rule.Optional("rounding")?.OneOf(Roundings, "ways of rounding") ?? Rounding.None,
            Values = rule.Optional("values")?.List(row => row.Numbers()),
        };

    private static JsonOutput Write(Site site) => new()
    {
        { "id", site.Id },
        { "x", site.Planar?.X, null },
        { "y", site.Planar?.Y, null },
        { "lat", site.Geographic?.Latitude, null },
        { "lon", site.Geographic?.Longitude, null },
    };

    private static JsonOutput Write(DistanceRule rule) => new()
    {
        { "metric", Name(rule.Metric) },
        { "scale", rule.Scale, 1 },
        { "rounding", Name(rule.Rounding), "none" },
        { "values", rule.Values, null },
    };
}
