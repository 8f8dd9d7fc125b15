using MipToolkit.Problems.Selective;
using MipToolkit.Routing;

namespace MipToolkit.Problems.Explaining;

/// <summary>Why a selective instance has no plan.</summary>
internal sealed class SelectiveExplainer(SelectiveInstance instance) : PeriodicExplainer<SelectiveInstance>(instance)
{
    protected override IEnumerable<Limit<SelectiveInstance>?> OwnLimits =>
    [
        Limits.Of<SelectiveInstance>(
            "the vehicle's capacity",
            [Instance.Vehicle.Capacity],
            old => new(old.Name, old.Workload, old.Materials, old.Depots, old.Vehicle with { Capacity = null })),
        .. Limits.OfDepots<SelectiveInstance>(
            Instance.Depots,
            (old, lift) => new(old.Name, old.Workload, old.Materials, old.Depots.Select(lift), old.Vehicle)),
    ];

    protected override IEnumerable<DailyRoom> RoomsFor(Material? material) =>
        DailyRoom.Of(DepotsFor(material), Instance.Vehicle.Capacity);

    protected override double LargestDepot(Material? material) => DepotsFor(material).Max(DailyRoom.Taken);

    /// <summary>The depots with the capacity that they keep for a material.</summary>
    private List<Depot> DepotsFor(Material? material)
    {
        var share = Instance.Materials.Single(entry => entry.Material == material).DepotShare;
        return [.. Instance.Depots.Select(depot => depot with { Capacity = depot.Capacity * share })];
    }
}
