using System.CommandLine;
using MipToolkit.Cli.Printing;
using MipToolkit.Files;
using MipToolkit.Modeling.Solving;
using MipToolkit.Problems;
using MipToolkit.Problems.Planning;

namespace MipToolkit.Cli.Commands;

internal sealed class SolveCommand(CommandContext context) : PlanCommand(
    "solve",
    "Find a plan and a lower bound, and prove optimality if time allows. Also solves LP and MPS files.",
    proves: true,
    context,
    takesModels: true)
{
    protected override PlanningResult Plan(ParseResult line, Instance instance, PlanningOptions options) =>
        Planner.Solve(instance, Search.Solver(line), options, Context.Interrupt);

    protected override ExitCode Run(ParseResult line)
    {
        if (Source.ReadModel(line, "--time-limit", "--gap", "--solver", "--threads", "--seed", "--output") is not { } source)
        {
            return base.Run(line);
        }

        var file = OutputPath(line) is { } path ? new ModelResultFile(path, Source.Path(line)) : null;
        var result = Solve(line, source) with { Elapsed = Context.Elapsed };
        try
        {
            if (file?.TryWrite(result) == false)
            {
                Context.Error.WriteLine($"miptk: There is no solution, so {Display.Text(file.Path)} is left as it was.");
            }
        }
        finally
        {
            Print(line, result.ToJson, report => ModelReport.Write(report, result));
        }

        return result.Status switch
        {
            SolveStatus.Optimal or SolveStatus.Feasible => ExitCode.Delivered,
            SolveStatus.Infeasible or SolveStatus.Unbounded => ExitCode.ProvedNo,
            _ => ExitCode.Stopped,
        };
    }

    private ModelResult Solve(ParseResult line, ModelSource source)
    {
        var (model, solver) = (source.Model, Search.Solver(line));
        var method = new PlanningMethod("file", solver.Name, solver.Version, Search.ReadForModel(line, Context).Seed);
        using var log = new ProgressLog(Context, Verbosity(line), TimeProvider.System);
        var solved = solver.Solve(model, Remaining() with { Progress = Show }, Context.Interrupt);
        var result = new ModelResult(model, solved, method) { Notes = source.Notes };
        if (solved.Status != SolveStatus.Infeasible)
        {
            return result;
        }

        try
        {
            return result with
            {
                Conflict = solver.FindConflict(model, Remaining(), Context.Interrupt) ?? throw new SolverException(
                    $"Two results contradict each other: {solver.Name} calls the model infeasible, and then solves it."),
            };
        }
        catch (OperationCanceledException)
        {
            return result with { Notes = [.. source.Notes, "The run was stopped before it found the rows that conflict."] };
        }

        SolveOptions Remaining() => Search.ReadForModel(line, Context) with { Logger = log };

        void Show(SolveProgress progress) => log.Report(new(progress.Objective, progress.Bound, progress.Elapsed));
    }
}
