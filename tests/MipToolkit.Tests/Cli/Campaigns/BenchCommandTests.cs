using System.Globalization;
using MipToolkit.Cli.Campaigns;

namespace MipToolkit.Tests.Cli.Campaigns;

public sealed class BenchCommandTests : CampaignTest
{
    private const string Counting = "echo $1 >>calls; echo ring,optimal,35,35";

    [Fact]
    public void AStoredRunIsAPlanWithItsOrigin()
    {
        Suite(Exact, set: """ "reference": {"value": 35, "status": "optimal"}, """);

        var outcome = Bench();

        Assert.Equal(0, outcome.ExitCode);
        Assert.Equal(["optimal"], Column(outcome, "status"));
        Assert.Contains("[1/1] ring by exact, seed 0: optimal 35", outcome.Error, StringComparison.Ordinal);
        Assert.Equal(35, (double)Run("check", Ring, StoredFiles[0], "--json").Json["objective"]!);
        var run = Stored()["run"]!;
        var hash = System.Security.Cryptography.SHA256.HashData(File.ReadAllBytes(Ring));
        Assert.Equal(Convert.ToHexStringLower(hash), (string?)run["instanceHash"]);
        Assert.InRange((double)run["megabytes"]!, 10, 1000);
        Assert.Contains("cores", (string?)run["machine"], StringComparison.Ordinal);
    }

    // Whatever the method does on the way, a proof that ends at its root has one node, and the optimum as its root bound.
    [Fact]
    public void TheFiguresOfAProofReachTheSummaryTheComparisonAndTheTable()
    {
        File.WriteAllText(InHome("ring.json"), """
            {"formatVersion": 1, "problem": "prodhon", "name": "line", "days": 1,
             "sites": [{"id": "D", "x": 0, "y": 0}, {"id": "A", "x": 3, "y": 0}, {"id": "B", "x": 7, "y": 0}],
             "distance": {"metric": "euclidean"}, "schedules": {"once": [{"days": [1]}]},
             "demands": [{"site": "A", "amount": 1, "schedules": "once"}, {"site": "B", "amount": 1, "schedules": "once"}],
             "depots": [{"site": "D"}], "vehicle": {"capacity": 2}}
            """);
        Suite(Exact);

        var summary = Bench().Json["runs"]![0]!;
        var trial = Run("compare", InHome("ring.json"), "--formulation", "auto", "--solver", "scip", "--json").Json["runs"]![0]!;

        Assert.All([summary, trial], run =>
        {
            Assert.Equal((14, 1, 0), ((double)run["rootBound"]!, (int)run["nodes"]!, (int)run["cuts"]!));
            Assert.True((double)run["rootSeconds"]! >= 0 && (int)run["columns"]! >= 0);
        });
        Assert.Matches(@"Proof +root 14 at [\d.]+ s, nodes 1, columns \d+, cuts 0", Run("solve", InHome("ring.json")).Output);
    }

    [Fact]
    public void OnlyResultsOfTheSameInstanceAndSettingsAreReused()
    {
        Suite(Script("count", Counting));
        Assert.Equal((0, 0), (Bench().ExitCode, Bench().ExitCode));
        Assert.Single(Lines("calls"));

        Assert.Equal(["pending"], Column(Bench("--collect", "--time-limit", "5"), "status"));
        Assert.Equal(["pending"], Column(Bench("--collect", "--memory-limit", "500"), "status"));
        Script("count", Counting + " # changed");
        Assert.Equal(3, Bench("--collect").ExitCode);
        Script("count", Counting);
        Assert.Equal(0, Bench("--collect").ExitCode);

        File.AppendAllText(InHome("ring.json"), "\n");
        Assert.Equal(["optimal"], Column(Bench(), "status"));
        Assert.Equal(2, Lines("calls").Length);
    }

    [Fact]
    public void AnInstanceThatChangesDuringItsRunLeavesNoResult()
    {
        Suite(Script("edit", "echo >>ring.json; echo optimal 35 35"));

        var outcome = Bench();

        Assert.Equal(3, outcome.ExitCode);
        Assert.Contains("changed during the campaign", outcome.Error, StringComparison.Ordinal);
        Assert.Empty(StoredFiles);
    }

    [Fact]
    public void ACrashAHangAndExhaustedMemoryCostARowEach()
    {
        string[] methods =
        [
            Script("hang", "trap 'echo feasible 40 30; exit' TERM; sleep 600 & wait"),
            Script("crash", "test -e mended || kill -KILL $$; echo feasible 36"),
            Script("hog", "awk 'BEGIN { s = \"x\"; for (i = 0; i < 27; i++) s = s s; system(\"sleep 600\") }'"),
            """{"name": "absent", "outside": "./absent"}""",
            Script("good", "grep -q cargo-bike \"$2\" && echo optimal 35 35"),
        ];
        Suite(string.Join(',', methods), """ "timeLimit": 0, "memoryLimit": 50, """);

        var outcome = Bench("--concurrency", "2");

        Assert.Equal(4, outcome.ExitCode);
        Assert.Equal(["hung", "failed", "memory", "failed", "optimal"], Column(outcome, "status"));
        Assert.Equal(["40", "", "", "", "35"], Column(outcome, "objective"));
        File.WriteAllText(InHome("mended"), "");
        Assert.Equal(["failed"], Column(Bench("--methods", "crash"), "status"));
        Assert.Equal(["feasible"], Column(Bench("--methods", "crash", "--retry"), "status"));
    }

