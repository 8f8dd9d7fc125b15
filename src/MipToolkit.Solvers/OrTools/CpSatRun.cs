using Google.OrTools.Init;
using Google.OrTools.Sat;
using Microsoft.Extensions.Logging;
using MipToolkit.Modeling.Solving;
using MipToolkit.Solvers.Native;
using static System.FormattableString;

namespace MipToolkit.Solvers.OrTools;

/// <summary>One run of CP-SAT.</summary>
internal sealed class CpSatRun(MipRequest request, Elimination elimination, WholeModel whole)
{
    private const string Name = "CP-SAT";

    private readonly SearchState _state = request.State;
    private readonly SolverThread _thread = new(Name, request.State);
    private CpSolver? _running;

    public static string Version => NativeLibraries.Load(NativeLibraries.OrTools, OrToolsVersion.VersionString);

    public static MipAnswer Solve(MipRequest request)
    {
        _ = Version;
        var elimination = new Elimination(request.Form, request.State.Deadline.Token);
        var bounds = new ImpliedBounds(elimination.Form, request.State.Deadline.Token);
        if (bounds.HasUnboundedColumn || request.State.Deadline.HasPassed)
        {
            return new(bounds.HasUnboundedColumn ? MipOutcome.UnboundedOrInfeasible : MipOutcome.Stopped);
        }

        var form = bounds.Form;
        for (var column = 0; column < form.ColumnCount; column++)
        {
            if (Math.Max(-form.Lower[column], form.Upper[column]) > Grid.LargestBound)
            {
                throw new SolverException(
                    $"{Name} needs bounds within ±1e13 on {request.State.NameOf(column)}, and no row implies them. "
                    + "Give it bounds, or choose another solver.");
            }
        }

        var run = new CpSatRun(request, elimination, new(form, elimination.ErrorOf, request));
        return request.State.Deadline.HasPassed ? new(MipOutcome.Stopped) : run._thread.Run(run.Work, watch: run.StopIfDone);
    }

    private void Work()
    {
        using var solver = new CpSolver();
        using var listener = new SolutionListener(this);
        _thread.UnlessAbandoned(() =>
        {
            solver.StringParameters = Parameters();
            solver.SetLogCallback(text => Observe(() => NativeLog.Write(request.Options.Logger, Name, text)));
            solver.SetBestBoundCallback(bound => Observe(() => _state.RaiseBound(whole.BoundOf(bound))));
            _running = solver;
        });
        if (_running is not null)
        {
            solver.Solve(whole.Model, listener);
            _thread.Deliver(() =>
            {
                _running = null;
                return ReadAnswer(solver.Response!);
            });
        }
    }

    // CP-SAT would measure a gap on its own objective, so the state decides when it is reached. Its presolve has cut
    // off optima, and all solutions, of rows that were scaled to coefficients near 1e10. Without bisection,
    // it improves an objective with real variables one tiny step at a time.
    private string Parameters() => string.Join(
        ' ',
        Invariant($"num_workers:{request.Options.Threads} random_seed:{request.Options.Seed & int.MaxValue}"),
        Invariant($"max_time_in_seconds:{Math.Min(_state.Deadline.SecondsLeft, int.MaxValue)}"),
        $"log_search_progress:{request.Options.Logger.IsEnabled(LogLevel.Debug)} log_to_stdout:false",
        whole.HasReals ? "binary_search_num_conflicts:0" : "",
        "absolute_gap_limit:0 linearization_level:2 cp_model_presolve:false catch_sigint_signal:false");

    private void Observe(Action step)
    {
        var shouldStop = true;
        _thread.UnlessAbandoned(() =>
        {
            step();
            shouldStop = _state.ShouldStop;
        });
        if (shouldStop)
        {
            _running?.StopSearch();
        }
    }

    private void StopIfDone()
    {
        if (_state.ShouldStop)
        {
            _running?.StopSearch();
        }
    }

    private double[] PointOf(CpSolverResponse response)
    {
        var point = whole.PointOf(response.Solution, _state.Deadline.Token);
        elimination.Restore(point);
        return point;
    }

    private MipAnswer ReadAnswer(CpSolverResponse response) => response.Status switch
    {
        CpSolverStatus.Optimal or CpSolverStatus.Feasible => new(
            response.Status == CpSolverStatus.Optimal ? MipOutcome.Finished : MipOutcome.Stopped,
            PointOf(response),
            whole.BoundOf(response.BestObjectiveBound),
            response.NumBranches),
        CpSolverStatus.Infeasible => new(MipOutcome.Finished, null, double.PositiveInfinity, response.NumBranches),

        // Stopped early, it reports a meaningless bound of zero.
        CpSolverStatus.Unknown => new(MipOutcome.Stopped, Nodes: response.NumBranches),
        _ => throw new SolverException($"{Name} refused its input: {response.SolutionInfo.Split('\n')[0]}"),
    };

    private void Offer(CpSolverResponse response) => Observe(() => _state.Offer(PointOf(response)));

    private sealed class SolutionListener(CpSatRun run) : CpSolverSolutionCallback
    {
        public override void OnSolutionCallback() => run.Offer(Response());
    }
}
