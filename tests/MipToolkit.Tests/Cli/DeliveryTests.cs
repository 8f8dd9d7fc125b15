using System.Diagnostics;
using System.Text.Json.Nodes;
using MipToolkit.Modeling.Formats;
using MipToolkit.Tests.Solvers;

namespace MipToolkit.Tests.Cli;

/// <summary>No signal, full disk or lack of memory costs the user what was found.</summary>
public sealed class DeliveryTests : CommandTest
{
    /// <summary>64 MB, in hexadecimal.</summary>
    private const string SmallHeap = "DOTNET_GCHeapHardLimit=4000000";

    public static MatrixTheoryData<string, string> SolversAndSignals => new(["scip", "highs", "cpsat", "cbc"], ["INT", "TERM"]);

    [Theory, MemberData(nameof(SolversAndSignals))]
    public async Task EachSolverDeliversItsSolutionAndBoundOnEachSignal(string solver, string signal)
    {
        var (model, output) = (InFolder("split.mps"), InFolder("result.json"));
        await File.WriteAllBytesAsync(
            model,
            ModelExport.Of(MarketSplit.Build(mayMiss: true).Model, ModelFormat.Mps, "").BytesFor(model),
            TestContext.Current.CancellationToken);
        using var miptk = new ToolProcess(["solve", model, "--solver", solver, "--json", "--output", output]);
        await miptk.AwaitCostAndBound();

        var run = await miptk.Stop(signal);

        AssertDelivered(run, output);
        Assert.Equal(1000, (double)run.Json["bound"]!, 1e-3);
    }

    [Theory, InlineData("INT"), InlineData("TERM")]
    public async Task ThePlannerDeliversItsPlanBoundAndPageOnEachSignal(string signal)
    {
        var instance = Save(Run("generate", "prodhon", "--customers", "60").Output);
        var (output, page) = (InFolder("plan.json"), InFolder("plan.html"));
        using var miptk = new ToolProcess(["solve", instance, "--threads", "2", "--json", "--output", output, "--report", page]);
        await miptk.AwaitCostAndBound();

        AssertDelivered(await miptk.Stop(signal), output);
        Assert.Equal(0, Run("check", instance, output).ExitCode);
        Assert.True(File.Exists(page));
    }

    [Theory, InlineData("solve"), InlineData("convert")]
    public async Task ASignalEndsTheReadingOfAFileThatNeverEnds(string command)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "It needs a named pipe.");
        var pipe = InFolder("pipe");
        using var maker = Process.Start("mkfifo", [pipe]);
        await maker.WaitForExitAsync(TestContext.Current.CancellationToken);
        using var miptk = new ToolProcess([command, pipe]);

        // Opening a pipe waits for its reader.
        using var writer = new FileStream(pipe, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);

        (await miptk.Stop("TERM")).AssertOneMessage(3, "Interrupted");
    }

    [Theory]
    [InlineData("solve", "collaborative-one-way")]
    [InlineData("bound", "collaborative-one-way")]
    [InlineData("study", "collaborative-one-way")]
    [InlineData("simulate", "cubes")]
    public void AFullDiskForTheOutputCostsNeitherThePageNorTheTable(string command, string instance)
    {
        Assert.SkipUnless(File.Exists("/dev/full"), "It needs a device that is always full.");
        var page = InFolder("page.html");

        var run = Run(
            command, Folders.InRepository($"instances/{instance}.json"), "--output", "/dev/full", "--report", page, "--json");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("/dev/full", run.Error, StringComparison.Ordinal);
        Assert.NotEmpty(run.Json.AsObject());
        Assert.Contains("</html>", File.ReadAllText(page), StringComparison.Ordinal);
    }

    [Fact]
    public async Task ALimitOnFileSizeCostsOnlyTheFilesPastIt()
    {
        var (output, page) = (InFolder("plan.csv"), InFolder("page.html"));

        var run = await RunWithSmallFiles($"solve '{Ring}' --json --quiet --output '{output}' --report '{page}'");

        Assert.Equal((2, 35), (run.ExitCode, (double)run.Json["objective"]!));
        Assert.Contains("page.html: cannot be written: it is larger than the system", run.Error, StringComparison.Ordinal);
        Assert.Equal([output], Directory.GetFiles(Folder));
    }

    [Fact]
    public async Task ALimitOnFileSizeIsNamedForRedirectedOutput() =>
        (await RunWithSmallFiles($"generate prodhon --customers 200 > '{InFolder("large.json")}'")).AssertRefused("is cut off");

    [Fact]
    public async Task ASearchThatRunsOutOfMemoryDeliversItsStartPlan()
    {
        var instance = Save(Run("generate", "prodhon", "--customers", "3000").Output);
        var start = InFolder("start.json");
        Run("heuristic", instance, "--iterations", "1", "--output", start);
        using var miptk = new ToolProcess(["solve", instance, "--start", start, "--json"], SmallHeap);

        var run = await miptk.Finish();

        Assert.Equal((0, "feasible", "memory"), (run.ExitCode, (string?)run.Json["status"], (string?)run.Json["stoppedBy"]));
    }

    [Fact]
    public async Task AFileTooLargeForTheMemoryGetsAPlainMessage()
    {
        using var miptk = new ToolProcess(["convert", Save(new string(' ', 60_000_000) + "{}")], SmallHeap);

        (await miptk.Finish()).AssertOneMessage(3, "not enough memory");
    }

    /// <summary>With write protection for its code, the runtime would need a large file of its own to start.</summary>
    private static Task<Outcome> RunWithSmallFiles(string arguments)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "It needs ulimit.");
        var program = Path.Combine(AppContext.BaseDirectory, "miptk.dll");
        return OutsideProgram.Run("sh", "-c", $"ulimit -f 4; DOTNET_EnableWriteXorExecute=0 dotnet '{program}' {arguments}");
    }

    private static void AssertDelivered(Outcome run, string output)
    {
        Assert.Equal((0, "feasible", "interrupt"), (run.ExitCode, (string?)run.Json["status"], (string?)run.Json["stoppedBy"]));
        Assert.True((double)run.Json["bound"]! < (double)run.Json["objective"]!);
        Assert.True(JsonNode.DeepEquals(run.Json, JsonNode.Parse(File.ReadAllText(output))));
    }
}
