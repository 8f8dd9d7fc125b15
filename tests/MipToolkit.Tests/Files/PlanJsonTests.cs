using System.Text.Json.Nodes;
using MipToolkit.Files;
using MipToolkit.Modeling.Solving;
using MipToolkit.Problems;
using MipToolkit.Problems.Checking;
using MipToolkit.Problems.CrossChecking;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;

namespace MipToolkit.Tests.Files;

public sealed class PlanJsonTests : Scratch
{
    private static readonly Instance TwoBins = InstanceFile.Read(SamplePath(Selective));
    private static readonly Route Organic = new(new(1), "1", ["2"]) { Material = "organic" };
    private static readonly Dictionary<string, double> Costs = new() { ["depots"] = 8, ["travel"] = 2 };
    private static readonly PlanningResult NoPlan =
        new() { Status = PlanStatus.Unknown, Method = new("paper", "scip", "9.2", 7) };

    [Fact]
    public void ReadsAndWritesEveryField()
    {
        using var _ = new CultureScope("de-DE");
        var plan = PlanFile.Read(SamplePath(PlanSample));
        var route = plan.Routes[0];

        Assert.Equal(("Every field", new ClaimedCost(93.7, 2)), (plan.InstanceName, plan.Claim));
        Assert.Equal([new("Köln") { Size = "small", Vehicle = "van" }], plan.Depots);
        Assert.Equal((1, "Köln", "paper", "cart"), (route.Day.Number, route.Depot, route.Material, route.Vehicle));
        Assert.Equal(["007", "2"], route.Stops);
        Assert.Equal(Sample(PlanSample), PlanFile.ToJson(plan));
    }

    [Fact]
    public void OnlyTheRoutesAreRequired()
    {
        var plan = PlanFile.Read(Save("""{"routes": [{"day": 1, "depot": 0, "stops": [3, 12]}]}"""));

        Assert.Equal(["3", "12"], Assert.Single(plan.Routes).Stops);
        Assert.Empty(plan.Depots);
        Assert.Null(plan.Claim);
    }

    [Theory]
    [InlineData("94", 94, 0)]
    [InlineData("-93.6690", -93.669, 4)]
    [InlineData("1.2e5", 120_000, -4)]
    [InlineData("1.5E-3", 0.0015, 4)]
    public void AClaimKeepsItsDigitsThroughARoundTrip(string printed, double value, int decimals)
    {
        var path = SaveChanged(PlanSample, "93.70", printed);
        PlanFile.Write(PlanFile.Read(path), path);

        Assert.Equal(new ClaimedCost(value, decimals), PlanFile.Read(path).Claim);
    }

    [Fact]
    public void AResultHasEveryField()
    {
        using var _ = new CultureScope("tr-TR");
        var result = NoPlan with
        {
            Status = PlanStatus.Feasible,
            StoppedBy = SolveLimit.Time,
            Plan = new([Organic]) { Depots = [new("1")] },
            Check = new([], Costs, 4),
            Bound = 7.5,
            Elapsed = TimeSpan.FromSeconds(1.5),
            Notes = ["A note."],
            Proof = new() { RootBound = 7.25, RootTime = TimeSpan.FromSeconds(0.5), Nodes = 3, Columns = 40, Cuts = 2 },
        };
        var written = JsonNode.Parse(ResultJson.Of(result, TwoBins))!;

        // The frozen sample has no such field.
        Assert.Equal(
            """{"rootBound":7.25,"rootSeconds":0.5,"nodes":3,"columns":40,"cuts":2}""", written["proof"]!.ToJsonString());
        written.AsObject().Remove("proof");

        Assert.Matches(@"^\d+\.\d+\.\d+$", (string?)written["method"]!["toolkitVersion"]);
        written["method"]!["toolkitVersion"] = "0.1.0";
        Assert.Equal(JsonNode.Parse(Sample(ResultSample))!.ToJsonString(), written.ToJsonString());
        Assert.Equal(new ClaimedCost(10, 0), PlanFile.Read(SamplePath(ResultSample)).Claim);
    }

    [Fact]
    public void AResultReadsBackAsAPlanWhoseClaimHolds()
    {
        var plan = new Plan([Organic, new(new(2), "1", ["Café"]) { Material = "glass" }]);
        var result = NoPlan with { Status = PlanStatus.Feasible, Plan = plan, Check = TwoBins.Check(plan) };
        var read = PlanFile.Read(Save(ResultJson.Of(result, TwoBins)));

        Assert.Equal(500_005 + Math.Sqrt(2), read.Claim!.Value.Value, 1e-9);
        Assert.Empty(TwoBins.Check(read).Violations);
    }

    [Fact]
    public void AResultWithoutAPlanHasNullsAndSaysSoWhenRead()
    {
        var json = ResultJson.Of(NoPlan with { Bound = double.NegativeInfinity }, TwoBins);

        Assert.Equal(
            ["stoppedBy", "objective", "bound", "gap", "travelGap", "costs", "distance", "proof", "steps", "depots", "routes"],
            JsonNode.Parse(json)!.AsObject().Where(entry => entry.Value is null).Select(entry => entry.Key));
        Assert.Equal(
            "this result is \"unknown\" and holds no plan",
            Assert.Throws<InputException>(() => PlanFile.Read(Save(json))).Cause);
    }

    [Fact]
    public void AVerdictListsItsViolations() => Assert.Equal(
        """
        {
          "verdict": "breaks-rules",
          "summary": "No.",
          "claim": null,
          "alternatives": [],
          "feasible": false,
          "objective": 10,
          "costs": {"depots": 8, "travel": 2},
          "distance": 4,
          "violations": [
            {"rule": "load", "message": "Too \"much\".", "day": 2, "route": 3, "site": null}
          ],
          "conventions": {"metric": "euclidean", "scale": 1, "rounding": "none",
        """ + """
         "sameDepot": false, "vehicles": null, "maxVehicles": {"1": 2}}
        }

        """,
        VerdictJson.OfPlan(
            new(VerdictKind.BreaksRules, "No.")
            {
                Check = new CheckResult([new("load", "Too \"much\".") { Day = new(2), Route = 3 }], Costs, 4),
            },
            best: null,
            TwoBins));
}
