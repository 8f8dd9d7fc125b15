using MipToolkit.Routing;
using MipToolkit.Routing.Families;

namespace MipToolkit.Tests.Routing.Families;

public sealed class DayClassesTests
{
    private static readonly int[][] ThreeApartInAWeek =
        [[1, 3, 5], [1, 3, 6], [1, 4, 6], [2, 4, 6], [2, 4, 7], [2, 5, 7], [3, 5, 7]];

    [Fact]
    public void EachOfTheLongestSchedulesHasOneVisitInEachClass()
    {
        int[][] schedules = [[1, 3, 6, 8], [2, 4, 7, 9], [3, 5, 8, 10]];

        var classes = DayClasses.Of(Following(schedules))!;

        Assert.Equal(4, classes.Count);
        Assert.All(classes, days =>
            Assert.All(schedules, visits => Assert.Single(visits, day => days.Contains(new Day(day)))));
    }

    [Fact]
    public void AWeekWithoutAdjacentVisitsHasNoClasses() => Assert.Null(DayClasses.Of(Following(ThreeApartInAWeek)));

    private static Demand[] Following(int[][] schedules) =>
        [new(new("site"), 1, new("set", schedules.Select(days => new Schedule(days))))];
}
