using MipToolkit.Files;
using MipToolkit.Problems;
using MipToolkit.Routing;
using MipToolkit.Routing.Families;
using MipToolkit.Tests.Problems.Oracles;

namespace MipToolkit.Tests.Routing.Families;

public sealed class DaySymmetryTests
{
    public static TheoryData<string> Flaws => [.. AlmostSymmetric.Flaws];

    [Theory]
    [MemberData(nameof(Flaws))]
    public void ItFindsTheRenamingsThatTryingAllFinds(string flaw) => Assert.All(Enumerable.Range(0, 10), seed =>
    {
        var workload = AlmostSymmetric.Case("prodhon", flaw, seed).Instance.Workload;
        Day[] days = [.. Calendar.VisitDays(workload.Demands)];
        var expected = Every.Order(days)
            .Where(images => workload.Demands.All(demand => Options(demand, days).SetEquals(Options(demand, images))))
            .Select(images => string.Join(' ', images));

        Assert.Equal(expected.Order(), GroupOf(workload).Order());

        HashSet<string> Options(Demand demand, Day[] images) =>
        [
            .. demand.ScheduleSet.Schedules.Select(schedule => string.Concat(
                schedule.Split(1).Select(visit => (images[Array.IndexOf(days, visit.Day)].Number, visit.Load)).Order())),
        ];
    });

    [Theory]
    [InlineData("p14", 8)]
    [InlineData("pr07", 12)]
    [InlineData("p24", 48)]
    public void CordeausFilesHaveTheirKnownSymmetries(string file, int renamings)
    {
        var workload = ((PeriodicInstance)InstanceFile.Read(Folders.InShared($"data/cordeau-pvrp/{file}"))).Workload;

        Assert.Equal(renamings, GroupOf(workload).Count);
        Assert.Single(new DaySymmetry(workload).Orbits);
    }

    // All products of the renamings, each as the images of the days in order.
    private static HashSet<string> GroupOf(Workload workload)
    {
        var (generators, group) = (new DaySymmetry(workload).Permutations, new HashSet<string>());
        for (var reached = new Queue<Day[]>([[.. Calendar.VisitDays(workload.Demands)]]); reached.TryDequeue(out var days);)
        {
            foreach (var generator in group.Add(string.Join(' ', days)) ? generators : [])
            {
                reached.Enqueue(Array.ConvertAll(days, day => generator[day]));
            }
        }

        return group;
    }
}
