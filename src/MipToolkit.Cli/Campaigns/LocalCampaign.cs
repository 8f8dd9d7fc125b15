using System.Collections.Concurrent;
using MipToolkit.Files.Campaigns;

namespace MipToolkit.Cli.Campaigns;

/// <summary>Does the missing runs on this machine. Several starts on one folder share them.</summary>
/// <param name="folder">The campaign's folder.</param>
/// <param name="tell">Receives each run when it has ended, on one thread at a time.</param>
/// <param name="warn">Receives why a run left no result.</param>
internal sealed class LocalCampaign(ResultFolder folder, Action<RunRow> tell, Action<string> warn)
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(200);

    private readonly Lock _telling = new();

    public void Execute(IEnumerable<RunRow> missing, int concurrency, CancellationToken interrupt)
    {
        var queue = new ConcurrentQueue<RunRow>(missing);
        var workers = Enumerable.Range(0, Math.Min(concurrency, queue.Count)).Select(_ => Task.Factory.StartNew(
            () => Work(queue, interrupt), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        Task.WhenAll(workers).GetAwaiter().GetResult();
    }

    private void Work(ConcurrentQueue<RunRow> queue, CancellationToken interrupt)
    {
        while (!interrupt.IsCancellationRequested && queue.TryDequeue(out var row))
        {
            var (exitCode, message) = folder.IsDone(row.Run) ? default : Launch(row.Run, interrupt);
            if (exitCode == 0 && !folder.IsDone(row.Run))
            {
                // Another start has it, and may yet be killed.
                queue.Enqueue(row);
                interrupt.WaitHandle.WaitOne(Pause);
                continue;
            }

            lock (_telling)
            {
                if (!folder.IsDone(row.Run) && exitCode != (int)ExitCode.Stopped && !interrupt.IsCancellationRequested)
                {
                    warn($"{row.Label} left no result: {message ?? $"exit code {exitCode}"}");
                }

                tell(row with { Result = folder.Find(row.Run) });
            }
        }
    }

    private (int ExitCode, string? Message) Launch(Run run, CancellationToken interrupt)
    {
        // Looking first spares a process for each look at a run that another start has.
        using (var free = folder.TryLock(run.Id))
        {
            if (free is null)
            {
                return default;
            }
        }

        using var task = Tool.Start([.. Tool.Self, "bench", folder.WriteTask(run), "--task", "attached"]);
        using var stop = interrupt.Register(task.StandardInput.Close);
        var error = task.StandardError.ReadToEnd();
        task.WaitForExit();
        return (task.ExitCode, Tool.Cause(error));
    }
}
