namespace MipToolkit.Tests.Files.Benchmarks;

public sealed class SalesmanTests : BenchmarkTest
{
    [Theory]
    [InlineData("TSP", "TSP", "3")]
    [InlineData("TSP", "atsp", "3")]
    [InlineData("VEHICLES : 1", "SALESMEN : 1", "3")]
    [InlineData("VEHICLES : 1", "# No vehicles", "3")]
    [InlineData("3\n-1", "2", "2")]
    [InlineData("3\n-1", "-1", "1")]
    [InlineData("DEPOT_SECTION\n3\n-1", "DEMAND_SECTION\n1 0\n2 0\n3 0\n4 0", "1")]
    public void OneSalesmanGoesRoundFromTheDepot(string before, string after, string depot)
    {
        var run = Run("solve", SaveChanged(Tsp, before, after), "--json", "--quiet");

        var route = Assert.Single(run.Json["routes"]!.AsArray())!;
        Assert.Equal((140, depot, ""), ((double)run.Json["objective"]!, (string?)route["depot"], run.Error));
    }

    [Theory]
    [InlineData(1, 102, false)]
    [InlineData(2, 4, true)]
    [InlineData(3, 4, true)]
    public void SeveralVehiclesAreAnUpperLimitAndSaySo(int vehicles, double cost, bool warns)
    {
        var instance = Save(
            $"TYPE: TSP\nVEHICLES: {vehicles}\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\n"
            + "EDGE_WEIGHT_SECTION\n1 1 100");

        var run = Run("solve", instance, "--json", "--quiet");

        Assert.Equal(cost, (double)run.Json["objective"]!);
        Assert.Equal(warns, run.Error.Contains($"line 2: VEHICLES: is read as at most {vehicles}", StringComparison.Ordinal));
    }
}
