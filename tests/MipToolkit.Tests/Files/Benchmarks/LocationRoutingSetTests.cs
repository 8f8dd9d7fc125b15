using MipToolkit.Problems.Prodhon;

namespace MipToolkit.Tests.Files.Benchmarks;

public sealed class LocationRoutingSetTests : BenchmarkTest
{
    [Fact]
    public void AkcaListsADepotsCostBeforeItsCapacityAndLimitsNoFleet()
    {
        var instance = Read(SamplePath(Akca));

        Assert.Equal(["1 1:10", "2 1:20", "3 1:30"], Visits(instance));
        Assert.Equal(
            [("4", 20, 100, null), ("5", 25, 40, null)],
            instance.Depots.Select(depot => (depot.Site.Id, depot.Cost, depot.Capacity!.Value, depot.MaxVehicles)));
        Assert.Equal(new ProdhonVehicle { Capacity = 50, Cost = 7 }, instance.Vehicle);
    }

    [Theory]
    [InlineData(0, 1.41421, 8.60233)]
    [InlineData(1, 2, 9)]
    [InlineData(2, 1, 9)]
    public void AkcasSecondLineChoosesTheRounding(int kind, double near, double far)
    {
        var instance = Read(SaveChanged(Akca, "45.5 0", $"45.5 {kind}"));

        Assert.Equal(near, Distance(instance, "4", "2"), 5);
        Assert.Equal(far, Distance(instance, "5", "2"), 5);
    }

    [Fact]
    public void SchneidersDistancesAreHundredthsRoundedUp()
    {
        var instance = Read(SamplePath(Schneider));

        Assert.Equal(["2 1:10", "3 1:20"], Visits(instance));
        Assert.Equal((500, 142), (Distance(instance, "0", "2"), Distance(instance, "0", "3")));
        Assert.Equal([(90, 20), (80, 25)], instance.Depots.Select(depot => (depot.Capacity!.Value, depot.Cost)));
        Assert.Equal(("two by two", new ProdhonVehicle { Capacity = 50, Cost = 1000 }), (instance.Name, instance.Vehicle));
    }

    [Theory]
    [InlineData("'schneider'", false)]
    [InlineData("'tuzun'", true)]
    public void AnotherTypeInSchneidersFormatGetsAWarning(string type, bool warns)
    {
        var run = Run("solve", SaveChanged(Schneider, "'schneider'", type), "--json", "--quiet");

        // The first depot, one vehicle, and legs of 142, 361 and 500.
        Assert.Equal(20 + 1000 + 1003, (double)run.Json["objective"]!);
        Assert.Equal(warns, run.Error.Contains("line 11: type: is not \"schneider\"", StringComparison.Ordinal));
    }

    [Fact]
    public void SchneidersSitesAreCountedBeforeTheyAreRead() =>
        Run("convert", SaveChanged(Schneider, "'depots': [", "'depots': [" + string.Concat(Enumerable.Repeat("0,", 199_997))))
            .AssertRefused("200,001 sites are more than the limit of 200,000");

    [Fact]
    public void SchneidersFileCutOffIsCalledTruncated() =>
        Run("convert", Save(Sample(Schneider)[..70])).AssertRefused("truncated");
}
