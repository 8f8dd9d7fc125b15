namespace MipToolkit.Routing;

/// <summary>A trip from a depot along some stops and back.</summary>
/// <param name="Day">The day it is driven.</param>
/// <param name="Depot">The id of the depot's site.</param>
/// <param name="Stops">The ids of the sites visited or cubes emptied, in order, without the depot at either end.</param>
public sealed record Route(Day Day, string Depot, IReadOnlyList<string> Stops)
{
    /// <summary>The id of the material carried, where the problem has materials.</summary>
    public string? Material { get; init; }

    /// <summary>The id of the vehicle or vehicle type, where the problem has them.</summary>
    public string? Vehicle { get; init; }
}
