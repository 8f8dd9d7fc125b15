using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;
using static MipToolkit.Problems.Explaining.Words;

namespace MipToolkit.Problems.Explaining;

/// <summary>Why an instance of Prodhon's problem has no plan.</summary>
internal sealed class ProdhonExplainer(ProdhonInstance instance) : PeriodicExplainer<ProdhonInstance>(instance)
{
    protected override IEnumerable<Limit<ProdhonInstance>?> OwnLimits =>
    [
        OfVehicle("the vehicle's capacity", Vehicle.Capacity, old => old with { Capacity = null }),
        OfVehicle("the vehicle's count", Vehicle.Count, old => old with { Count = null }),
        OfVehicle("the vehicle's maxDuration", Vehicle.MaxDuration, old => old with { MaxDuration = null }),
        .. Limits.OfDepots<ProdhonInstance>(
            Instance.Depots,
            (old, lift) => new(old.Name, old.Workload, old.Depots.Select(lift), old.Vehicle, old.Rules)),
        Limits.SameDepot<ProdhonInstance>(
            Instance.Rules.SameDepot && Instance.Depots.Count > 1,
            old => old.WithRules(old.Rules with { SameDepot = false })),
    ];

    private ProdhonVehicle Vehicle => Instance.Vehicle;

    private double RoutesADay =>
        Math.Min(Instance.Depots.Sum(DailyRoom.Routes), Vehicle.Count ?? double.PositiveInfinity);

    protected override IEnumerable<DailyRoom> RoomsFor(Material? material) =>
        [DailyRoom.OfRoutes(RoutesADay, Vehicle.Capacity), .. DailyRoom.Of(Instance.Depots, Vehicle.Capacity)];

    protected override double LargestDepot(Material? material) => Instance.Depots.Max(DailyRoom.Taken);

    protected override IEnumerable<string> OwnCauses()
    {
        var daily = DailyRoom.Carried(RoutesADay, Vehicle.MaxDuration);
        return Burden.Causes(Driven, burden =>
            Excess.IsCertain(burden.ServiceTime, burden.Days * daily, burden.MostRoutes)
                ? (burden.ServiceTime,
                    $"{burden.When}, the service times alone add up to "
                    + $"{Above(burden.ServiceTime, burden.Days * daily)} or more, and the routes of "
                    + $"{Count(RoutesADay, "vehicle")} may last {burden.Total(daily)}.")
                : null);
    }

    private static Limit<ProdhonInstance>? OfVehicle(
        string name, double? value, Func<ProdhonVehicle, ProdhonVehicle> lift) =>
        Limits.Of<ProdhonInstance>(
            name, [value], old => new(old.Name, old.Workload, old.Depots, lift(old.Vehicle), old.Rules));
}
