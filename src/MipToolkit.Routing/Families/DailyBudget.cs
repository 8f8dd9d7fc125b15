namespace MipToolkit.Routing.Families;

/// <summary>
/// A limit that the routes of some families share on each of some days, and that the model's rows imply. It serves cuts.
/// </summary>
/// <param name="Families">All their periods lie within those days.</param>
/// <param name="Days">How many days there are.</param>
/// <param name="Limit">The most that one day's routes use together.</param>
/// <param name="IsOfTime">Whether a route uses its duration with unloading, or else its load.</param>
internal sealed record DailyBudget(IReadOnlyList<RouteFamily> Families, int Days, double Limit, bool IsOfTime);
