using System.Runtime.InteropServices;
using Microsoft.Extensions.Logging;
using MipToolkit.Modeling;
using MipToolkit.Modeling.Solving;
using MipToolkit.Solvers.Native;
using static MipToolkit.Solvers.Highs.HighsApi;
using static MipToolkit.Solvers.Highs.HighsLibrary;

namespace MipToolkit.Solvers.Highs;

/// <summary>One run of HiGHS, which heeds neither clock nor callback in parts of the root node.</summary>
internal sealed unsafe class HighsRun(MipRequest request)
{
    private const int RowWise = 2;
    private const int Minimize = 1;
    private const int InfeasibleSolution = 1;
    private const int FeasibleSolution = 2;

    private readonly SearchState _state = request.State;
    private readonly double _costScale = request.CostScale();
    private readonly ColumnUnits _units = ColumnUnits.Of(request);
    private readonly bool _hasIntegers = request.Form.Kinds.Any(kind => kind != VariableKind.Continuous);
    private readonly SolverThread _thread = new(NativeLibraries.Highs, request.State);

    public MipAnswer Solve() => _thread.Run(Work);

    [UnmanagedCallersOnly]
    private static void OnCallback(HighsCallback kind, nint message, nint output, int* interrupt, nint data)
    {
        var run = GCHandle<HighsRun>.FromIntPtr(data).Target;
        var shouldStop = true;
        run._thread.UnlessAbandoned(() => shouldStop = run.Observe(kind, message, output));

        // The flag is the first field of the callback's input.
        if (kind is HighsCallback.SimplexInterrupt or HighsCallback.MipInterrupt)
        {
            *interrupt = shouldStop ? 1 : 0;
        }
    }

    private void Work()
    {
        using var self = new GCHandle<HighsRun>(this);
        HighsHandle? highs = null;
        var isLoaded = false;
        _thread.UnlessAbandoned(() =>
        {
            highs = Create();
            Listen(highs, GCHandle<HighsRun>.ToIntPtr(self));
            Configure(highs);
            Load(highs);
            isLoaded = true;
        });
        using (highs)
        {
            if (isLoaded)
            {
                // The model status tells more than the return code.
                _ = Highs_run(highs!);
                _thread.Deliver(() => ReadAnswer(highs!));
            }
        }
    }

    private void Listen(HighsHandle highs, nint self)
    {
        Check(Highs_setCallback(highs, &OnCallback, self));
        Check(Highs_startCallback(highs, HighsCallback.SimplexInterrupt));
        Check(Highs_startCallback(highs, HighsCallback.MipInterrupt));
        Check(Highs_startCallback(highs, HighsCallback.ImprovingSolution));
        if (request.Options.Logger.IsEnabled(LogLevel.Debug))
        {
            // The callback takes the place of the console.
            Check(Highs_startCallback(highs, HighsCallback.Logging));
            highs.Set("output_flag", true);
        }
    }

    private void Configure(HighsHandle highs)
    {
        var options = request.Options;
        highs.Set("mip_rel_gap", options.Gap);
        highs.Set("mip_abs_gap", 0.0);
        highs.Set("random_seed", options.Seed & int.MaxValue);
        highs.Set("mip_detect_symmetry", !options.IsRelaxationTight && !request.IsCareful);

        // Otherwise it still presolves the root's linear programme, which has left a false basis that corrupts memory.
        highs.Set("mip_root_presolve_only", true);

        // This heuristic spends a fixed effort, which is most of the time that a small model takes.
        highs.Set("mip_heuristic_run_feasibility_jump", false);
        if (request.IsCareful)
        {
            highs.Set("mip_feasibility_tolerance", 1e-9);
            highs.Set("primal_feasibility_tolerance", 1e-9);
        }

        if (_hasIntegers)
        {
            highs.Set("objective_bound", _costScale * _state.Cutoff);
        }
    }

