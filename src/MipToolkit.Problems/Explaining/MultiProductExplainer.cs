using MipToolkit.Problems.MultiProduct;
using MipToolkit.Routing;
using static MipToolkit.Problems.Explaining.Words;

namespace MipToolkit.Problems.Explaining;

/// <summary>Why a multi-product instance has no plan.</summary>
internal sealed class MultiProductExplainer(MultiProductInstance instance)
    : PeriodicExplainer<MultiProductInstance>(instance)
{
    private readonly List<MultiProductVehicle> _driving =
        [.. instance.Vehicles.Where(vehicle => vehicle.MaxTrips != 0)];

    protected override double TimePerTrip => Instance.Times.UnloadTime;

    protected override IEnumerable<Limit<MultiProductInstance>?> OwnLimits =>
    [
        Limits.Of(
            "the vehicles' capacity",
            Instance.Vehicles.SelectMany(vehicle => vehicle.Capacity.Values).Cast<double?>(),
            Lifting(old => old with { Capacity = new Dictionary<Material, double>() })),
        OfVehicles("maxTrips", vehicle => vehicle.MaxTrips, old => old with { MaxTrips = null }),
        OfVehicles("maxTripDuration", vehicle => vehicle.MaxTripDuration, old => old with { MaxTripDuration = null }),
        OfVehicles("maxDayDuration", vehicle => vehicle.MaxDayDuration, old => old with { MaxDayDuration = null }),
    ];

    protected override IEnumerable<DailyRoom> RoomsFor(Material? material) =>
    [
        new(
            _driving.Sum(vehicle => DailyRoom.Carried(Trips(vehicle), Capacity(vehicle, material!))),
            "all trips that the vehicles may make carry"),
    ];

    /// <summary>Materials travel apart, but share the vehicles' trips and time.</summary>
    protected override IEnumerable<string> OwnCauses()
    {
        var tripsOf = (
            from demands in Driven.GroupBy(demand => demand.Material!)
            let capacity = _driving.Max(vehicle => Capacity(vehicle, demands.Key))
            where capacity > 0
            from burden in Burden.Of(demands)
            select (burden.Day, Material: demands.Key, Trips: Math.Max(1, Excess.FewestTrips(burden.Load, capacity))))
            .ToLookup(part => part.Day, part => (part.Material, part.Trips));
        return Burden.Causes(Driven, burden => TooManyTrips(burden, [.. tripsOf[burden.Day]]))
            .Concat(Burden.Causes(Driven, burden => TooLong(burden, tripsOf[burden.Day].Sum(part => part.Trips))));
    }

    private static double Trips(MultiProductVehicle vehicle) => vehicle.MaxTrips ?? double.PositiveInfinity;

    private static double Capacity(MultiProductVehicle vehicle, Material material) =>
        vehicle.Capacity.GetValueOrDefault(material, double.PositiveInfinity);

    private static Func<MultiProductInstance, MultiProductInstance> Lifting(
        Func<MultiProductVehicle, MultiProductVehicle> lift) =>
        old => new(old.Name, old.Workload, old.Materials, old.Depots, old.Vehicles.Select(lift), old.Times);

    private Limit<MultiProductInstance>? OfVehicles(
        string field, Func<MultiProductVehicle, double?> value, Func<MultiProductVehicle, MultiProductVehicle> lift) =>
        Limits.Of($"the vehicles' {field}", Instance.Vehicles.Select(value), Lifting(lift));

    // With one material, its load has said it all.
    private (double, string)? TooManyTrips(Burden burden, List<(Material Material, double Trips)> parts)
    {
        var (trips, daily) = (parts.Sum(part => part.Trips), _driving.Sum(Trips));
        if (parts.Count < 2 || trips <= burden.Days * daily)
        {
            return null;
        }

        var shares = List([.. parts.Select(part => $"{Number(part.Trips)} for \"{part.Material}\"")]);
        return (
            trips,
            $"{burden.When}, the materials need {Number(trips)} trips or more ({shares}), "
            + $"and the vehicles may make {burden.Total(daily)}.");
    }

    private (double, string)? TooLong(Burden burden, double trips)
    {
        var time = burden.ServiceTime + (trips * TimePerTrip);
        var daily = _driving.Sum(vehicle => Math.Min(
            vehicle.MaxDayDuration ?? double.PositiveInfinity,
            DailyRoom.Carried(Trips(vehicle), vehicle.MaxTripDuration)));
        return Excess.IsCertain(time, burden.Days * daily, burden.MostRoutes)
            ? (time,
                $"{burden.When}, service and unloading alone take {Above(time, burden.Days * daily)} or more, "
                + $"and the vehicles may work for {burden.Total(daily)}.")
            : null;
    }
}
