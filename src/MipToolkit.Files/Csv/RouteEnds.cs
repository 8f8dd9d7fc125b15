using MipToolkit.Problems;
using MipToolkit.Problems.Collaborative;
using MipToolkit.Problems.Cubes;

namespace MipToolkit.Files.Csv;

/// <summary>Tells a route's departure and return from visits to a demand at its depot.</summary>
internal sealed class RouteEnds(Instance? instance)
{
    // A collaborative depot keeps its own amount, so it is never a stop.
    private readonly HashSet<string>? _visitable = instance switch
    {
        CollaborativeInstance => [],
        PeriodicInstance periodic => [.. periodic.Workload.Demands.Select(demand => demand.Site.Id)],
        CubesInstance cubes => [.. cubes.Cubes.Select(cube => cube.Id)],
        _ => null,
    };

    /// <summary>Drops the depot at both ends, or at one end where it cannot be a visit.</summary>
    public string[] Trim(string[] sites, string depot) => sites switch
    {
        [var first, .. var stops, var last] when first == depot && last == depot => stops,
        _ when _visitable?.Contains(depot) != false => sites,
        [var first, .. var stops] when first == depot => stops,
        [.. var stops, var last] when last == depot => stops,
        _ => sites,
    };
}
