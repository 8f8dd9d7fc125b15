using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Cubes;
using MipToolkit.Problems.Cubes.Simulating;
using MipToolkit.Routing;
using MipToolkit.Routing.Search;

namespace MipToolkit.Tests.Problems.Cubes;

public sealed class SimulationTests
{
    private static readonly CubesInstance Town = CubesGenerator.Generate(sites: 12, cubes: 36, days: 80, seed: 1);

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(0.05, 0.5, false)]
    [InlineData(1, 1, true)]
    public void MaterialIsConserved(double deviation, double lambda, bool offloadGlass)
    {
        var runs = Simulate(Town, new() { Deviation = deviation, Lambda = lambda, OffloadGlass = offloadGlass }, replications: 6);

        Assert.All(runs.Select(run => run.Measures), measures => Assert.Equal(
            Town.Cubes.Sum(cube => cube.Fill) + measures[Measure.Deposited],
            measures[Measure.Collected] + measures[Measure.Left] + measures[Measure.CubeOverflow],
            1e-6));
        Assert.True(deviation < 1 || runs.Any(run => run.Measures[Measure.CubeOverflow] > 0));
        Assert.Equal(runs[0].Measures[Measure.TotalCost], runs[0].DailyCost!.Sum(), 1e-6);
    }

    [Fact]
    public void ASeedGivesOneResultOnAnyNumberOfThreads()
    {
        var alone = Simulate(Town, new(), replications: 5, threads: 1);

        Assert.Equal(alone.Select(run => run.Measures), Simulate(Town, new(), 5, threads: 4).Select(run => run.Measures));
        Assert.Equal(alone[3].Measures, Simulate(Town, new(), replications: 1, seed: 3)[0].Measures);
        Assert.Equal(5, alone.DistinctBy(run => run.Measures[Measure.Deposited]).Count());
    }

    [Fact]
    public void ScenariosShareTheirDeposits()
    {
        var result = Simulator.Run(
            Town, [new(), new() { FutureCost = false, Beta = 0 }], new() { Replications = 3 }, Cancellation);

        var excess = result.Scenarios[1].Excess(result.Scenarios[0], Measure.Deposited);

        Assert.Equal((0, 0), (excess.Least, excess.Most));
    }

    [Fact]
    public void ThePlannerLearnsOfAFillOnlyAtTheVisit()
    {
        var district = new District(Town, new() { Beta = 0 }, new Distances(Town.Network, Cancellation), Cancellation);
        var usual = Play(family => family.Forecast.Mean);
        var firstVisits = district.Locations.ToDictionary(site => site, site => usual.Plan!.Routes
            .FirstOrDefault(route => route.Stops.Contains(Town.Cubes[site.Families[0].Cubes[0]].Id))?.Day.Number ?? 0);
        var (last, day) = firstVisits.MaxBy(visit => visit.Value);

        var flooded = Play(family => (last.Families.Contains(family) ? 20 : 1) * family.Forecast.Mean);

        Assert.True(day > 20);
        Assert.Equal(usual.DailyCost!.Take(day), flooded.DailyCost!.Take(day));
        Assert.Equal((false, true), (usual.Measures[Measure.CubeOverflow] > 0, flooded.Measures[Measure.CubeOverflow] > 0));

        Replication Play(Func<Family, double> deposits) => new RollingHorizon(Town, district, 0, deposits).Run(Cancellation);
    }

    [Theory]
    [InlineData(20, 10)]
    [InlineData(40, 70)]
    public void WithoutNoiseTheCheckerAgreesOnOneWayRoads(int cubes, int days) => Assert.All(Enumerable.Range(0, 8), seed =>
    {
        var instance = RandomCubeRoads.Under(CubesGenerator.Generate(cubes / 3, cubes, days, seed), seed);

        var run = Simulate(instance, new() { Deviation = 0, Iterations = 1 })[0];

        var check = instance.Check(run.Plan!);
        Assert.Empty(check.Violations);
        Assert.Equal(check.Objective, run.Measures[Measure.TotalCost], 1e-6);
        Assert.Equal(check.Distance, run.Measures[Measure.RoutingCost], 1e-6);
    });

    [Fact]
    public void ACubeThatCannotWaitIsEmptiedBelowTheThresholds()
    {
        // It holds 10% on day 1 and gains 95% a day, so only a visit on every day keeps it from overflowing.
        var instance = OneCube(fill: 0.1, deposit: 0.95, days: 4);

        var plan = Simulate(instance, new() { Deviation = 0 })[0].Plan!;

        Assert.Equal([1, 2, 3, 4], plan.Routes.Select(route => route.Day.Number));
    }

    [Theory]
    [InlineData(false, 15)]
    [InlineData(true, 21)]
    public void TheFutureCostPutsAVisitOffUntilTheCubeIsFull(bool futureCost, int day)
    {
        // At 5% a day the cube is red. It reaches 70% on day 15, and is full on day 21.
        var instance = OneCube(fill: 0, deposit: 0.05, days: 25, container: 1000);

        var plan = Simulate(instance, new() { Deviation = 0, FutureCost = futureCost })[0].Plan!;

        Assert.Equal(day, Assert.Single(plan.Routes).Day.Number);
    }

    [Theory]
    [InlineData(false, 4, 200)]
    [InlineData(true, 2, 200)]
    public void ContainersGoWhenTheNextLoadWouldNotFit(bool offloadGlass, int sends, double cost)
    {
        // Ten loads of 1, in containers of 2: five fillings, of which the last stays at the depot.
        var run = Simulate(OneCube(fill: 1, deposit: 1, days: 10), new() { Deviation = 0, OffloadGlass = offloadGlass })[0];

        Assert.Equal((sends, cost), (run.Plan!.GlassSwaps.Count, run.Measures[Measure.TransportCost]));
        Assert.Equal((2, 100), (run.Measures[Measure.GlassTrips], run.Measures[Measure.GlassContainerFill]));
    }

    [Theory]
    [InlineData(0.03, 0.0015, 1.6)]
    [InlineData(0.2, 0.2, 3.1)]
    [InlineData(0.1, 0, 0.3)]
    public void TheForecastIsTheLastDayThatMeetsEquation8(double mean, double deviation, double room) => Assert.Equal(
        Enumerable.Range(0, 99).Last(days => (mean * days) + (1.6449 * Math.Sqrt(deviation * deviation * days)) <= room + 1e-12),
        new Forecast(mean, deviation).DaysWithin(room));

    [Theory]
    [InlineData(30, 0.7)]
    [InlineData(50, 0.8)]
    [InlineData(70, 0.9)]
    public void AFamilyHasTheClassThatLeavesAPeriodAtMost(int daysToFill, double alpha) =>
        Assert.Equal(alpha, new Family(0, CubeMaterial.Glass, [0], daysToFill, new(1, 0)).Alpha(new()));

    [Fact]
    public void TheLastCubeOfTwoGetsHalfToThreeQuarters()
    {
        var cube = OneCube(0, 0, 1).Cubes[0];
        var family = new Family(0, CubeMaterial.Glass, [0, 1], 2, default);

        var shares = Enumerable.Range(0, 200).Select(seed =>
        {
            var fills = new TrueFills([cube, cube], [family], seed);
            fills.Deposit(family, 1);
            Assert.Equal(0, fills.Open(family));
            return fills[1];
        }).ToList();

        Assert.InRange(shares.Min(), 0.5, 0.52);
        Assert.InRange(shares.Max(), 0.73, 0.75);
    }

    [Fact]
    public void TheMarginIsStudents()
    {
        // The table's t for 4 degrees of freedom is 2.776.
        Assert.Equal(2.776 * Math.Sqrt(2.5 / 5), new Estimate([1, 2, 3, 4, 5]).Margin, 1e-3);
    }

    [Fact]
    public void AStopKeepsTheSeedsThatAllScenariosFinished()
    {
        using var stop = new CancellationTokenSource();
        var options = new SimulationOptions
        {
            Threads = 1,
            Progress = done =>
            {
                if (done == 5)
                {
                    stop.Cancel();
                }
            },
        };

        var result = Simulator.Run(Town, [new(), new() { Beta = 0 }], options, stop.Token);

        Assert.Equal(SolveLimit.Interrupt, result.StoppedBy);
        Assert.All(result.Scenarios, scenario => Assert.Equal([0, 1], scenario.Replications.Select(run => run.Seed)));
    }

    [Theory]
    [InlineData(0, 1.5, 2, "deposit of 1.5")]
    [InlineData(0.9, 0.1, 0.5, "container's 0.5")]
    public void ACubeThatMustOverflowIsNamed(double fill, double deposit, double container, string cause)
    {
        var fault = Assert.Throws<InvalidInstanceException>(() => Simulate(OneCube(fill, deposit, 5, container), new()));

        Assert.Contains("\"lone\"", fault.Message, StringComparison.Ordinal);
        Assert.Contains(cause, fault.Message, StringComparison.Ordinal);
    }

    private static IReadOnlyList<Replication> Simulate(
        CubesInstance instance, Scenario scenario, int replications = 1, int threads = 1, int seed = 0) => Simulator
        .Run(instance, [scenario], new() { Replications = replications, Threads = threads, Seed = seed }, Cancellation)
        .Scenarios[0].Replications;

    private static CubesInstance OneCube(double fill, double deposit, int days, double container = 2)
    {
        Site[] sites = [new("depot") { Planar = (0, 0) }, new("square") { Planar = (3, 4) }];
        Cube[] cubes = [new("lone", sites[1], CubeMaterial.Glass, 1, fill, deposit)];
        return new("one", days, new(sites, new(Metric.Euclidean)), sites[0], cubes, container, new(100, 100), new(1, 2, 3));
    }
}
