using MipToolkit.Problems.Collaborative;
using MipToolkit.Routing;

namespace MipToolkit.Problems.Studying;

internal static class CollaborativeChanges
{
    /// <summary>The same instance, but for the parts that are given.</summary>
    public static CollaborativeInstance With(
        this CollaborativeInstance old,
        IEnumerable<CollaborativeDepot>? depots = null,
        IEnumerable<DepotSize>? sizes = null,
        IEnumerable<Demand>? demands = null) => new(
        old.Name,
        demands is null ? old.Workload : new(old.Workload.Days.Count, old.Roads, demands),
        depots ?? old.Depots,
        sizes ?? old.DepotSizes,
        old.VehicleTypes,
        old.Levels,
        old.Rules);

    /// <summary>The demands whose sites cannot become depots.</summary>
    public static IEnumerable<Demand> Outsiders(this CollaborativeInstance instance) =>
        instance.Workload.Demands.ExceptBy(instance.Depots.Select(depot => depot.Site), demand => demand.Site);
}
