using System.Diagnostics;
using System.Text;
using MipToolkit.Files.Campaigns;
using static System.FormattableString;

namespace MipToolkit.Cli.Campaigns;

/// <summary>Runs a process within a run's limits. One that must stop is asked first, so that it can deliver its plan.</summary>
internal static class Watchdog
{
    /// <summary>A process that was asked to stop is killed at once at this multiple of its memory limit.</summary>
    public const double MemoryHeadroom = 1.25;

    private const int PollMilliseconds = 25, MostOutput = 1 << 27, MostError = 1 << 14;

    /// <summary>The time to deliver a plan in.</summary>
    private const double GraceSeconds = 5;

    /// <summary>The seconds after which a run counts as hung.</summary>
    public static double Deadline(Run run) => (1.1 * run.TimeLimit) + GraceSeconds;

    /// <summary>The end is <see cref="RunEnd.Finished"/> if the process was left alone, whatever its exit code.</summary>
    public static (RunResult Result, int ExitCode, string Output, string Error) Watch(
        IReadOnlyList<string> words, Run run, CancellationToken interrupt)
    {
        var clock = Stopwatch.StartNew();
        using var process = Tool.Start(words, run.Method.Folder);
        process.StandardInput.Close();
        var (output, error) = (Follow(process.StandardOutput, MostOutput), Follow(process.StandardError, MostError));
        var (tree, end, peak, killAt) = (new ProcessTree(process), RunEnd.Finished, 0.0, double.PositiveInfinity);
        do
        {
            var seconds = clock.Elapsed.TotalSeconds;
            peak = Math.Max(peak, tree.Megabytes());
            if (end == RunEnd.Finished && (end = Judge(seconds)) != RunEnd.Finished)
            {
                tree.AskToStop();
                killAt = seconds + GraceSeconds;
            }

            if (seconds > killAt || peak > MemoryHeadroom * run.MemoryLimit)
            {
                process.Kill(entireProcessTree: true);
            }
        }
        while (!process.WaitForExit(PollMilliseconds));

        var result = new RunResult(end, clock.Elapsed.TotalSeconds, peak > 0 ? peak : null)
        {
            Message = end switch
            {
                RunEnd.Hung => Invariant($"It was still running after {Deadline(run):0.#} s, and was stopped."),
                RunEnd.Memory => $"It took more than {run.MemoryLimit} MB, and was stopped.",
                _ => null,
            },
        };
        return (result, process.ExitCode, output(), error());

        RunEnd Judge(double seconds) => peak > run.MemoryLimit ? RunEnd.Memory
            : interrupt.IsCancellationRequested ? RunEnd.Interrupted
            : seconds > Deadline(run) ? RunEnd.Hung
            : RunEnd.Finished;
    }

    /// <summary>Keeps the end of a stream. A process that was left behind may hold it open, so the wait is limited.</summary>
    private static Func<string> Follow(StreamReader stream, int most)
    {
        var text = new StringBuilder();
        var reader = new Thread(() =>
        {
            var buffer = new char[4096];
            for (int count; (count = stream.Read(buffer)) > 0;)
            {
                lock (text)
                {
                    text.Append(buffer, 0, count).Remove(0, text.Length > most ? most / 2 : 0);
                }
            }
        });
        reader.IsBackground = true;
        reader.Start();
        return () =>
        {
            reader.Join(TimeSpan.FromSeconds(GraceSeconds));
            lock (text)
            {
                return text.ToString();
            }
        };
    }
}
