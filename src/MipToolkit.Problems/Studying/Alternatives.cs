using MipToolkit.Problems.Collaborative;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;
using Change = (string Label, MipToolkit.Problems.Studying.Relation Relation, MipToolkit.Problems.Instance Instance);

namespace MipToolkit.Problems.Studying;

/// <summary>An instance with one choice added or taken away: the collaborative paper's Tables 4, 5 and 7.</summary>
internal static class Alternatives
{
    public static IEnumerable<Change> To(Instance instance) => instance switch
    {
        CollaborativeInstance old => [.. Equipment(old), .. Schedules(old), .. Candidates(old), .. Rules(old)],
        ProdhonInstance old =>
        [
            DepotRule(old.Rules.SameDepot, old.WithRules(old.Rules with { SameDepot = !old.Rules.SameDepot })),
        ],
        _ => [],
    };

    /// <summary>Each chosen depot must open, in the chosen size if there is one. Others may open beside it.</summary>
    public static IEnumerable<Change> Fixing(CollaborativeInstance old, StudyDesign design) =>
        from chosen in design.FixedDepots.Count > 0 ? design.FixedDepots : old.Depots
        let size = design.FixedSize
        where size is null || old.SizesAt(chosen).Contains(size)
        let required = chosen with { IsRequired = true, Sizes = size is null ? chosen.Sizes : [size] }
        select Restriction(
            size is null ? $"depot at {chosen}" : $"{size} at {chosen}",
            old.With(old.Depots.Select(depot => depot == chosen ? required : depot)));

    private static Change Restriction(string label, Instance instance) => (label, Relation.Restriction, instance);

    private static Change Relaxation(string label, Instance instance) => (label, Relation.Relaxation, instance);

    private static Change DepotRule(bool holds, Instance reversed) =>
        holds ? Relaxation("sites may change depots", reversed) : Restriction("sites keep their depot", reversed);

    // A depot that cannot have the one size or type keeps those that it has.
    private static IEnumerable<Change> Equipment(CollaborativeInstance old) =>
    [
        .. from size in old.DepotSizes
           where old.DepotSizes.Count > 1
           select Restriction(
               $"only depot size {size}",
               old.With(old.Depots.Select(depot => old.SizesAt(depot).Contains(size) ? depot with { Sizes = [size] } : depot))),
        .. from type in old.VehicleTypes
           where old.VehicleTypes.Count > 1
           select Restriction(
               $"only vehicle type {type}",
               old.With(old.Depots.Select(depot =>
                   old.VehicleTypesAt(depot).Contains(type) ? depot with { VehicleTypes = [type] } : depot))),
    ];

    private static IEnumerable<Change> Schedules(CollaborativeInstance old)
    {
        var (demands, sets) = (old.Workload.Demands, old.Workload.ScheduleSets);
        if (demands.Any(demand => demand.ScheduleSet.Schedules.Count > 1))
        {
            var firsts = sets.ToDictionary(set => set, set => new ScheduleSet(set.Name, set.Schedules.Take(1)));
            yield return Restriction("only each list's first schedule", Following(set => firsts[set]));
        }

        foreach (var set in sets.Where(set => demands.Any(demand => demand.ScheduleSet != set)))
        {
            yield return ($"all sites on the schedules {set}", Relation.None, Following(_ => set));
        }

        CollaborativeInstance Following(Func<ScheduleSet, ScheduleSet> replace) => old.With(demands: demands.Select(demand =>
            new Demand(demand.Site, demand.Amount, replace(demand.ScheduleSet)) { ServiceTime = demand.ServiceTime }));
    }

    private static IEnumerable<Change> Candidates(CollaborativeInstance old)
    {
        var half = (old.Workload.Demands.Count + 1) / 2;
        foreach (var count in new[] { 2, half }.Distinct().Where(count => count >= 2 && count < old.Depots.Count))
        {
            yield return Restriction(
                FormattableString.Invariant($"only the first {count} candidates"),
                old.With(old.Depots.Where((depot, position) => position < count || depot.IsRequired)));
        }

        if (old.Outsiders().Any())
        {
            var added = old.Outsiders().Select(demand => new CollaborativeDepot(demand.Site));
            yield return Relaxation("every site a candidate", old.With(old.Depots.Concat(added)));
        }
    }

    private static IEnumerable<Change> Rules(CollaborativeInstance old)
    {
        var rules = old.Rules;
        var trips = old.WithRules(rules with { MultipleTrips = !rules.MultipleTrips });
        yield return rules.MultipleTrips ? Restriction("one trip a day", trips) : Relaxation("several trips a day", trips);
        if (old.VehicleTypes.Count > 1)
        {
            var types = old.WithRules(rules with { SameVehicle = !rules.SameVehicle });
            yield return rules.SameVehicle
                ? Relaxation("depots may change vehicles", types)
                : Restriction("depots keep their vehicle", types);
        }

        yield return DepotRule(rules.SameDepot, old.WithRules(rules with { SameDepot = !rules.SameDepot }));
    }
}
