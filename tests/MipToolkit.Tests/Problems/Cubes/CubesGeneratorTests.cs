using MipToolkit.Problems.Cubes;
using MipToolkit.Routing;
using MipToolkit.Tests.Cli;

namespace MipToolkit.Tests.Problems.Cubes;

public sealed class CubesGeneratorTests : CommandTest
{
    [Fact]
    public void TheDefaultHasTheFiguresOfThePapersCase()
    {
        var instance = CubesGenerator.Generate();

        var sites = instance.Cubes.CountBy(cube => cube.Site).ToList();
        var glass = instance.Cubes.Count(cube => cube.Material == CubeMaterial.Glass);
        Assert.Equal((211, 240, 198), (sites.Count, glass, instance.Cubes.Count - glass));
        Assert.Equal((365, 36), (instance.Days, instance.ContainerCapacity));
        Assert.InRange(sites.Max(site => site.Value), 3, 6);

        // Table 4: the cubes emptied in a year, times their fill level.
        var yearly = 1.6 * ((2052 * 0.702) + (1764 * 0.683));
        Assert.InRange(365 * instance.Cubes.Sum(cube => cube.DailyDeposit), 0.9 * yearly, 1.1 * yearly);
    }

    [Theory]
    [InlineData(10, 20, 10)]
    [InlineData(7, 7, 4)]
    [InlineData(3, 18, 90)]
    public void EveryInstanceHasWorkAndAPlan(int sites, int cubes, int days) => Assert.All(Enumerable.Range(0, 10), seed =>
    {
        var instance = CubesGenerator.Generate(sites, cubes, days, seed);

        var plan = JustInTime(instance);

        Assert.Equal((sites, cubes), (instance.Cubes.DistinctBy(cube => cube.Site).Count(), instance.Cubes.Count));
        Assert.Empty(instance.Check(plan).Violations);
        Assert.True(plan.Routes.Sum(route => route.Stops.Count) >= cubes / 2);
    });

    [Theory]
    [InlineData("--cubes 20 --days 10 --seed 3", "cubes-l10-c20-t10-s3")]
    [InlineData("--sites 5", "cubes-l5-c10-t365-s0")]
    public void OptionsReachTheInstance(string options, string name) =>
        Assert.Equal(name, (string?)Run(["generate", "cubes", .. options.Split(' ')]).Json["name"]);

    [Fact]
    public void TooManyCubesForTheSitesAreRefused() =>
        Run("generate", "cubes", "--sites", "2", "--cubes", "13").AssertRefused("--cubes", "12", "13");

    private static Plan JustInTime(CubesInstance instance)
    {
        var fills = instance.Cubes.ToDictionary(cube => cube, cube => cube.Fill);
        Day[] days = [.. Enumerable.Range(1, instance.Days).Select(number => new Day(number))];
        var routes = new List<Route>();
        foreach (var day in days)
        {
            var due = instance.Cubes.Where(cube => fills[cube] + cube.DailyDeposit > cube.Capacity).ToList();
            routes.Add(new(day, instance.Depot.Id, [.. due.Select(cube => cube.Id)]));
            fills = fills.ToDictionary(
                entry => entry.Key, entry => (due.Contains(entry.Key) ? 0 : entry.Value) + entry.Key.DailyDeposit);
        }

        return new([.. routes.Where(route => route.Stops.Count > 0)]) { GlassSwaps = days, PaperTrips = days };
    }
}
