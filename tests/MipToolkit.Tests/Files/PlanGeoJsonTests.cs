using System.Text.Json.Nodes;
using MipToolkit.Tests.Cli;

namespace MipToolkit.Tests.Files;

public sealed class PlanGeoJsonTests : CommandTest
{
    private string Map => InFolder("plan.GeoJSON");

    [Fact]
    public void TheMapHasTheRouteTheDepotAndTheSites()
    {
        Assert.Equal(0, Run("solve", RingOnGlobe(10, 11, 12, 13), "--output", Map).ExitCode);

        var map = JsonNode.Parse(File.ReadAllText(Map))!;
        var features = map["features"]!.AsArray();
        var day = (int)features[0]!["properties"]!["day"]!;
        Assert.Equal(("FeatureCollection", 35, 5), ((string)map["type"]!, (double)map["objective"]!, features.Count));

        // The lap is 2 + 3 + 2 + 3 long, and collects 50 + 40 + 30. Longitude comes first.
        AssertJson(
            $$$"""
            {"type": "Feature",
             "geometry": {"type": "LineString", "coordinates": [[10, 50], [11, 51], [12, 52], [13, 53], [10, 50]]},
             "properties": {"kind": "route", "route": 1, "day": {{{day}}}, "depot": "market", "vehicle": "cargo-bike",
                            "stops": ["harbour", "station", "mill"], "distance": 10, "load": 120}}
            """,
            features[0]);
        AssertJson(
            """
            {"kind": "depot", "site": "market", "candidate": true, "size": "shed", "vehicle": "cargo-bike", "amount": 80,
             "days": [], "servedFrom": []}
            """,
            features[1]!["properties"]);
        AssertJson(
            $$$"""
            {"type": "Feature", "geometry": {"type": "Point", "coordinates": [12, 52]},
             "properties": {"kind": "site", "site": "station", "candidate": true, "amount": 40, "days": [{{{day}}}],
                            "servedFrom": ["market"]}}
            """,
            features[3]);
    }

    [Fact]
    public void ALegAcrossTheAntimeridianIsCut()
    {
        Run("convert", RingOnGlobe(179, -179, -178, -177), Lap(), "--output", Map);

        AssertJson(
            """
            {"type": "MultiLineString", "coordinates": [
              [[179, 50], [180, 50.5]], [[-180, 50.5], [-179, 51], [-178, 52], [-177, 53], [-180, 50.75]],
              [[180, 50.75], [179, 50]]]}
            """,
            JsonNode.Parse(File.ReadAllText(Map))!["features"]![0]!["geometry"]);
    }

    [Theory]
    [InlineData("cubes")]
    [InlineData("selective")]
    [InlineData("prodhon")]
    [InlineData("multiproduct")]
    public void RoutesAddUpToTheCheckedDistanceAndToTheAmounts(string example)
    {
        var instance = JsonNode.Parse(File.ReadAllText(Folders.InRepository($"instances/{example}.json")))!;
        foreach (var (index, site) in instance["sites"]!.AsArray().Index())
        {
            (site!["lat"], site["lon"]) = (index, index);
        }

        var result = Run("solve", Save(instance.ToJsonString()), "--gap", "1", "--json", "--output", Map).Json;

        var routes = JsonNode.Parse(File.ReadAllText(Map))!["features"]!.AsArray().Select(feature => feature!["properties"]!)
            .Where(properties => (string?)properties["kind"] == "route");
        var amount = instance["demands"]?.AsArray().Sum(demand => (double)demand!["amount"]!);
        Assert.Equal((double)result["distance"]!, routes.Sum(route => (double)route["distance"]!), 6);
        Assert.Equal(amount ?? 0, routes.Sum(route => (double?)route["load"] ?? 0), 6);
    }

    [Fact]
    public void AnInstanceWithoutLatitudesIsRefusedBeforeTheSolve()
    {
        Run("solve", Ring, "--output", Map, "--verbose").AssertRefused(Map, "lat and lon", "\"market\"");

        Assert.False(File.Exists(Map));
    }

    [Fact]
    public void APlanWithAnUnknownSiteIsRefused() =>
        Run("convert", RingOnGlobe(1, 2, 3, 4), Lap("'moon'"), "--output", Map).AssertRefused("\"moon\" is not one of the sites");

    [Fact]
    public void AMapIsNotTakenForAPlan()
    {
        var instance = RingOnGlobe(1, 2, 3, 4);
        Run("convert", instance, Lap(), "--output", Map);

        Run("check", instance, Map).AssertRefused("GeoJSON", "cannot be read as a plan");
    }

    private static void AssertJson(string expected, JsonNode? actual) =>
        Assert.Equal(JsonNode.Parse(expected)!.ToJsonString(), actual!.ToJsonString());

    /// <summary>The one-way example at these longitudes, and at latitudes from 50 up.</summary>
    private string RingOnGlobe(params double[] longitudes)
    {
        var instance = JsonNode.Parse(File.ReadAllText(Ring))!;
        foreach (var (index, site) in instance["sites"]!.AsArray().Index())
        {
            (site!["lat"], site["lon"]) = (50 + index, longitudes[index]);
        }

        return Save(instance.ToJsonString(), "globe.json");
    }
}
