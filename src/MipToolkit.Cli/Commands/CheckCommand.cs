using System.CommandLine;
using MipToolkit.Cli.Pages;
using MipToolkit.Cli.Parsing;
using MipToolkit.Cli.Printing;
using MipToolkit.Files;
using MipToolkit.Problems;
using MipToolkit.Problems.CrossChecking;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;

namespace MipToolkit.Cli.Commands;

internal sealed class CheckCommand : SearchCommand
{
    private readonly Argument<string[]> _plans =
        Inputs.Files("PLAN", "Anybody's plans for it, as JSON, CSV, .res, .sol or .tour, or folders of them.");

    private readonly Option<bool> _bound =
        Inputs.Flag("--bound", "Also solve, to tell how far from optimal a plan is.");

    public CheckCommand(CommandContext context)
        : base("check", "Judge plans: their feasibility, true cost and claimed cost.", proves: true, context)
    {
        Add(_plans);
        Add(_bound);
    }

    protected override ExitCode Run(ParseResult line)
    {
        var instance = Source.Read(line);
        var given = line.GetRequiredValue(_plans);
        var paths = PlanInput.Expand(given, Source.Path(line));
        var output = Output(line, instance);
        if (output is not null && !line.GetValue(_bound))
        {
            throw new UsageException("--output writes the best plan that --bound finds, so it needs --bound.");
        }

        if (output is not null && paths.Any(path => PlanInput.IsSameFile(path, output.Path)))
        {
            throw new UsageException($"{output.Path}: --output would replace a plan to check. Name another file.");
        }

        return given is [var only] && !Directory.Exists(only)
            ? CheckOne(line, instance, only, output)
            : CheckMany(line, instance, paths, output);
    }

    private static (Plan? Plan, string? Error) TryRead(string path, Instance instance)
    {
        try
        {
            return (PlanInput.Read(path, instance), null);
        }
        catch (InputException error)
        {
            return (null, error.Message);
        }
    }

    private ExitCode CheckOne(ParseResult line, Instance instance, string path, ResultFile? output)
    {
        var (page, plan) = (Page(line), Context.UnlessInterrupted(() => PlanInput.Read(path, instance)));
        var (verdicts, best) = Judge(line, instance, [plan], page);
        Delivery.TryAll(
            () => Write(output, best),
            () => Print(
                line,
                () => VerdictJson.OfPlan(verdicts[0], best, instance),
                report => VerdictReport.Write(report, verdicts[0], best, instance)),
            () => page?.Write(VerdictPage.OfPlan(instance, plan, verdicts[0], best, page.History)));
        return verdicts[0].IsRefuted ? ExitCode.ProvedNo : ExitCode.Delivered;
    }

    private ExitCode CheckMany(ParseResult line, Instance instance, string[] paths, ResultFile? output)
    {
        var page = Page(line);
        var read = Context.UnlessInterrupted(() => Array.ConvertAll(paths, path => TryRead(path, instance)));
        var (verdicts, best) = Judge(line, instance, [.. read.Select(entry => entry.Plan).OfType<Plan>()], page);
        var waiting = new Queue<Verdict>(verdicts);
        var files = paths
            .Zip(read, (path, own) => new CheckedFile(path, own.Plan is null ? null : waiting.Dequeue(), own.Error))
            .ToArray();
        Delivery.TryAll(
            () => Write(output, best),
            () => Print(
                line,
                () => VerdictJson.OfFiles(files, best, instance),
                report => VerdictReport.Write(report, files, best, instance)),
            () => page?.Write(VerdictPage.OfFiles(instance, files, read.Select(entry => entry.Plan), best, page.History)));
        if (Array.Find(files, file => file.Error is not null) is { } unread)
        {
            Context.Error.WriteLine($"miptk: Not every file could be judged. {Display.Text(unread.Error!)}");
            return ExitCode.BadInput;
        }

        return verdicts.Any(verdict => verdict.IsRefuted) ? ExitCode.ProvedNo : ExitCode.Delivered;
    }

    private (IReadOnlyList<Verdict> Verdicts, PlanningResult? Best) Judge(
        ParseResult line, Instance instance, Plan[] plans, ReportFile? page)
    {
        if (!line.GetValue(_bound) || plans.Length == 0)
        {
            return (Context.UnlessInterrupted(() => Array.ConvertAll(plans, plan => CrossCheck.Plan(instance, plan))), null);
        }

        var solver = Search.Solver(line, Context.Interrupt);
        var result = Watch(
            line, instance, page, options => CrossCheck.Plans(instance, plans, solver, options, Context.Interrupt));
        return (result.Verdicts, result.Best with { Elapsed = Context.Elapsed });
    }
}
