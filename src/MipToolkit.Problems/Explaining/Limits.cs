namespace MipToolkit.Problems.Explaining;

/// <summary>Finds which limits stand between an instance and a plan.</summary>
internal static class Limits
{
    /// <summary>The limit with the range of its values, or null where all are left out.</summary>
    public static Limit<T>? Of<T>(string name, IEnumerable<double?> values, Func<T, T> lift)
        where T : Instance =>
        values.OfType<double>().Distinct().Order().Select(Words.Number).ToList() switch
        {
            [] => null,
            [var only] => new($"{name} ({only})", lift),
            var all => new($"{name} ({all[0]} to {all[^1]})", lift),
        };

    /// <param name="depots">The instance's depots.</param>
    /// <param name="change">Gives an instance with each of its depots changed.</param>
    public static IEnumerable<Limit<T>?> OfDepots<T>(IReadOnlyList<Depot> depots, Func<T, Func<Depot, Depot>, T> change)
        where T : Instance =>
    [
        Of<T>(
            "the depots' capacity",
            depots.Select(depot => depot.Capacity),
            old => change(old, depot => depot with { Capacity = null })),
        Of<T>(
            "the depots' maxVehicles",
            depots.Select(depot => (double?)depot.MaxVehicles),
            old => change(old, depot => depot with { MaxVehicles = null })),
    ];

    public static Limit<T>? SameDepot<T>(bool applies, Func<T, T> lift)
        where T : Instance => applies ? new("the rule that a site keeps one depot", lift) : null;

    /// <summary>Names each limit whose lifting alone gives a plan or, failing that, a few that do together.</summary>
    public static IEnumerable<string> ToLift<T>(T instance, IReadOnlyList<Limit<T>> limits, Inquiry inquiry)
        where T : Instance
    {
        List<string> enough = [.. limits.Where(limit => HasPlanWithout([limit])).Select(limit => limit.Name)];
        if (enough.Count > 0)
        {
            yield return enough is [var only]
                ? $"There is a plan if {only} is lifted."
                : $"There is a plan if any one of these is lifted: {Words.List(enough, "or")}.";
        }
        else if (limits.Count > 1 && HasPlanWithout(limits))
        {
            var lifted = limits;
            foreach (var limit in limits)
            {
                List<Limit<T>> others = [.. lifted.Except([limit])];
                lifted = others.Count > 1 && HasPlanWithout(others) ? others : lifted;
            }

            var names = Words.List([.. lifted.Select(limit => limit.Name)]);
            yield return $"There is a plan if {names} are lifted together.";
        }

        bool HasPlanWithout(IEnumerable<Limit<T>> chosen) =>
            inquiry.HasPlan(() => chosen.Aggregate(instance, (changed, limit) => limit.Lift(changed))) == true;
    }
}