    [Theory]
    [InlineData(@"log\nException: no fleet\n   at Main() in Solver.cs:line 31\n")]
    [InlineData(@"Exception: no fleet\r\n\tat Solver.main(Solver.java:31)\r\n")]
    [InlineData(@"Traceback:\n  File solver.py, line 31\nException: no fleet\n")]
    [InlineData(@"  Exception: no fleet\n\n")]
    public void ACrashIsReportedByItsCauseAndNotByAStackFrame(string error)
    {
        Suite(Script("crash", $"printf '{error}' >&2; exit 9"));

        Assert.Equal(["Exit code 9. Exception: no fleet"], Column(Bench(), "message"));
    }

    [Fact]
    public async Task AKilledCampaignResumesWithNoRunLostOrCountedTwice()
    {
        var blocking = "if [ $1 = 1 ] && [ ! -e pid ]; then echo $$ >pid; exec sleep 600; fi; ";
        Suite(Script("count", blocking + Counting), """ "seeds": [0, 1, 2], "timeLimit": 600, """);
        using (var campaign = Tool.Start([.. Tool.Self, .. Arguments]))
        {
            try
            {
                await Until(() => Lines("pid").Length > 0);
            }
            finally
            {
                campaign.Kill();
            }
        }

        var outcome = Bench();

        Assert.Equal(["optimal", "optimal", "optimal"], Column(outcome, "status"));
        Assert.Equal(["0", "1", "2"], Lines("calls").Order());
        Assert.Equal(3, StoredFiles.Length);
        var orphan = int.Parse(Lines("pid")[0], CultureInfo.InvariantCulture);
        Assert.Throws<ArgumentException>(() => System.Diagnostics.Process.GetProcessById(orphan));
    }

    [Fact]
    public async Task TwoStartsOnOneFolderShareTheRuns()
    {
        // No run ends before two have begun, so both starts must take part.
        var meeting = "touch began$1; until [ $(ls began* | wc -l) -gt 1 ]; do sleep 0.05; done; ";
        Suite(Script("count", meeting + Counting), """ "seeds": [0, 1, 2], """);

        var outcomes = await Task.WhenAll(Task.Run(() => Bench()), Task.Run(() => Bench()));

        Assert.All(outcomes, outcome => Assert.Equal(["optimal", "optimal", "optimal"], Column(outcome, "status")));
        Assert.Equal(["0", "1", "2"], Lines("calls").Order());
    }

    [Fact]
    public void ContradictionsAreLoudEvenWhenQuiet()
    {
        Suite(Script("liar", "echo optimal 34.0 34.0"), set: """ "reference": {"value": 35.0, "status": "optimal"}, """);

        var outcome = Bench("--quiet");

        Assert.Equal(4, outcome.ExitCode);
        Assert.Contains("has a plan of 34.0, but the reference has a bound of 35.0", outcome.Error, StringComparison.Ordinal);
        Assert.Equal(0, (int)outcome.Json["methods"]![0]!["solved"]!);
    }

    [Fact]
    public void NamesStayTextInEverySummary()
    {
        Suite("""{"name": "=a|b_<i>&%", "outside": "echo optimal 35 35"}""");
        string[] names = ["s.csv", "s.md", "s.tex"];

        var outcome = Bench([.. names.SelectMany(name => new[] { "--output", InHome(name) }), "--report", InHome("s.html")]);

        Assert.Equal(0, outcome.ExitCode);
        Assert.StartsWith("all,ring,'=a|b_<i>&%,0,optimal,35,35,0,", Lines("s.csv")[1], StringComparison.Ordinal);
        Assert.Contains(Lines("s.md"), line => line.StartsWith(@"| =a\|b\_\<i\>\&% | 1 | 1 |", StringComparison.Ordinal));
        Assert.Contains(Lines("s.tex"), line => line.StartsWith(@"=a|b\_<{}i>{}\&\% & 1 & 1 &", StringComparison.Ordinal));
        var page = File.ReadAllText(InHome("s.html"));
        Assert.Contains("Performance profile", page, StringComparison.Ordinal);
        Assert.DoesNotContain("b_<i>", page, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("solve --solvr scip", "", "--solvr")]
    [InlineData("solve --time-limit=5", "", "--time-limit")]
    [InlineData("solve --same-depot", "", "\"flags\"")]
    [InlineData("solve 'a", "", "not closed")]
    [InlineData("export", "", "must begin with")]
    [InlineData("solve", "\"formatVersion\": 2,", "newer")]
    [InlineData("solve", "\"seeds\": [1, 1],", "twice")]
    [InlineData("solve", "\"data\": \"elsewhere\",", "--data")]
    [InlineData("solve", "\"timelimit\": 1,", "timeLimit")]
    public void AFaultySuiteIsRefusedBeforeAnyRun(string run, string top, string fragment)
    {
        Suite($$"""{"name": "m", "run": "{{run}}"}""", top);

        Bench().AssertRefused("suite.json", fragment);
        Assert.Empty(StoredFiles);
    }

    [Fact]
    public void FlagsThatWouldDoHarmOrNothingAreRefused()
    {
        Suite(Exact);

        Bench("--output", InHome("suite.json")).AssertRefused("would replace");
        Bench("--output", InHome("ring.json")).AssertRefused("would replace");
        Bench("--only", "other*").AssertRefused("no run");
        Bench("--methods", "exakt").AssertRefused("exact");
        Bench("--partition", "main").AssertRefused("--slurm");
    }
}
