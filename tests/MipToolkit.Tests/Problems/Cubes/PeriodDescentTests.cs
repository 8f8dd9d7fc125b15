using MipToolkit.Problems.Cubes;
using MipToolkit.Problems.Cubes.Simulating;
using MipToolkit.Routing.Search;

namespace MipToolkit.Tests.Problems.Cubes;

/// <summary>The descent prices moves by caches and bounds. Here every move is made, and the plan is priced afresh.</summary>
public sealed class PeriodDescentTests
{
    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void NoMoveSwapOrReversalImprovesItsResult(bool futureCost) => Assert.All(Enumerable.Range(0, 6), seed =>
    {
        var plan = FirstPlan(RandomCubeRoads.Under(CubesGenerator.Generate(16, 34, 20, seed), seed), futureCost);
        var (before, trial) = (plan.Cost, new PeriodPlan(plan.Period));

        new PeriodDescent(plan).Run(Cancellation);

        Assert.True(plan.Cost < before);
        var days = Enumerable.Range(0, plan.Period.Days).ToList();
        var stops = days.SelectMany(day => plan.Route(day).ToArray().Select((stop, at) => (stop, day, entry: at + 1))).ToList();
        foreach (var (stop, day, entry) in stops)
        {
            foreach (var other in days.Where(other => other != day))
            {
                trial.CopyFrom(plan);
                trial.Remove(day, entry, 1);
                trial.InsertCheapest(stop, other);
                Assert.True(trial.Cost >= plan.Cost - 1e-5);
            }

            foreach (var other in stops.Where(other => other.day != day || other.entry > entry))
            {
                trial.CopyFrom(plan);
                if (other.day == day)
                {
                    trial.Reverse(day, entry, other.entry - entry + 1);
                }
                else
                {
                    trial.Remove(day, entry, 1);
                    trial.Remove(other.day, other.entry, 1);
                    trial.InsertCheapest(stop, other.day);
                    trial.InsertCheapest(other.stop, day);
                }

                Assert.True(trial.Cost >= plan.Cost - 1e-5);
            }
        }
    });

    private static PeriodPlan FirstPlan(CubesInstance instance, bool futureCost)
    {
        const int Artificial = 12;
        var distances = new Distances(instance.Network, Cancellation);
        var district = new District(instance, new() { FutureCost = futureCost }, distances, Cancellation);
        var beliefs = new Beliefs(district, district.Families.Select(family => family.Cubes.Sum(at => instance.Cubes[at].Fill)));
        int[] sites = [.. Enumerable.Range(0, district.Locations.Length).Where(site => beliefs.Target(site) <= Artificial)];
        var plan = new PeriodPlan(new(district, beliefs, sites, today: 1, Artificial, held: [3, 5]));
        foreach (var (stop, site) in sites.Index())
        {
            plan.InsertCheapest(stop, beliefs.Target(site) - 1);
        }

        return plan;
    }
}
