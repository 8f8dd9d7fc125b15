using System.Collections.Concurrent;
using MipToolkit.Problems;
using MipToolkit.Routing;

namespace MipToolkit.Tests.Problems.Oracles;

/// <summary>Tiny instances whose four days are interchangeable, but for one flaw in the schedules of one demand.</summary>
internal static class AlmostSymmetric
{
    public static readonly string[] Problems = ["prodhon", "selective", "multiproduct"];
    public static readonly string[] Flaws = ["none", "a schedule less", "a schedule more", "a share", "a fixed day"];

    private const int Days = 4;
    private const int MostScheduleChoices = 100;

    // With all days alike, as a ring, and as two pairs of twins.
    private static readonly int[][][][] Designs =
    [
        [[[1], [2], [3], [4]], [[1, 2, 3], [1, 2, 4], [1, 3, 4], [2, 3, 4]], [[1, 2, 3, 4]]],
        [[[1], [2], [3], [4]], [[1, 2], [2, 3], [3, 4], [1, 4]], [[1, 3], [2, 4]]],
        [[[1, 3], [2, 4]], [[1], [3]], [[2], [4]]],
    ];

    private static readonly ConcurrentDictionary<(string, string, int), Lazy<(PeriodicInstance, Priced)>> Cases = [];

    /// <summary>A feasible instance with its optimum by brute force.</summary>
    public static (PeriodicInstance Instance, Priced Best) Case(string problem, string flaw, int seed) =>
        Cases.GetOrAdd((problem, flaw, seed), _ => new(() => Find(TinyProblem.All[problem], flaw, new(seed)))).Value;

    private static (PeriodicInstance, Priced) Find(TinyProblem problem, string flaw, Random random)
    {
        while (true)
        {
            var tiny = (PeriodicInstance)problem.Case(random.Next(TinyProblem.DefaultSeeds)).Instance;
            var workload = Rescheduled(tiny.Workload, flaw, random);
            var isSuitable = workload.Demands.Count >= 3 && TinyWorkloads.ScheduleChoices(workload) <= MostScheduleChoices;
            var instance = tiny.WithWorkload(workload);
            if (isSuitable && problem.BruteForce(instance) is { IsPossible: true } best)
            {
                return (instance, best);
            }
        }
    }

    private static Workload Rescheduled(Workload workload, string flaw, Random random)
    {
        ScheduleSet[] sets = [.. random.OneOf(Designs)
            .Select((schedules, number) => new ScheduleSet($"set {number}", schedules.Select(days => new Schedule(days))))];
        var flawed = random.Next(workload.Demands.Count);
        return new(Days, workload.Network, [.. workload.Demands.Select((old, position) =>
        {
            var set = position == flawed ? new("flawed", With(flaw, sets[random.Next(2)], random)) : random.OneOf(sets);
            return new Demand(old.Site, old.Amount, set) { Material = old.Material, ServiceTime = old.ServiceTime };
        })]);
    }

    private static IEnumerable<Schedule> With(string flaw, ScheduleSet set, Random random) => flaw switch
    {
        "a schedule less" => random.Some(set.Schedules, set.Schedules.Count - 1),
        "a schedule more" => set.Schedules.Append(new([random.Next(1, Days), Days])),
        "a share" => random.Some<Schedule>([new([1, 3]), new([2, 4], [1, random.OneOf(0.2, 1.01, 5)])], 2),
        "a fixed day" => [random.OneOf(set.Schedules)],
        _ => set.Schedules,
    };
}
