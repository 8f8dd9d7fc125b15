using System.ComponentModel;
using System.Globalization;
using System.Text.RegularExpressions;
using MipToolkit.Files.Campaigns;
using MipToolkit.Modeling.Solving;

namespace MipToolkit.Cli.Campaigns;

/// <summary>The jobs of one campaign on a Slurm cluster. They are found by their name, so no list of them can go stale.</summary>
/// <param name="folder">The campaign's folder, which the nodes must see under the same path.</param>
internal sealed partial class Slurm(ResultFolder folder)
{
    /// <summary>Keeps a script, which has a line for each task, well within Slurm's limit of 4 MB.</summary>
    private const int MostTasks = 4000;

    private string JobName => $"miptk-{Run.Hash(RealPath())[..12]}";

    private string[] Selection => [$"--name={JobName}", $"--user={Environment.UserName}"];

    /// <summary>The most tasks in an array, from the output of <c>scontrol show config</c>.</summary>
    public static int LargestArray(string configuration) => ArrayLimit().Matches(configuration)
        .Select(limit => int.Parse(limit.Groups[1].Value, CultureInfo.InvariantCulture))
        .Append(MostTasks)
        .Min();

    /// <summary>The state of each task that waits or runs, such as <c>PENDING</c>.</summary>
    public string[] States() => Call(["squeue", "--noheader", "--array", "--all", "--format=%T", .. Selection])
        .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    public void Cancel()
    {
        // Otherwise a waiting task would start in the place of each that ends.
        Call(["scancel", "--state=PENDING", .. Selection]);
        Call(["scancel", .. Selection]);
    }

    /// <summary>Submits the runs in as many arrays as the cluster needs, and gives their ids.</summary>
    /// <param name="missing">Gives the runs. It is asked once no earlier job can finish any more of them.</param>
    /// <param name="request">What to ask the cluster for.</param>
    public IReadOnlyList<(string Job, int Tasks)> Submit(Func<IEnumerable<Run>> missing, JobRequest request)
    {
        using var claim = folder.TryLock("submit");
        if (claim is null || States().Length > 0)
        {
            throw new UsageException($"{folder.Path}: its jobs are still in the queue. Use --slurm watch or --slurm cancel.");
        }

        var size = LargestArray(Call(["scontrol", "show", "config"]));
        if (size == 0)
        {
            throw new SolverException("This Slurm cluster allows no job arrays: its MaxArraySize is 0.");
        }

        var jobs = new List<(string Job, int Tasks)>();
        var logs = Path.Combine(folder.Part("logs").Replace("%", "%%", StringComparison.Ordinal), "%A_%a.log");
        foreach (var runs in missing().Chunk(size))
        {
            string[] words =
            [
                "sbatch", "--parsable", $"--chdir={folder.Path}", $"--output={logs}", "--open-mode=append",
                .. request.Options(runs, jobs.LastOrDefault().Job), $"--job-name={JobName}",
            ];
            try
            {
                jobs.Add((Tool.LastLine(Call(words, Script(runs)))?.Split(';')[0] ?? "", runs.Length));
            }
            catch (SolverException refusal) when (jobs.Count > 0)
            {
                throw new SolverException(
                    $"{refusal.Message} The first {jobs.Sum(job => job.Tasks)} runs are queued. Submit again when they end.");
            }
        }

        return jobs;
    }

    private static string Quote(string word) => $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    private static string Call(string[] words, string input = "")
    {
        try
        {
            using var process = Tool.Start(words);
            var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            try
            {
                process.StandardInput.Write(input);
                process.StandardInput.Close();
            }
            catch (IOException)
            {
                // It refused its options before it read the script, and says why.
            }

            process.WaitForExit();
            return process.ExitCode == 0
                ? output.Result
                : throw new SolverException($"Slurm refused: {error.Result.Trim().ReplaceLineEndings(" ")}");
        }
        catch (Win32Exception)
        {
            throw new SolverException($"{words[0]} cannot be started. --slurm needs Slurm's commands on the PATH.");
        }
    }

    [GeneratedRegex(@"(?:^MaxArraySize\s*=\s*|\bmax_array_tasks=)(\d{1,9})", RegexOptions.Multiline)]
    private static partial Regex ArrayLimit();

    /// <summary>The folder's path without links, so that two spellings of it find the same jobs.</summary>
    private string RealPath()
    {
        var path = Path.GetPathRoot(folder.Path)!;
        foreach (var name in folder.Path[path.Length..].Split(Path.DirectorySeparatorChar))
        {
            var entry = new DirectoryInfo(Path.Combine(path, name));
            path = (entry.LinkTarget is null ? entry : entry.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
        }

        return path;
    }

    /// <summary>With <c>exec</c>, the signal of a time limit or a pre-emption reaches the task and not a shell.</summary>
    private string Script(Run[] runs) => $"""
        #!/bin/sh
        case $SLURM_ARRAY_TASK_ID in
        {string.Join('\n', runs.Select((run, at) => $"{at}) task={Quote(folder.WriteTask(run))} ;;"))}
        esac
        exec {string.Join(' ', Tool.Self.Select(Quote))} bench "$task" --task queued

        """;
}
