using MipToolkit.Routing;

namespace MipToolkit.Problems.Planning;

/// <summary>
/// Tells from the data how many stops routes can have. Labelling slows down with their length, while edges get stronger the
/// less the vehicle's capacity matters.
/// </summary>
internal static class RouteLengths
{
    private const int StopsOfALongRoute = 23;

    public static bool AreLong(PeriodicInstance instance) => Exceed(StopsOfALongRoute, instance);

    public static IEnumerable<Material?> MaterialsWithLongRoutes(PeriodicInstance instance) =>
        from demands in ByMaterial(instance)
        where Exceed(StopsOfALongRoute, instance, demands)
        select demands.Key;

    /// <summary>Whether every vehicle holds so many average stops, and has no duration limit.</summary>
    public static bool Exceed(int stops, PeriodicInstance instance) =>
        ByMaterial(instance).All(demands => Exceed(stops, instance, demands));

    private static bool Exceed(int stops, PeriodicInstance instance, IGrouping<Material?, Demand> demands)
    {
        var load = stops * demands.Average(LoadPerVisit);
        var fleets = instance.Fleets.Where(fleet => fleet.Material == demands.Key);
        return demands.Count() > stops && fleets.All(fleet => !fleet.HasDurationLimit && fleet.Holds(load));
    }

    private static IEnumerable<IGrouping<Material?, Demand>> ByMaterial(PeriodicInstance instance) =>
        instance.Workload.Demands.GroupBy(demand => demand.Material);

    private static double LoadPerVisit(Demand demand) => demand.Amount / demand.ScheduleSet.Schedules[0].Days.Count;
}
