using MipToolkit.Routing;

namespace MipToolkit.Files.Reports.Plans;

/// <summary>Something that routes collect: a demand or a cube.</summary>
/// <param name="Id">What a route calls its stop.</param>
/// <param name="Site">Where it is.</param>
/// <param name="Material">Null in a problem that has none.</param>
/// <param name="Amount">What arises there over the whole horizon.</param>
internal sealed record Pickup(string Id, Site Site, string? Material, double Amount);
