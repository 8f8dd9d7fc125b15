using System.Diagnostics;

namespace MipToolkit.Tests.Cli;

/// <summary>The tool in a process of its own, for what native code and signals do to one.</summary>
internal sealed class ToolProcess : IDisposable
{
    private readonly Process _process;

    /// <param name="args">The command line.</param>
    /// <param name="variables">Settings of the environment, each as <c>NAME=VALUE</c>.</param>
    public ToolProcess(string[] args, params string[] variables)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "It needs the loader and the signals of Linux.");

        // A job in the background inherits an order to ignore Ctrl+C, which env lifts.
        var program = Path.Combine(AppContext.BaseDirectory, "miptk.dll");
        _process = Process.Start(new ProcessStartInfo("env", ["--default-signal=INT", .. variables, "dotnet", program, .. args])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
    }

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    /// <summary>Waits until the progress shows both a cost and a bound.</summary>
    public async Task AwaitCostAndBound()
    {
        string? line;
        do
        {
            line = await _process.StandardError.ReadLineAsync(Token);
            Assert.NotNull(line);
        }
        while (!line.Contains("  bound ", StringComparison.Ordinal) || line.Split(' ').Contains("-"));
    }

    public async Task<Outcome> Stop(string signal)
    {
        // CBC holds Ctrl+C for moments, and one that comes just then is lost.
        var run = Finish();
        while (!run.IsCompleted)
        {
            using var sender = Process.Start("sh", ["-c", $"kill -{signal} {_process.Id}"]);
            await Task.WhenAny(run, Task.Delay(TimeSpan.FromSeconds(20), Token));
        }

        return await run;
    }

    public async Task<Outcome> Finish()
    {
        var log = _process.StandardError.ReadToEndAsync(Token);
        var output = await _process.StandardOutput.ReadToEndAsync(Token);
        await _process.WaitForExitAsync(Token);
        return new(_process.ExitCode, output, await log);
    }

    public void Dispose()
    {
        _process.Kill();
        _process.Dispose();
    }
}
