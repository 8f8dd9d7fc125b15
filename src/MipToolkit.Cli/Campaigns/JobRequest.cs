using MipToolkit.Files.Campaigns;
using static System.FormattableString;

namespace MipToolkit.Cli.Campaigns;

/// <summary>What each task asks of a cluster. The texts are Slurm's to judge.</summary>
/// <param name="Partition">For <c>--partition</c>.</param>
/// <param name="Time">For <c>--time</c>. By default, enough for the longest run.</param>
/// <param name="Memory">For <c>--mem</c>. By default, enough for the memory limit if there is one.</param>
/// <param name="Cpus">For <c>--cpus-per-task</c>.</param>
/// <param name="Concurrency">The most tasks at a time, over all arrays.</param>
/// <param name="Further">Other options of <c>sbatch</c>.</param>
internal sealed record JobRequest(
    string? Partition, string? Time, string? Memory, int? Cpus, int? Concurrency, IReadOnlyList<string> Further)
{
    /// <summary>For the task's own process beside the method's.</summary>
    private const int SpareMegabytes = 200, SpareMinutes = 1;

    /// <summary>The options of <c>sbatch</c> for one array.</summary>
    /// <param name="runs">Its runs.</param>
    /// <param name="previous">The id of the array before it, if any.</param>
    public IEnumerable<string> Options(IReadOnlyList<Run> runs, string? previous)
    {
        var minutes = Math.Ceiling(runs.Max(Watchdog.Deadline) / 60) + SpareMinutes;
        var megabytes = (runs.Max(run => run.MemoryLimit) * Watchdog.MemoryHeadroom) + SpareMegabytes;
        string?[] options =
        [
            $"--time={Time ?? Invariant($"{minutes:F0}")}",
            Partition is null ? null : $"--partition={Partition}",
            Memory is not null ? $"--mem={Memory}" : megabytes is null ? null : Invariant($"--mem={megabytes:F0}M"),
            Cpus is null ? null : $"--cpus-per-task={Cpus}",
            .. Further,
            $"--array=0-{runs.Count - 1}{(Concurrency is null ? "" : $"%{Concurrency}")}",

            // Slurm limits each array by itself, so they take turns.
            Concurrency is null || previous is null ? null : $"--dependency=afterany:{previous}",
        ];
        return options.OfType<string>();
    }
}
