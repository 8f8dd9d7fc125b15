using System.Diagnostics;
using MipToolkit.Tests.Cli;

namespace MipToolkit.Tests.Solvers;

/// <summary>What native code does to a process, which shows only in a process of its own.</summary>
public sealed class ProcessTests : Conformance
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory, MemberData(nameof(Solvers))]
    public async Task OnlyTheResultIsPrintedAndOrToolsIsLoadedOnlyIfNeeded(string solver)
    {
        using var miptk = Start(solver, Folders.InRepository("instances/collaborative-one-way.json"));

        var run = await Finish(miptk);

        Assert.Equal((0, "optimal"), (run.ExitCode, (string?)run.Json["status"]));
        Assert.Equal(solver is not ("scip" or "highs"), run.Error.Contains("libortools", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("cpsat", "CP-SAT: Starting search")]
    [InlineData("cbc", "CBC: ")]
    public async Task CtrlCReachesTheToolAndNotTheSolver(string solver, string signOfSearch)
    {
        using var miptk = Start(solver, Folders.InShared("cases/prodhon/prodhon-10-3.json"));
        string? line;
        do
        {
            line = await miptk.StandardError.ReadLineAsync(Token);
        }
        while (line?.Contains(signOfSearch, StringComparison.Ordinal) == false);

        // CBC holds the signal for moments, and one that comes just then is lost.
        var run = Finish(miptk);
        while (!run.IsCompleted)
        {
            using var signal = Process.Start("sh", ["-c", $"kill -INT {miptk.Id}"]);
            await Task.WhenAny(run, Task.Delay(TimeSpan.FromSeconds(10), Token));
        }

        Assert.Equal("interrupt", (string?)(await run).Json["stoppedBy"]);
    }

    private static Process Start(string solver, string instance)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "It needs the loader and the signals of Linux.");

        // A job in the background inherits an order to ignore Ctrl+C, which env lifts.
        string[] command = ["--default-signal=INT", "dotnet", Path.Combine(AppContext.BaseDirectory, "miptk.dll"), "solve"];
        string[] options = ["--solver", solver, "--formulation", "paper", "--no-search", "--json", "--verbose"];
        return Process.Start(new ProcessStartInfo("env", [.. command, instance, .. options])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["LD_DEBUG"] = "files" },
        })!;
    }

    private static async Task<Outcome> Finish(Process miptk)
    {
        var log = miptk.StandardError.ReadToEndAsync(Token);
        var output = await miptk.StandardOutput.ReadToEndAsync(Token);
        await miptk.WaitForExitAsync(Token);
        return new(miptk.ExitCode, output, await log);
    }
}
