using MipToolkit.Routing;

namespace MipToolkit.Problems.Checking;

/// <summary>The part of a plan that a violation concerns.</summary>
internal readonly record struct Place(Day? Day = null, int? Route = null, string? Site = null)
{
    /// <summary>The material or vehicle, where a depot has a daily limit for each.</summary>
    public string? Part { get; init; }
}
