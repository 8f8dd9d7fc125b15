using System.ComponentModel;
using System.Diagnostics;
using MipToolkit.Cli.Campaigns;

namespace MipToolkit.Tests.Cli.Campaigns;

/// <summary>Uses only the cluster of <c>.ci/slurm</c>, which has two cores and arrays of at most three tasks.</summary>
public sealed class SlurmTests : CampaignTest
{
    [Fact]
    public async Task ASuiteGivesTheSameOptimaAsHereAndAFailingTaskSpoilsNoOther()
    {
        File.Copy(Folders.InRepository("instances/collaborative.json"), InHome("ring 2.json"));
        Suite($"{Script("crash", "kill -KILL $$")}, {Exact}");
        string[] request = ["--partition", "main", "--job-time", "7", "--job-memory", "300M", "--concurrency", "2"];

        var submitted = await OnCluster(["submit", .. request, "--sbatch=--hold"]);

        string[] jobs = [.. submitted.Json["jobs"]!.AsArray().Select(job => $"{job}")];
        var queued = await Call("squeue", "--noheader", "--format=%K %P %l %m %E", $"--jobs={string.Join(',', jobs)}");
        var again = await OnCluster("submit");
        await Call("scontrol", "release", string.Join(',', jobs));
        var watched = await OnCluster("watch");
        var local = Run("bench", InHome("suite.json"), "--results", InHome("local"), "--methods", "exact", "--json");
        Assert.Contains("0-2%2 main 7:00 300M", queued.Output, StringComparison.Ordinal);
        Assert.Contains($"main 7:00 300M afterany:{jobs[0]}", queued.Output, StringComparison.Ordinal);
        again.AssertRefused("still in the queue");
        Assert.Equal(4, watched.ExitCode);
        Assert.Equal(["failed", "optimal", "failed", "optimal"], Column(watched, "status"));
        Assert.Equal("35", Column(local, "objective")[1]);
        Assert.Equal(Column(local, "objective"), Column(watched, "objective").Where(cost => cost.Length > 0));
        Assert.Equal(0, (int)(await OnCluster("submit")).Json["submitted"]!);
    }

    [Fact]
    public async Task ACancelledCampaignResumes()
    {
        // Slurm may signal the sleep first, and the script must outlast that.
        var script = "test -e began && echo optimal 35 35 && exit; trap 'echo feasible 40 30; exit' TERM; "
            + "echo >began; while :; do sleep 1 & wait; done";
        Suite(Script("slow", script), """ "seeds": [0, 1], "timeLimit": 600, """);
        await OnCluster("submit", "--concurrency", "1");
        await Until(() => Lines("began").Length > 0);

        await OnCluster("cancel");
        var cancelled = await OnCluster("watch");

        Assert.Equal(3, cancelled.ExitCode);
        Assert.Equal(["interrupted", "pending"], Column(cancelled, "status"));
        Assert.Equal(["30", ""], Column(cancelled, "bound"));
        Assert.Equal(2, (int)(await OnCluster("submit")).Json["submitted"]!);
        await OnCluster("watch");
        Assert.Equal(["optimal", "optimal"], Column(await OnCluster("collect"), "status"));
    }

    [Fact]
    public async Task APreemptedTaskStoresItsPlanAndBound()
    {
        // A plan and a bound come at once for this size, and a proof not for minutes.
        var instance = InHome("ring.json");
        Assert.Equal(0, Run("generate", "selective", "--customers", "100", "--output", instance).ExitCode);
        Suite(Exact, """ "timeLimit": 600, """);
        await OnCluster("submit", "--job-cpus", "2");
        await Until(HasSearched);

        await Call("sbatch", "--partition=urgent", "--output=/dev/null", "--wrap=true");
        var outcome = await OnCluster("watch");

        Assert.Equal(["interrupted"], Column(outcome, "status"));
        Assert.True((double)Stored()["bound"]! <= (double)Stored()["objective"]!);
        Assert.Equal(0, Run("check", instance, StoredFiles[0]).ExitCode);
    }

    [Theory]
    [InlineData("MaxArraySize            = 1001\nMaxJobCount = 5", 1001)]
    [InlineData("MaxArraySize = 1001\nSchedulerParameters = bf_continue,max_array_tasks=200", 200)]
    public void TheLargestArrayIsTheLeastOfTheLimits(string configuration, int tasks) =>
        Assert.Equal(tasks, Slurm.LargestArray(configuration));

    private static async Task<Outcome> Call(params string[] words)
    {
        var configuration = Environment.GetEnvironmentVariable("MIPTK_SLURM_CONF");
        const string absence = "MIPTK_SLURM_CONF names no private Slurm cluster. .ci/slurm starts one.";
        Assert.SkipWhen(configuration is null && Environment.GetEnvironmentVariable("MIPTK_REQUIRE_PROGRAMS") is null, absence);
        Assert.True(File.Exists(configuration), absence);

        // Variables such as SLURM_CLUSTERS could lead to the user's own cluster.
        var foreign = Environment.GetEnvironmentVariables().Keys.Cast<string>()
            .Where(name => name.Split('_')[0] is "SLURM" or "SBATCH" or "SQUEUE" or "SCANCEL" or "SCONTROL")
            .Select(name => $"--unset={name}");
        return await OutsideProgram.Run("env", [.. foreign, $"SLURM_CONF={configuration}", .. words]);
    }

    private Task<Outcome> OnCluster(params string[] flags) => Call([.. Tool.Self, .. Arguments, "--slurm", .. flags]);

    /// <summary>Whether the run's process has computed long enough to be in its search, however busy the machine.</summary>
    private bool HasSearched() => Process.GetProcessesByName(Path.GetFileName(Tool.Self[0])).Any(process =>
    {
        using (process)
        {
            try
            {
                return File.ReadAllText($"/proc/{process.Id}/cmdline").Contains(InHome("ring.json"), StringComparison.Ordinal)
                    && process.TotalProcessorTime > TimeSpan.FromSeconds(3);
            }
            catch (Exception error) when (error is IOException or InvalidOperationException or Win32Exception)
            {
                return false;
            }
        }
    });
}
