using MipToolkit.Routing;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Search;

namespace MipToolkit.Problems.Collaborative;

/// <summary>
/// The collaborative problem for the search. A depot that keeps its vehicle is a base for each type, so changing the
/// type is swapping a depot. Size and level are no decisions: a volume always takes the cheapest.
/// </summary>
internal static class CollaborativeSearchRules
{
    public static SearchRules For(CollaborativeInstance instance)
    {
        var (rules, days) = (instance.Rules, instance.Workload.Days.Count);
        var types = instance.VehicleTypes.ToDictionary(type => type.Id);
        var fleets = instance.Fleets.ToLookup(fleet => fleet.Depot);
        BaseRules[] bases =
        [
            .. from depot in instance.Depots
               let atDepot = fleets[depot.Site]
               from chosen in rules.SameVehicle ? atDepot.Select(fleet => new[] { fleet }) : [[.. atDepot]]
               select BaseFor(instance, depot, chosen, chosen.Min(CostOf)),
        ];
        return new(instance.Workload, bases, (fleet, day) => new(fleet, day)
        {
            Routes = fleet.MaxRoutesADay,
            CostIfUsed = rules.SameVehicle ? 0 : (CostOf(fleet) - fleets[fleet.Depot].Min(CostOf)) / days,
        })
        {
            KeepsDepot = rules.SameDepot,
            OneFleetADay = !rules.SameVehicle,
            RewardsVolume = true,
        };

        double CostOf(Fleet fleet) => types[fleet.Vehicle!].Cost;
    }

    private static BaseRules BaseFor(
        CollaborativeInstance instance, CollaborativeDepot depot, Fleet[] fleets, double vehicleCost)
    {
        VolumeBand[] bands = [.. VolumeBand.At(instance, depot).OrderBy(band => band.Cost)];
        var largest = bands.MaxBy(band => band.To)!;
        var own = instance.Workload.Demands.SingleOrDefault(demand => demand.Site == depot.Site);
        var ownAmount = own?.Amount ?? 0;
        return new(
            depot.Site,
            fleets,
            (load, _) => new(BandFor(load).Cost + vehicleCost, DepotLoad: Charge.Over(ownAmount + load, largest.To)))
        {
            HostsOwnDemand = true,

            // A depot with no demand of its own whose lowest level earns more than it costs pays even when empty.
            IsAlwaysOpen = depot.IsRequired || (own is null && BandFor(0).Cost + vehicleCost < 0),
            Describe = load => new OpenDepot(depot.Site.Id)
            {
                Size = BandFor(load).Size.Id,
                Vehicle = instance.Rules.SameVehicle ? fleets[0].Vehicle : null,
            },
        };

        VolumeBand BandFor(double load)
        {
            foreach (var band in bands)
            {
                if (band.Contains(ownAmount + load))
                {
                    return band;
                }
            }

            return largest;
        }
    }
}
