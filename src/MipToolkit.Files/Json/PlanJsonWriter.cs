using MipToolkit.Routing;

namespace MipToolkit.Files.Json;

/// <summary>A plan and its parts as JSON.</summary>
internal static class PlanJsonWriter
{
    public static JsonOutput Write(Plan plan) => new()
    {
        { FormatVersion.Field, FormatVersion.Current },
        { "instance", plan.InstanceName, null },
        { "objective", plan.Claim, null },
        { "depots", plan.Depots.Count == 0 ? null : plan.Depots.Select(Write), null },
        { "routes", plan.Routes.Select(Write) },
        WriteTreatments(plan),
    };

    public static JsonOutput WriteTreatments(Plan plan) => new()
    {
        { "glassSwaps", plan.GlassSwaps.Count == 0 ? null : plan.GlassSwaps.Select(day => day.Number), null },
        { "paperTrips", plan.PaperTrips.Count == 0 ? null : plan.PaperTrips.Select(day => day.Number), null },
    };

    public static JsonOutput Write(OpenDepot depot) => new()
    {
        { "site", depot.Site },
        { "size", depot.Size, null },
        { "vehicle", depot.Vehicle, null },
    };

    public static JsonOutput Write(Route route) => new()
    {
        { "day", route.Day.Number },
        { "depot", route.Depot },
        { "material", route.Material, null },
        { "vehicle", route.Vehicle, null },
        { "stops", route.Stops },
    };
}
