using System.ComponentModel;
using System.Globalization;
using System.Text.Json.Nodes;
using MipToolkit.Files.Campaigns;

namespace MipToolkit.Cli.Campaigns;

/// <summary>
/// Carries out one run and stores its result. It is a process of its own, on this machine or in a cluster's job, so it
/// is there to stop the method when the campaign is killed.
/// </summary>
/// <param name="run">The run.</param>
/// <param name="folder">Where the result goes.</param>
internal sealed class RunTask(Run run, ResultFolder folder)
{
    /// <summary>The exit codes of a process that SIGHUP, SIGINT or SIGTERM ended.</summary>
    private static readonly int[] Signalled = [129, 130, 143];

    /// <summary>A token that is also cancelled when standard input ends, which it does however the campaign ends.</summary>
    public static CancellationToken UntilInputEnds(CancellationToken interrupt)
    {
        var source = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        var listener = new Thread(() =>
        {
            using var input = Console.OpenStandardInput();
            input.CopyTo(Stream.Null);
            source.Cancel();
        });
        listener.IsBackground = true;
        listener.Start();
        return source.Token;
    }

    /// <summary>Does nothing if the run is done, or is being done by another process.</summary>
    public ExitCode Execute(CancellationToken interrupt)
    {
        using var claim = folder.TryLock(run.Id);
        if (claim is null || folder.IsDone(run))
        {
            return ExitCode.Delivered;
        }

        RequireCurrent();
        var (result, answer) = Attempt(interrupt);
        RequireCurrent();

        // An interrupted run does not replace the cheaper plan of an earlier one.
        var earlier = folder.Find(run)?.Objective?.Value;
        if (result.End != RunEnd.Interrupted || earlier is null || (double?)answer?["objective"] <= earlier)
        {
            folder.Store(run, result.ToJson(run, answer));
        }

        return result.End switch
        {
            RunEnd.Finished => ExitCode.Delivered,
            RunEnd.Interrupted => ExitCode.Stopped,
            _ => ExitCode.Failed,
        };
    }

    private static string Text(double number) => number.ToString(CultureInfo.InvariantCulture);

    private void RequireCurrent()
    {
        if (!run.IsCurrent())
        {
            throw new UsageException($"{run.File}: this or a file of its method changed during the campaign. Start it again.");
        }
    }

    private (RunResult, JsonObject?) Attempt(CancellationToken interrupt)
    {
        var converted = Path.Combine(folder.Part("tasks"), $"{run.Id}.instance.json");
        try
        {
            var fault = run.Method.IsOutside
                && run.Method.Words.Any(word => word.Contains("{instance}", StringComparison.Ordinal))
                ? Tool.RunHere(["convert", run.File, .. run.Flags, "--output", converted], CancellationToken.None).Fault
                : null;
            return fault is null ? Watch(run.Method.IsOutside ? OutsideWords(converted) : OwnWords(), interrupt) : Failure(fault);
        }
        catch (Win32Exception error)
        {
            return Failure($"{run.Method.Words[0]} cannot be started: {new Win32Exception(error.NativeErrorCode).Message}.");
        }
        finally
        {
            File.Delete(converted);
        }

        static (RunResult, JsonObject?) Failure(string message) => (new(RunEnd.Failed, 0, null) { Message = message }, null);
    }

    private (RunResult, JsonObject?) Watch(string[] words, CancellationToken interrupt)
    {
        var (result, exitCode, output, error) = Watchdog.Watch(words, run, interrupt);
        var answer = run.Method.IsOutside ? Answer.OfOutside(output) : Answer.OfJson(output);
        if (result.End != RunEnd.Finished)
        {
            return (result, answer);
        }

        // A signal to the whole job or terminal may end the method before the watchdog sees it.
        if (interrupt.IsCancellationRequested || Signalled.Contains(exitCode) || $"{answer?["stoppedBy"]}" == "interrupt")
        {
            return (result with { End = RunEnd.Interrupted }, answer);
        }

        var isSound = answer is not null && (ExitCode)exitCode is ExitCode.Delivered or ExitCode.ProvedNo or ExitCode.Stopped;
        var message = exitCode == 0 ? $"It printed no status. {Tool.LastLine(output)}"
            : $"Exit code {exitCode}. {Tool.Cause(error)}";
        return (isSound ? result : result with { End = RunEnd.Failed, Message = message.TrimEnd() }, answer);
    }

    private string[] OwnWords() =>
    [
        .. Tool.Self, run.Method.Words[0], run.File, .. run.Flags, .. run.Method.Words.Skip(1),
        "--time-limit", Text(run.TimeLimit), "--seed", Text(run.Seed), "--json", "--quiet",
    ];

    private string[] OutsideWords(string converted)
    {
        string[] words =
        [
            .. run.Method.Words.Select(word => word
                .Replace("{seconds}", Text(run.TimeLimit), StringComparison.Ordinal)
                .Replace("{seed}", Text(run.Seed), StringComparison.Ordinal)
                .Replace("{file}", run.File, StringComparison.Ordinal)
                .Replace("{instance}", converted, StringComparison.Ordinal)),
        ];
        return Path.GetFileName(words[0]) == words[0] ? words : [Path.GetFullPath(words[0], run.Method.Folder), .. words[1..]];
    }
}
