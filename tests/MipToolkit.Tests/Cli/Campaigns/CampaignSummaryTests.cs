using MipToolkit.Cli.Campaigns;
using MipToolkit.Files.Campaigns;
using MipToolkit.Routing;

namespace MipToolkit.Tests.Cli.Campaigns;

public sealed class CampaignSummaryTests
{
    [Theory]
    [InlineData("feasible", "570", "565.64", "565.6", "best-known", false)]
    [InlineData("feasible", "570", "565.66", "565.6", "best-known", true)]
    [InlineData("feasible", "570", "565.64", "565.60", "best-known", true)]
    [InlineData("feasible", "565.56", "", "565.6", "optimal", false)]
    [InlineData("feasible", "565.54", "", "565.6", "optimal", true)]
    [InlineData("feasible", "565.54", "", "565.6", "best-known", false)]
    [InlineData("optimal", "566", "566", "565.6", "optimal", true)]
    [InlineData("infeasible", "", "", "565.6", "best-known", true)]
    [InlineData("feasible", "570", "", "", "infeasible", true)]
    [InlineData("unknown", "", "9999", "", "infeasible", false)]
    public void AReferenceIsJudgedToItsDigits(
        string status, string plan, string bound, string value, string kind, bool clash)
    {
        var row = Row("a", "m", status, plan, bound) with { Reference = Reference.Of(ClaimedCost.Parse(value), kind) };

        Assert.Equal(clash, new CampaignSummary("", [row]).Faults.Any());
    }

    [Fact]
    public void RunsOfOneInstanceMustAgree()
    {
        RunRow[] rows = [Row("a", "m", "optimal", "35", "35"), Row("a", "n", "feasible", "34.9"), Row("b", "n", "feasible", "1")];

        Assert.Equal([true, true, false], new CampaignSummary("", rows).Rows.Select(row => row.Contradiction is not null));
    }

    [Fact]
    public void MeansAndProfilesChargeAnUnsolvedRunAndLeaveOutAPendingOne()
    {
        var summary = new CampaignSummary(
            "",
            [
                Row("a", "m", "optimal", "8", "8", seconds: 1), Row("a", "n", "optimal", "8", "8", seconds: 3),
                Row("b", "m", "optimal", "8", "8", seconds: 7), Row("b", "n", "feasible", "10", "5", seconds: 2),
                Row("c", "m", "unknown") with { Result = null },
            ]);

        // √(2 · 8) − 1, and with the limit of 24 s, √(4 · 25) − 1.
        Assert.Equal([3.0, 9.0], summary.Methods.Select(method => Math.Round(method.MeanSeconds!.Value, 9)));
        Assert.Equal([(2, 1), (1, 0)], summary.Methods.Select(method => (method.Solved, method.Pending)));
        Assert.Equal([(1, 100), (3, 100)], summary.TimeProfile()[0].Points);
        Assert.Equal([(1, 0), (3, 50)], summary.TimeProfile()[1].Points);
        Assert.Equal([(0, 50), (25, 100)], summary.CostProfile()[1].Points);
    }

    [Theory]
    [InlineData("log\np01,cpsat,feasible,10.50,8.0,1.2\n", "feasible 10.50 8.0")]
    [InlineData("optimal,cpsat,unknown,,8,1.2", "unknown  8")]
    [InlineData("p01,cpsat,infeasible,,0,1.2", "infeasible  ")]
    [InlineData("log\n{\"status\": \"optimal\", \"objective\": -3}", "optimal -3 ")]
    [InlineData("optimal", "  ")]
    [InlineData("{\"status\": 1, \"status\": 2}", "  ")]
    public void AnOutsideAnswerIsReadFromJsonOrTheLastLine(string output, string expected)
    {
        var answer = Answer.OfOutside(output);

        Assert.Equal(expected, $"{answer?["status"]} {answer?["objective"]} {answer?["bound"]}");
    }

    private static RunRow Row(string name, string method, string status, string plan = "", string bound = "", double seconds = 1)
    {
        Run run = new(name, name, [], new(method, ["solve"], false, ""), 0, 24, null) { InstanceHash = name, MethodHash = "" };
        return new("set", run, null)
        {
            Result = new(RunEnd.Finished, seconds, null)
            {
                Status = status,
                Objective = ClaimedCost.Parse(plan),
                Bound = ClaimedCost.Parse(bound),
            },
        };
    }
}
