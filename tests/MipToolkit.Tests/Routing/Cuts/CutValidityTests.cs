using MipToolkit.Problems;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;
using MipToolkit.Routing.Cuts;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing.MasterProblem;
using MipToolkit.Routing.Pricing.Separation;
using MipToolkit.Tests.Problems.Oracles;

namespace MipToolkit.Tests.Routing.Cuts;

/// <summary>Every cut that separation could find, against plans that the checker accepts.</summary>
public sealed class CutValidityTests
{
    public static TheoryData<string> Problems => [.. TinyProblem.All.Keys];

    [Theory]
    [MemberData(nameof(Problems))]
    public void NoCutRemovesAFeasiblePlan(string problem)
    {
        var slacks =
            from seed in TinyProblem.Seeds
            let instance = (PeriodicInstance)TinyProblem.All[problem].Case(seed).Instance
            from routes in FeasiblePlans(instance, TinyProblem.All[problem].Case(seed).Best)
            from calendar in new[] { Calendar.Daily, InOrbits, Calendar.AsOnePeriod }
            from visits in VisitGroup.Of(instance.BuildRoutingModel(calendar(instance.Workload)))
            from slack in Slacks(visits, routes)
            select slack;

        Assert.Equal(0, slacks.Min());
    }

    [Fact]
    public void RoutesAreRoundedUpInEachDayClass()
    {
        // Each of the two visits to the pair collects 12, which takes two vehicles of 10. In all, 24 would fit three.
        var twice = new ScheduleSet("twice", [new([1, 3]), new([2, 4])]);
        Demand[] demands = [new(new("A"), 12, twice), new(new("B"), 12, twice)];

        var needs = new VisitNeeds(demands, new(Calendar.VisitDays(demands)), capacity: 10, _ => false);

        Assert.Equal(4, needs.LeastEntries([0, 1]));
    }

    [Fact]
    public void TwoDemandsMayNeedMoreDaysThanEitherHasVisits()
    {
        Demand[] demands =
        [
            new(new("A"), 1, new("twice", [new([1, 4]), new([2, 5]), new([3, 6])])),
            new(new("B"), 1, new("thrice", [new([1, 3, 5]), new([2, 4, 6])])),
        ];

        var needs = new VisitNeeds(demands, new(Calendar.VisitDays(demands)), capacity: 10, _ => false);

        Assert.Equal(4, needs.LeastEntries([0, 1]));
    }

    [Fact]
    public void ARankOneLimitIsTheMostThatAnySchedulesAllow() => Assert.All(TinyProblem.Seeds, seed =>
    {
        var instance = (PeriodicInstance)TinyProblem.All["prodhon"].Case(seed).Instance;
        var cuts =
            from visits in VisitGroup.Of(instance.BuildRoutingModel(Calendar.Daily(instance.Workload)))
            let limits = new RankOneLimits(visits)
            from nodes in Every.Subset([.. Enumerable.Range(0, visits.Graph.Size)]).Where(nodes => nodes.Length > 1)
            from denominator in Enumerable.Range(2, 3)
            let numerators = Array.ConvertAll(nodes, node => 1 + (node % (denominator - 1)))
            let most = Every.Pick(nodes.Select(node => visits.Graph.Demands[node].ScheduleSet.Schedules)).Max(schedules =>
                visits.Days.Days.Sum(day =>
                    numerators.Where((_, place) => schedules[place].Days.Contains(day)).Sum() / denominator))
            select (Expected: most, Actual: limits.Of(nodes, numerators, denominator));

        Assert.All(cuts, cut => Assert.Equal(cut.Expected, cut.Actual));
    });

    [Fact]
    public void NoLoadCutRemovesRoutesThatTheDepotHolds()
    {
        const int Limit = 41;
        var slacks =
            from unit in Enumerable.Range(10, 300).Select(tenths => tenths / 9.7)
            let cut = new KnapsackRow(new(0), new([], Days: 1, Limit, IsOfTime: false), unit)
            from first in Enumerable.Range(0, Limit + 1)
            from second in Enumerable.Range(0, Limit + 1 - first)
            select cut.Upper - cut.CoefficientOf(first) - cut.CoefficientOf(second) - cut.CoefficientOf(Limit - first - second);

        Assert.Equal(0, slacks.Min(), 1e-9);
    }

    private static Calendar InOrbits(Workload workload) => new(workload, new DaySymmetry(workload).Orbits);

    private static IEnumerable<IReadOnlyList<Route>> FeasiblePlans(PeriodicInstance instance, Priced best) =>
        Enumerable.Range(0, best.IsPossible ? 3 : 0)
            .Select(seed => Planner.Search(instance, new() { Iterations = 1, Seed = seed }).Plan?.Routes)
            .OfType<IReadOnlyList<Route>>()
            .Concat(best.IsPossible ? [best.Routes] : []);

    private static IEnumerable<double> Slacks(VisitGroup group, IReadOnlyList<Route> routes)
    {
        var (demands, limits) = (group.Graph.Demands, new RankOneLimits(group));
        var paths = routes
            .Where(route => (route.Material ?? demands[0].Material?.Id) == demands[0].Material?.Id
                && group.Families.Any(family => family.Period.Contains(route.Day)))
            .Select(route => route.Stops.Select(id => demands.Index().Single(node => node.Item.Site.Id == id).Index))
            .ToList();
        for (var bits = 1; bits < 1 << demands.Count; bits++)
        {
            int[] set = [.. Enumerable.Range(0, demands.Count).Where(node => (bits >> node) % 2 == 1)];
            var legs = paths.SelectMany(path => path.Prepend(-1).Zip(path));
            yield return legs.Count(leg => !set.Contains(leg.First) && set.Contains(leg.Second))
                - group.Needs.LeastEntries(set);
            if (set.Length is >= 3 and <= 5)
            {
                int[] ones = [.. set.Select(_ => 1)];
                yield return limits.Of(set, ones, 2) - paths.Sum(path => path.Count(set.Contains) / 2);
                yield return limits.Of(set, [2, .. ones[1..]], 3)
                    - paths.Sum(path => (path.Count(set.Contains) + path.Count(node => node == set[0])) / 3);
            }
        }
    }
}
