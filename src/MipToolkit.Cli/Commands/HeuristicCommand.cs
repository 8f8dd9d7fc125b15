using System.CommandLine;
using MipToolkit.Cli.Parsing;
using MipToolkit.Problems;
using MipToolkit.Problems.Planning;

namespace MipToolkit.Cli.Commands;

internal sealed class HeuristicCommand : PlanCommand
{
    private readonly Option<Heuristic?> _method = Inputs.Choice<Heuristic>("--method", "The search. Default: alns.");

    private readonly Option<int?> _iterations =
        Inputs.Whole("--iterations", 0, int.MaxValue, "Stop after this many. The same seed then gives the same plan.");

    public HeuristicCommand(CommandContext context)
        : base("heuristic", "Search for a good plan, with no proof.", proves: false, context) =>
        this.AddAll(_method, _iterations);

    protected override Func<PlanningOptions, PlanningResult> PrepareSearch(ParseResult line, Instance instance)
    {
        var periodic = instance as PeriodicInstance
            ?? throw new UsageException($"heuristic does not cover the {instance.Problem} problem. Use solve or simulate.");
        var (heuristic, iterations) = (line.GetValue(_method) ?? Heuristic.Alns, line.GetValue(_iterations));
        return options =>
            Planner.Search(periodic, options with { Heuristic = heuristic, Iterations = iterations }, Context.Interrupt);
    }
}
