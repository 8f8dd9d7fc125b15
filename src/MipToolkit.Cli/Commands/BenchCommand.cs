using System.CommandLine;
using MipToolkit.Cli.Campaigns;
using MipToolkit.Cli.Pages;
using MipToolkit.Cli.Parsing;
using MipToolkit.Cli.Printing;
using MipToolkit.Files.Campaigns;
using MipToolkit.Files.Json;
using MipToolkit.Files.Reports;

namespace MipToolkit.Cli.Commands;

internal sealed class BenchCommand : ToolCommand
{
    /// <summary>A cluster's controller is shared, so it is asked ever less often.</summary>
    private const double FirstPauseSeconds = 0.25, LongestPauseSeconds = 30, PauseGrowth = 1.15;

    private readonly SuiteInput _suite;
    private readonly SlurmInput _slurm;
    private readonly ReportInput _report;
    private readonly Option<bool> _retry = Inputs.Flag("--retry", "Repeat the runs that failed, hung or ran out of memory.");
    private readonly Option<bool> _collect = Inputs.Flag("--collect", "Run nothing, and summarise what is stored.");

    private readonly Option<int?> _concurrency =
        Inputs.Whole("--concurrency", 1, 100_000, "The most runs at a time. Default: 1, and no limit on a cluster.");

    private readonly Option<string[]> _output = new("--output")
    {
        Description = "Write the summary as .csv, .md, .tex or .json. It may be given several times.",
        HelpName = "FILE",
    };

    /// <summary>How a campaign starts its tasks. The argument is then a task's file.</summary>
    private readonly Option<string?> _task = Inputs.Choice("--task", ["attached", "queued"], "Carry out one run.");

    public BenchCommand(CommandContext context)
        : base("bench", "Run a suite of instances, methods and seeds, here or on a Slurm cluster.", context)
    {
        _task.Hidden = true;
        _suite = new(this);
        this.AddAll(_concurrency, _retry, _collect, _output, _task);
        _report = new(this);
        _slurm = new(this);
    }

    protected override ExitCode Run(ParseResult line)
    {
        if (line.GetValue(_task) is { } kind)
        {
            var (run, results) = ResultFolder.ReadTask(_suite.Path(line));
            return new RunTask(run, results)
                .Execute(kind == "attached" ? RunTask.UntilInputEnds(Context.Interrupt) : Context.Interrupt);
        }

        var (action, folder) = (_slurm.Action(line), _suite.Folder(line));
        if (line.GetValue(_collect) && action is not null)
        {
            throw new UsageException("--collect and --slurm exclude each other.");
        }

        if (action == SlurmAction.Cancel)
        {
            return Cancel(line, new(folder));
        }

        var suite = _suite.Read(line);
        var rows = _suite.Runs(line, suite, Context);
        var (files, page) = (new SummaryFiles(line.GetValue(_output) ?? [], suite, rows), _report.Read(line));
        switch (action)
        {
            case SlurmAction.Submit:
                return Submit(line, folder, rows);
            case SlurmAction.Watch:
                Watch(line, folder, rows);
                break;
            case null when !line.GetValue(_collect):
                RunHere(line, folder, rows);
                break;
        }

        var summary = new CampaignSummary(suite.Name, [.. rows.Select(row => row with { Result = folder.Find(row.Run, Warn) })]);
        Print(line, () => CampaignFile.ToJson(summary), report => CampaignReport.Write(report, summary));
        summary.Faults.ToList().ForEach(Warn);
        files.Write(summary);
        page?.Write(CampaignPage.Of(summary));
        return summary.Faults.Any() ? ExitCode.Failed : summary.Pending > 0 ? ExitCode.Stopped : ExitCode.Delivered;
    }

    private void Warn(string message) => Context.Error.WriteLine($"miptk: {Display.Text(message)}");

    private RunRow[] Missing(ParseResult line, ResultFolder folder, IReadOnlyList<RunRow> rows)
    {
        foreach (var row in rows.Where(row => line.GetValue(_retry) && (row with { Result = folder.Find(row.Run) }).IsFailed))
        {
            File.Delete(folder.FileOf(row.Run));
        }

        return [.. rows.Where(row => folder.Find(row.Run, Warn) is not { End: not RunEnd.Interrupted })];
    }

    private void RunHere(ParseResult line, ResultFolder folder, IReadOnlyList<RunRow> rows)
    {
        var missing = Missing(line, folder, rows);
        var done = rows.Count - missing.Length;
        Remark(line, $"{done} of {Figures.Count(rows.Count, "run")} found done in {folder.Path}");
        new LocalCampaign(folder, Tell, Warn).Execute(missing, line.GetValue(_concurrency) ?? 1, Context.Interrupt);

        void Tell(RunRow row) =>
            Remark(line, $"[{++done}/{rows.Count}] {CampaignReport.Describe(Contradictions.Mark([row])[0])}");
    }

    private ExitCode Submit(ParseResult line, ResultFolder folder, IReadOnlyList<RunRow> rows)
    {
        var request = _slurm.Request(line, line.GetValue(_concurrency));
        var jobs = new Slurm(folder).Submit(() => Missing(line, folder, rows).Select(row => row.Run), request);
        var (tasks, ids) = (jobs.Sum(job => job.Tasks), jobs.Select(job => job.Job));
        Print(
            line,
            () => new JsonOutput { { "submitted", tasks }, { "jobs", ids } }.ToString(),
            report => report.Line(tasks == 0 ? "All runs are done."
                : $"Submitted {tasks} of {Figures.Count(rows.Count, "run")}. Jobs: {string.Join(", ", ids)}"));
        return ExitCode.Delivered;
    }

    private ExitCode Cancel(ParseResult line, Slurm slurm)
    {
        var tasks = slurm.States().Length;
        slurm.Cancel();
        Print(
            line,
            () => new JsonOutput { { "cancelled", tasks } }.ToString(),
            report => report.Line($"Cancelled {Figures.Count(tasks, "task")}."));
        return ExitCode.Delivered;
    }

    private void Watch(ParseResult line, ResultFolder folder, IReadOnlyList<RunRow> rows)
    {
        var (slurm, open, shown) = (new Slurm(folder), rows.ToList(), "");
        for (var pause = FirstPauseSeconds; slurm.States() is [_, ..] states; pause *= PauseGrowth)
        {
            open.RemoveAll(row => folder.IsDone(row.Run));
            var counts = states.Order().CountBy(state => state).Select(state => $"{state.Value} {state.Key.ToLowerInvariant()}");
            if ($"[{rows.Count - open.Count}/{rows.Count}] {string.Join(", ", counts)}" is var progress && progress != shown)
            {
                Remark(line, shown = progress);
            }

            if (Context.Interrupt.WaitHandle.WaitOne(TimeSpan.FromSeconds(Math.Min(pause, LongestPauseSeconds))))
            {
                Remark(line, "The jobs go on. --slurm cancel ends them.");
                return;
            }
        }
    }
}
