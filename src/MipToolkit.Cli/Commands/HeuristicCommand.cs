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

    protected override PlanningResult Plan(ParseResult line, Instance instance, PlanningOptions options)
    {
        var heuristic = line.GetValue(_method) ?? Heuristic.Alns;
        var searchOptions = options with { Heuristic = heuristic, Iterations = line.GetValue(_iterations) };
        return instance is PeriodicInstance periodic
            ? Planner.Search(periodic, searchOptions, Context.Interrupt)
            : throw new UsageException($"heuristic does not cover the {instance.Problem} problem. Use solve or simulate.");
    }
}