    private void Load(HighsHandle highs)
    {
        var (form, rows) = (_units.Form, _units.Form.Rows);
        var integrality = Array.ConvertAll(form.Kinds, kind => kind == VariableKind.Continuous ? 0 : 1);
        CheckData(Highs_passMip(
            highs, form.ColumnCount, rows.Count, rows.Columns.Length, RowWise, Minimize, form.Offset, form.Costs,
            form.Lower, form.Upper, rows.Lower, rows.Upper, rows.Starts, rows.Columns, rows.Values, integrality));
        if (_hasIntegers && _state.Incumbent is { } start)
        {
            Check(Highs_setSolution(highs, _units.FromOriginal(start), activities: 0, reducedCosts: 0, duals: 0));
        }

        highs.Set("time_limit", _state.Deadline.SecondsLeft);
    }

    /// <summary>Returns whether to stop.</summary>
    private bool Observe(HighsCallback kind, nint message, nint output)
    {
        switch (kind)
        {
            case HighsCallback.Logging:
                NativeLog.Write(request.Options.Logger, NativeLibraries.Highs, message);
                break;
            case HighsCallback.ImprovingSolution:
                var values = Highs_getCallbackDataOutItem(output, "mip_solution");
                var point = new ReadOnlySpan<double>(values, request.Form.ColumnCount).ToArray();
                _state.Offer(_units.ToOriginal(point));
                break;
            case HighsCallback.MipInterrupt:
                if (*(long*)Highs_getCallbackDataOutItem(output, "mip_node_count") > 0)
                {
                    _state.LeaveRoot();
                }

                _state.RaiseBound(*Highs_getCallbackDataOutItem(output, "mip_dual_bound") / _costScale);
                break;
        }

        return _state.ShouldStop;
    }

    private MipAnswer ReadAnswer(HighsHandle highs)
    {
        var status = Highs_getModelStatus(highs);
        var outcome = status switch
        {
            HighsStatus.Optimal or HighsStatus.Infeasible or HighsStatus.ObjectiveBound => MipOutcome.Finished,

            // HiGHS says this of an optimum that fails its last check. Without a bound, the search tries again.
            HighsStatus.SolveError => MipOutcome.Finished,
            HighsStatus.Unbounded or HighsStatus.UnboundedOrInfeasible => MipOutcome.UnboundedOrInfeasible,
            HighsStatus.TimeLimit or HighsStatus.Interrupted => MipOutcome.Stopped,
            HighsStatus.MemoryLimit => MipOutcome.OutOfMemory,
            _ => throw new SolverException($"HiGHS failed with model status {status:D}.") { IsNumerical = true },
        };
        double[]? solution = null;
        var kind = Highs_getIntInfoValue(highs, "primal_solution_status", out var reported) == 0 ? reported : 0;

        // HiGHS also says infeasible when its only whole-numbered points narrowly failed its last check.
        var isInDoubt = status == HighsStatus.SolveError
            || (status == HighsStatus.Infeasible && _hasIntegers && kind == InfeasibleSolution && !request.IsCareful);
        if (kind == FeasibleSolution)
        {
            solution = new double[request.Form.ColumnCount];
            Check(Highs_getSolution(highs, solution, reducedCosts: default, activities: 0, duals: default));
            solution = _units.ToOriginal(solution);
        }

        // Until the tree search has begun, the node count is negative and the bound is a meaningless zero.
        var hasTree = Highs_getInt64InfoValue(highs, "mip_node_count", out var nodes) == 0 && nodes >= 0
            && _hasIntegers;
        var bound = isInDoubt ? double.NegativeInfinity
            : status is HighsStatus.Infeasible or HighsStatus.ObjectiveBound ? double.PositiveInfinity
            : hasTree && Highs_getDoubleInfoValue(highs, "mip_dual_bound", out var dual) == 0 ? dual
            : status == HighsStatus.Optimal ? Highs_getObjectiveValue(highs)
            : double.NegativeInfinity;
        return new(outcome, solution, bound / _costScale, hasTree ? nodes : 0);
    }
}
