using MipToolkit.Files.Campaigns;
using MipToolkit.Files.Text;

namespace MipToolkit.Tests.Cli.Campaigns;

public sealed class SuiteTests : CampaignTest
{
    [Theory]
    [InlineData("examples", 11, null)]
    [InlineData("collaborative-grid", 432, null)]
    [InlineData("formulations", 15, null)]
    [InlineData("selective", 54, "data")]
    [InlineData("proofs", 40, "data")]
    [InlineData("bounds", 3, null)]
    [InlineData("periodic", 48, "data")]
    [InlineData("one-day", 84, "data")]
    [InlineData("heuristics", 149, "data")]
    [InlineData("cases", 53, "cases")]
    public void OurSuitesFindTheirInstances(string name, int runs, string? data)
    {
        string[] flags = data is null ? [] : ["--data", Folders.InShared(data)];
        var suite = Folders.InRepository($"instances/suites/{name}.json");

        var outcome = Run(["bench", suite, "--results", InHome("results"), "--collect", "--json", .. flags]);

        Assert.Equal(runs, Column(outcome, "id").Distinct().Count());
    }

    [Fact]
    public void TheCommandLineNarrowsASuiteAndAddsABaseline()
    {
        var suite = Folders.InRepository("instances/suites/examples.json");
        string[] flags = ["--only", "*-one-way,cubes", "--methods", "baseline", "--time-limit", "7.5"];

        // The time limit is the second argument, and comes back as the bound.
        var outcome = Run(
            ["bench", suite, "--results", InHome("results"), "--json", .. flags, "--baseline", "sh -c 'echo unknown,,$1'"]);

        Assert.Equal(["collaborative-one-way", "cubes"], Column(outcome, "instance"));
        Assert.Equal(["7.5", "7.5"], Column(outcome, "bound"));
    }

    [Fact]
    public void TheSamplesOfTheFirstVersionOpen()
    {
        var suite = SuiteFile.Read(SamplePath("suite-v1.json"));
        var result = RunResult.Read(TextFile.Read(SamplePath("run-v1.json")));

        Assert.Equal((30, 2000), (suite.TimeLimit, suite.MemoryLimit));
        Assert.Equal(["./their solver", "{instance}", "{seconds}"], suite.Methods[1].Words);
        Assert.Equal(["selective", "--customers", "5", "--seed", "8"], suite.Sets[2].Generators[1]);
        Assert.Equal((RunEnd.Finished, "optimal", 35), (result.End, result.Status, result.Objective?.Value));
        Assert.Equal(0, Run("check", Ring, SamplePath("run-v1.json")).ExitCode);
    }

    [Fact]
    public void ADamagedResultCountsAsNotDoneAndANewerOneIsRefused()
    {
        Suite(Exact);
        var file = InHome($"results/runs/{Column(Bench("--collect"), "id")[0]}.json");
        Directory.CreateDirectory(InHome("results/runs"));

        File.WriteAllText(file, Sample("run-v1.json"));
        Assert.Equal(["optimal"], Column(Bench("--collect"), "status"));
        File.WriteAllText(file, Sample("run-v1.json")[..200]);
        Assert.Equal(["pending"], Column(Bench("--collect"), "status"));
        File.WriteAllText(file, """{"formatVersion": 2}""");
        Bench("--collect").AssertRefused("newer");
    }

    [Theory]
    [InlineData("instance,a,b,status\nring,1,1234.50,optimal\n", "1234.50", "optimal")]
    [InlineData("Name;B\r\nring.json;1.234,5\r\n", "1234.5", "best-known")]
    [InlineData("instance,b,status\nring,,infeasible\n", "", "infeasible")]
    [InlineData("b,instance\n35,ring\n", "35", "best-known")]
    [InlineData("instance,b\nring,\n", "", "")]
    public void ReferencesKeepTheirDigits(string table, string value, string status)
    {
        File.WriteAllText(InHome("known.csv"), table);
        Suite(Exact, set: """ "reference": {"file": "known.csv", "column": "b"}, """);

        var outcome = Bench("--collect");

        Assert.Equal((value, status), (Column(outcome, "reference")[0], Column(outcome, "referenceStatus")[0]));
    }

    [Theory]
    [InlineData("instance,value\nother,1\n", "lists none")]
    [InlineData("instance,value\nring,1\nring,2\n", "twice")]
    [InlineData("instance,value\nring,cheap\n", "line 2")]
    [InlineData("instance,value\nring,35,5\n", "more cells")]
    [InlineData("instance,cost\nring,1\n", "no column")]
    public void ATableThatWouldCheckNothingOrTheWrongThingIsRefused(string table, string fragment)
    {
        File.WriteAllText(InHome("known.csv"), table);
        Suite(Exact, set: """ "reference": {"file": "known.csv"}, """);

        Bench("--collect").AssertRefused("known.csv", fragment);
    }
}
