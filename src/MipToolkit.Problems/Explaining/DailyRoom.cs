namespace MipToolkit.Problems.Explaining;

/// <summary>The most of one material that can be collected in a day, by one kind of limit.</summary>
/// <param name="Load">The most load, which may be infinite.</param>
/// <param name="Holder">The subject and verb that the load completes, such as "all depots together take".</param>
internal sealed record DailyRoom(double Load, string Holder)
{
    /// <summary>The room in a number of routes a day, which may be infinite, of one vehicle.</summary>
    public static DailyRoom OfRoutes(double routes, double? capacity) => new(
        Carried(routes, capacity),
        $"{Words.Count(routes, "vehicle")} with a capacity of {Words.Number(capacity ?? 0)} can carry");

    /// <summary>By the depots' capacities, by their vehicles, and by the tighter of the two at each depot.</summary>
    public static IEnumerable<DailyRoom> Of(IReadOnlyList<Depot> depots, double? capacity) =>
    [
        new(depots.Sum(Taken), depots is [var only] ? $"the depot \"{only}\" takes" : "all depots together take"),
        OfRoutes(depots.Sum(Routes), capacity),
        new(
            depots.Sum(depot => Math.Min(Taken(depot), Carried(Routes(depot), capacity))),
            "the depots, each within its capacity and that of its vehicles, take"),
    ];

    public static double Routes(Depot depot) => depot.MaxVehicles ?? double.PositiveInfinity;

    public static double Taken(Depot depot) => depot.Capacity ?? double.PositiveInfinity;

    /// <summary>Infinite where either is no limit, unless there is no route at all.</summary>
    public static double Carried(double routes, double? capacity) =>
        routes == 0 ? 0 : double.IsFinite(routes) && capacity is { } each ? routes * each : double.PositiveInfinity;
}
