using MipToolkit.Routing;

namespace MipToolkit.Files.Json;

/// <summary>Reads a plan, or the plan in the result of a solve, from JSON.</summary>
internal static class PlanJsonReader
{
    public static Plan Read(JsonInput root)
    {
        FormatVersion.RefuseUnknown(root);
        if (root.Optional("routes") is null && root.Optional("sites") is not null)
        {
            throw root.Error(PlanFile.NotAPlan);
        }

        if (root.Optional("routes") is null && root.Optional("features") is not null)
        {
            throw root.Error("this is a map in GeoJSON, which cannot be read as a plan");
        }

        string[] names = [.. root.Fields.Select(field => field.Name)];
        if (names.Length > 0 && !names.Intersect(PlanFile.Fields).Any() && Spelling.Nearest("routes", names) is null)
        {
            throw root.Error(PlanFile.Unrecognised);
        }

        root.Only(PlanFile.Fields);
        if (root.Optional("routes") is null && root.Optional("status") is { } status)
        {
            throw status.Error($"this result is \"{status.Text()}\" and holds no plan");
        }

        return new(root.Required("routes").List(ReadRoute))
        {
            Depots = root.Optional("depots")?.List(ReadDepot) ?? [],
            GlassSwaps = root.Optional("glassSwaps")?.List(day => new Day(day.Integer())) ?? [],
            PaperTrips = root.Optional("paperTrips")?.List(day => new Day(day.Integer())) ?? [],
            InstanceName = root.Optional("instance")?.Text(),
            Claim = root.Optional("objective") is { } claim ? ReadClaim(claim) : null,
        };
    }

    private static ClaimedCost ReadClaim(JsonInput claim) =>
        ClaimedCost.Parse(claim.Digits()) ?? throw claim.Error($"must be a finite number, but is {claim.Digits()}");

    private static OpenDepot ReadDepot(JsonInput depot) =>
        new(depot.Only("site", "size", "vehicle").Required("site").Text())
        {
            Size = depot.Optional("size")?.Text(),
            Vehicle = depot.Optional("vehicle")?.Text(),
        };

    private static Route ReadRoute(JsonInput route)
    {
        route.Only("day", "depot", "material", "vehicle", "stops");
        return new(
            new Day(route.Required("day").Integer()),
            route.Required("depot").Text(),
            route.Required("stops").List(stop => stop.Text()))
        {
            Material = route.Optional("material")?.Text(),
            Vehicle = route.Optional("vehicle")?.Text(),
        };
    }
}
