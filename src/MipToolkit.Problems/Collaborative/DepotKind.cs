using MipToolkit.Routing.Families;

namespace MipToolkit.Problems.Collaborative;

/// <summary>What fixes a depot's costs other than driving, wherever it is: a band and its vehicles.</summary>
/// <param name="Band">Its size and level.</param>
/// <param name="Types">Its vehicle type or, where that may change from day to day, all types.</param>
/// <param name="MostVolume">The most that both the band and the vehicles allow, with the checker's tolerance.</param>
internal sealed record DepotKind(VolumeBand Band, IReadOnlyList<VehicleType> Types, double MostVolume)
{
    public double LeastVolume => Math.Max(0, Band.From - Fleet.Tolerance);

    /// <summary>Changing type from day to day costs at least the cheapest.</summary>
    public double VehicleCost { get; } = Types.Min(type => type.Cost);

    public double Cost => Band.Cost + VehicleCost;

    /// <summary>Every kind that some volume fits. Kinds with the same vehicles share one list of them.</summary>
    public static IEnumerable<DepotKind> In(CollaborativeInstance instance)
    {
        var amounts = instance.Workload.Demands.Select(demand => demand.Amount).DefaultIfEmpty().ToList();
        var bands = instance.Depots.SelectMany(depot => VolumeBand.At(instance, depot)).Distinct().ToList();
        return
            from types in instance.Rules.SameVehicle
                ? instance.VehicleTypes.Select(type => (IReadOnlyList<VehicleType>)[type])
                : [instance.VehicleTypes]
            let reach = Math.Min(amounts.Sum(), amounts.Max() + MostCollected(instance, types))
            from band in bands
            let kind = new DepotKind(band, types, Math.Min(band.To, reach) + Fleet.Tolerance)
            where kind.LeastVolume <= kind.MostVolume
            select kind;
    }

    /// <summary>The most that one depot's routes can carry over the horizon.</summary>
    public static double MostCollected(CollaborativeInstance instance, IEnumerable<VehicleType> types) =>
        instance.Rules.MultipleTrips
            ? double.PositiveInfinity
            : instance.Workload.Days.Count
                * types.Max(type => (type.Capacity + Fleet.Tolerance) ?? double.PositiveInfinity);
}
