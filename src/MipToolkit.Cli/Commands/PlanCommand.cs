using System.CommandLine;
using MipToolkit.Cli.Pages;
using MipToolkit.Cli.Printing;
using MipToolkit.Files;
using MipToolkit.Problems;
using MipToolkit.Problems.Planning;

namespace MipToolkit.Cli.Commands;

/// <summary>A command that looks for a plan, and delivers it.</summary>
internal abstract class PlanCommand(
    string name, string description, bool proves, CommandContext context, bool takesModels = false)
    : SearchCommand(name, description, proves, context, takesModels)
{
    /// <summary>Runs before the time left is read, so that a wait for a licence counts against the limit.</summary>
    protected abstract Func<PlanningOptions, PlanningResult> PrepareSearch(ParseResult line, Instance instance);

    protected override ExitCode Run(ParseResult line)
    {
        var instance = Source.Read(line);
        var (file, page) = (Output(line, instance), Page(line));
        var found = Watch(line, instance, page, PrepareSearch(line, instance));
        var result = found with { Elapsed = Context.Elapsed };
        Delivery.TryAll(
            () => Write(file, result),
            () => Print(line, () => ResultJson.Of(result, instance), report => PlanningReport.Write(report, result, instance)),
            () => page?.Write(PlanningPage.Of(instance, result, page.History)));
        return result.Status switch
        {
            PlanStatus.Optimal or PlanStatus.Feasible => ExitCode.Delivered,
            PlanStatus.Infeasible => ExitCode.ProvedNo,
            _ => ExitCode.Stopped,
        };
    }
}
