namespace MipToolkit.Tests.Cli;

/// <summary>The only plan goes out and back along a diagonal. Over a side of 100 it costs 282.8427125, or 282 rounded.</summary>
public sealed class ClaimNoiseTests : CommandTest
{
    [Theory]
    [InlineData(100, 0, "282.842712", 0, null)]
    [InlineData(100, 0, "282.842660", 0, -0.0000525)]
    [InlineData(100, 0, "282.8427600000", 0, 0.0000475)]
    [InlineData(100, 0, "282.842600", 1, null)]
    [InlineData(100, 0, "282.85", 1, null)]
    [InlineData(100, 500_000, "500282.85", 1, null)] // 1.5e-8 of the cost, but 2.6e-5 of the driving.
    [InlineData(10_000_000, 0, "28284272", 1, null)] // The cost is 28284271.25.
    public void OnlyTheLastDigitsOfTheDrivingMayBeNoise(int side, int depotCost, string claim, int exitCode, double? noise)
    {
        var run = Run("check", Diagonal(side, depotCost), Trip(claim), "--rounding", "none", "--json");

        Assert.Equal((exitCode, exitCode), (run.ExitCode, run.Json["violations"]!.AsArray().Count));
        Assert.Equal(noise ?? 1, (double?)run.Json["claimNoise"] ?? 1, 7);
        Assert.Equal(noise is not null, ((string)run.Json["summary"]!).Contains("noise", StringComparison.Ordinal));
    }

    [Fact]
    public void NoiseDoesNotHideTheHintAboutRounding()
    {
        var run = Run("check", Diagonal(), Trip("282.842660"));

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("With distances not rounded", run.Output, StringComparison.Ordinal);
        Assert.Contains("noise in the last digits: 282.842660 against 282.842712", run.Output, StringComparison.Ordinal);
        Assert.Contains("add --rounding none", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void AMisstatedCostIsShownWithTheClaimsDigits() => Assert.Contains(
        "claims 282.842600 and costs 282.842712",
        Run("check", Diagonal(), Trip("282.842600"), "--rounding", "none").Output,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("28284.2670", "consistent")] // The cost is 28284.27125.
    [InlineData("28284.2600", "impossible")]
    public void ABareCostIsNotRefutedByNoise(string claim, string verdict) => Assert.Equal(
        verdict, (string?)Run("bound", Diagonal(10_000), "--claim", claim, "--rounding", "none", "--json").Json["verdict"]);

    private string Diagonal(int side = 100, int depotCost = 0) => Save(
        $$"""
        { "formatVersion": 1, "problem": "prodhon", "days": 1, "distance": {"metric": "euclidean", "rounding": "nearest"},
          "sites": [{"id": "D", "x": 0, "y": 0}, {"id": "a", "x": {{side}}, "y": {{side}} }],
          "schedules": {"s": [{"days": [1]}]}, "demands": [{"site": "a", "amount": 1, "schedules": "s"}],
          "depots": [{"site": "D", "cost": {{depotCost}} }], "vehicle": {} }
        """,
        "diagonal.json");

    private string Trip(string claim) => Save($"Route #1: 1\nCost {claim}", "trip.sol");
}
