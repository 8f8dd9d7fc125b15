using MipToolkit.Problems;
using MipToolkit.Routing;
using MipToolkit.Routing.Bounds;
using MipToolkit.Tests.Problems.Oracles;

namespace MipToolkit.Tests.Routing.Bounds;

public sealed class BusiestDayTests
{
    [Fact]
    public void NoChoiceOfSchedulesHasALighterBusiestDay() => Assert.All(TinyProblem.Seeds, seed =>
    {
        var demands = ((PeriodicInstance)TinyProblem.All["prodhon"].Case(seed).Instance).Workload.Demands;
        var lightest = Every.Pick(demands.Select(Pickup.Options)).Min(choice => choice
            .SelectMany(pickups => pickups)
            .GroupBy(pickup => pickup.Day, (_, pickups) => pickups.Sum(pickup => pickup.Load))
            .DefaultIfEmpty()
            .Max());

        Assert.InRange(BusiestDay.LeastLoadOf(demands), 0, lightest);
    });

    // The average day has 10, but 24 must go on two of the days.
    [Fact]
    public void ItSeesTheDaysThatSchedulesCrowd()
    {
        Demand[] demands =
        [
            new(new("early"), 24, new("early", [new([1]), new([2])])),
            new(new("any"), 6, new("any", [new([1]), new([2]), new([3])])),
        ];

        Assert.InRange(BusiestDay.LeastLoadOf(demands), 11.9, 12);
    }
}
