using System.Diagnostics;
using MipToolkit.Tests.Cli;

namespace MipToolkit.Tests;

/// <summary>Runs programs that are not ours. <c>.ci/debian-packages</c> lists the packages that hold them.</summary>
internal static class OutsideProgram
{
    /// <summary>Only a hang takes this long.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    /// <summary>A program on the PATH. If it is absent, the calling test is skipped, or fails under .ci/run.</summary>
    public static string Find(string name)
    {
        var path = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? $"{name}.exe" : name))
            .FirstOrDefault(File.Exists);
        var absence = $"{name} is not on the PATH. Its package is in .ci/debian-packages.";
        Assert.SkipWhen(path is null && Environment.GetEnvironmentVariable("MIPTK_REQUIRE_PROGRAMS") is null, absence);
        Assert.True(path is not null, absence);
        return path;
    }

    public static async Task<Outcome> Run(string name, params string[] args)
    {
        var cancellation = TestContext.Current.CancellationToken;
        var start = new ProcessStartInfo(Find(name), args) { RedirectStandardOutput = true, RedirectStandardError = true };
        using var process = Process.Start(start)!;
        try
        {
            var output = process.StandardOutput.ReadToEndAsync(cancellation);
            var error = process.StandardError.ReadToEndAsync(cancellation);
            await process.WaitForExitAsync(cancellation).WaitAsync(Patience, cancellation);
            return new(process.ExitCode, await output, await error);
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }
    }
}
