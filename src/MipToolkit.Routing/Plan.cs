namespace MipToolkit.Routing;

/// <summary>
/// Anybody's answer to an instance. It holds plain ids, so that a checker can also say what is wrong with them.
/// </summary>
/// <remarks>It keeps the lists that it is given, and equality compares them by reference.</remarks>
/// <param name="Routes">The routes of all days.</param>
public sealed record Plan(IReadOnlyList<Route> Routes)
{
    /// <summary>The depots that are opened. One that has a route is open even if it is not listed.</summary>
    public IReadOnlyList<OpenDepot> Depots { get; init; } = [];

    /// <summary>In the cubes problem, the days that begin with a swap of the glass container.</summary>
    public IReadOnlyList<Day> GlassSwaps { get; init; } = [];

    /// <summary>In the cubes problem, the days that begin with a trip to the paper's treatment facility.</summary>
    public IReadOnlyList<Day> PaperTrips { get; init; } = [];

    /// <summary>The name of the instance that the plan is meant for.</summary>
    public string? InstanceName { get; init; }

    /// <summary>The cost that the plan's author claims.</summary>
    public ClaimedCost? Claim { get; init; }

    /// <summary>A plan that lists just the depots which the routes start from.</summary>
    internal static Plan OpeningDepotsOf(IReadOnlyList<Route> routes) =>
        new(routes) { Depots = [.. routes.Select(route => new OpenDepot(route.Depot)).Distinct()] };
}
