using System.CommandLine;
using MipToolkit.Cli.Printing;
using MipToolkit.Files;
using MipToolkit.Modeling;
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
    protected override Func<PlanningOptions, PlanningResult> PrepareSearch(ParseResult line, Instance instance)
    {
        var solver = Search.Solver(line, Context.Interrupt);
        return options => Planner.Solve(instance, solver, options, Context.Interrupt);
    }

    protected override ExitCode Run(ParseResult line)
    {
        if (Source.ReadModel(line, "--time-limit", "--gap", "--solver", "--threads", "--seed", "--output") is not { } source)
        {
            return base.Run(line);
        }

        var file = OutputPath(line) is { } path ? new ModelResultFile(path, Source.Path(line)) : null;
        var result = Solve(line, source) with { Elapsed = Context.Elapsed };
        Delivery.TryAll(() => Write(file, result), () => Print(line, result.ToJson, report => ModelReport.Write(report, result)));
        return result.Status switch
        {
            SolveStatus.Optimal or SolveStatus.Feasible => ExitCode.Delivered,
            SolveStatus.Infeasible or SolveStatus.Unbounded => ExitCode.ProvedNo,
            _ => ExitCode.Stopped,
        };
    }

    private static SolveLimit? LimitOf(Exception stop) => stop is OperationCanceledException ? SolveLimit.Interrupt
        : stop.GetBaseException() is OutOfMemoryException ? SolveLimit.Memory
        : null;

    private void Write(ModelResultFile? file, ModelResult result)
    {
        if (file?.TryWrite(result) == false)
        {
            TellUnwritten("solution", file.Path);
        }
    }

    private ModelResult Solve(ParseResult line, ModelSource source)
    {
        var (model, solver) = (source.Model, Search.Solver(line, Context.Interrupt));
        var method = new PlanningMethod("file", solver.Name, solver.Version, Search.ReadForModel(line, Context).Seed);
        using var log = new ProgressLog(Context, Verbosity(line), TimeProvider.System);
        var solved = SolveUntilInterrupted(solver, model, Remaining(), log);
        var result = new ModelResult(model, solved, method) { Notes = [.. source.Notes, .. solved.Notes] };
        if (solved.Status != SolveStatus.Infeasible)
        {
            return result;
        }

        try
        {
            var conflict = Context.UnlessInterrupted(() => solver.FindConflict(model, Remaining(), Context.Interrupt));
            return conflict switch
            {
                null => throw new SolverException(
                    $"Two results contradict each other: {solver.Name} calls the model infeasible, and then solves it."),
                { ConfirmedBy: null } => Noting("No second solver has confirmed a conflict, so no rows are named."),
                _ => result with { Conflict = conflict },
            };
        }
        catch (Exception stop) when (LimitOf(stop) is not null)
        {
            return Noting("The run was stopped before it found the rows that conflict.");
        }
        catch (SolverException failure) when (failure.IsNumerical)
        {
            return Noting($"The rows that conflict were not found. {failure.Message}");
        }

        ModelResult Noting(string note) => result with { Notes = [.. result.Notes, note] };

        SolveOptions Remaining() => Search.ReadForModel(line, Context) with { Logger = log };
    }

    /// <summary>SCIP takes seconds to presolve or free a large model, so its last report may stand in for its answer.</summary>
    private SolveResult SolveUntilInterrupted(Solver solver, Model model, SolveOptions options, ProgressLog log)
    {
        SolveProgress? latest = null;
        try
        {
            return Context.UnlessInterrupted(() => solver.Solve(model, options with { Progress = Show }, Context.Interrupt));
        }
        catch (Exception stop) when (LimitOf(stop) is { } limit)
        {
            var found = Volatile.Read(ref latest);
            return new()
            {
                Status = found?.Solution is null ? SolveStatus.Unknown : SolveStatus.Feasible,
                StoppedBy = limit,
                Solution = found?.Solution,
                Objective = found?.Objective,
                Bound = found?.Bound,
                Notes = found?.Bound is null ? [] : ["The bound is unconfirmed: it is the solver's last report."],
            };
        }

        void Show(SolveProgress progress)
        {
            Volatile.Write(ref latest, progress);
            log.Report(new(progress.Objective, progress.Bound, progress.Elapsed));
        }
    }
}
