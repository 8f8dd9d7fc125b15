using MipToolkit.Routing;

namespace MipToolkit.Files.Reports.Plans;

/// <summary>A route with its ids looked up. What the instance does not know is left out.</summary>
/// <param name="Number">Its position in the plan, from 1, by which violations name it.</param>
/// <param name="Route">The route as the plan states it.</param>
/// <param name="Path">The sites that it passes, with the depot at both ends.</param>
/// <param name="Pickups">What it collects.</param>
/// <param name="Distance">The length of the path.</param>
internal sealed record Tour(int Number, Route Route, IReadOnlyList<Site> Path, IReadOnlyList<Pickup> Pickups, double Distance)
{
    public int Day => Route.Day.Number;

    public string Stops => string.Join(" → ", Route.Stops);
}
