using System.Collections.Concurrent;
using System.Diagnostics;

namespace MipToolkit.Tests.Examples;

/// <summary>The lessons' program, run as a reader would run it.</summary>
internal sealed record LessonRun(int ExitCode, string Output, string Error)
{
    private static readonly ConcurrentDictionary<(string, string), Task<LessonRun>> Runs = new();

    /// <summary>Runs a lesson once, however many tests ask.</summary>
    public static async Task<string> OutputOf(string lesson, string solver = "scip")
    {
        var run = await Runs.GetOrAdd((lesson, solver), _ => Start(lesson, solver));
        Assert.True(run.ExitCode == 0, run.Error);
        return run.Output;
    }

    public static async Task<LessonRun> Start(params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(Lessons.Program).Assembly.Location, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new(process.ExitCode, (await output).ReplaceLineEndings("\n"), await error);
    }
}
