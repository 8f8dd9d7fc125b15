using System.Runtime.InteropServices;
using Microsoft.Extensions.Logging;
using MipToolkit.Modeling.Solving;
using MipToolkit.Solvers.Native;
using static MipToolkit.Solvers.Scip.ScipApi;
using static MipToolkit.Solvers.Scip.ScipPluginApi;

namespace MipToolkit.Solvers.Scip;

/// <summary>
/// Handles SCIP's events and messages: solutions, bounds and the log go out, cutoffs and stops come in.
/// </summary>
internal sealed unsafe class ScipObserver : IDisposable
{
    private const ulong PresolveRound = 0x40000;
    private const ulong NodeFocused = 0x80000;
    private const ulong LpSolved = 0x2000000 | 0x4000000;
    private const ulong BestSolutionFound = 0x10000000;
    private const int SolvingStage = 9;

    private readonly ScipProblem _problem;
    private readonly SearchState _state;
    private readonly ILogger _logger;
    private GCHandle<ScipObserver> _self;
    private double _cutoff = ScipLibrary.Infinity;

    public ScipObserver(ScipProblem problem, MipRequest request)
    {
        _problem = problem;
        _state = request.State;
        _logger = request.Options.Logger;
        _self = new(this);
    }

    private ScipHandle Scip => _problem.Scip;

    public void Include()
    {
        var self = GCHandle<ScipObserver>.ToIntPtr(_self);
        var isQuiet = !_logger.IsEnabled(LogLevel.Debug);
        SCIPmessagehdlrCreate(
            out var messages, buffered: 1, file: 0, isQuiet ? 1 : 0, &OnMessage, &OnMessage, &OnMessage, free: 0,
            self).Check();
        var code = SCIPsetMessagehdlr(Scip, messages);
        SCIPmessagehdlrRelease(ref messages);
        code.Check();
        Scip.Set("display/verblevel", isQuiet ? 0 : 4);
        IncludeEventHandler(Scip.DangerousGetHandle(), self).Check();
    }

    public void TightenCutoff()
    {
        if (_state.Cutoff is var cutoff && cutoff < _cutoff)
        {
            _problem.SetCutoff(_cutoff = cutoff);
        }
    }

    public void Dispose() => _self.Dispose();

    private static ScipObserver From(nint data) => GCHandle<ScipObserver>.FromIntPtr(data).Target;

    private static ScipCode IncludeEventHandler(nint scip, nint self)
    {
        var code = SCIPincludeEventhdlrBasic(scip, out var handler, "observer", "reports and stops", &OnEvent, self);
        code = code == ScipCode.Okay ? SCIPsetEventhdlrInit(scip, handler, &OnInitialize) : code;
        return code == ScipCode.Okay ? SCIPsetEventhdlrCopy(scip, handler, &OnCopy) : code;
    }

    // Heuristics solve copies of the problem, which an interrupt of the original does not reach.
    [UnmanagedCallersOnly]
    private static ScipCode OnCopy(nint copy, nint handler) => IncludeEventHandler(copy, SCIPeventhdlrGetData(handler));

    [UnmanagedCallersOnly]
    private static ScipCode OnInitialize(nint scip, nint handler) =>
        SCIPcatchEvent(scip, PresolveRound | NodeFocused | LpSolved | BestSolutionFound, handler, 0, 0);

    [UnmanagedCallersOnly]
    private static ScipCode OnEvent(nint scip, nint handler, nint scipEvent, nint data)
    {
        var observer = From(SCIPeventhdlrGetData(handler));
        var shouldStop = true;
        observer._state.Guard(() =>
        {
            if (scip == observer.Scip.DangerousGetHandle())
            {
                observer.Observe(SCIPeventGetType(scipEvent));
            }

            shouldStop = observer._state.ShouldStop;
        });
        if (shouldStop)
        {
            // SCIP refuses this between presolving and solving, and the next event asks again.
            SCIPinterruptSolve(scip);
        }

        return ScipCode.Okay;
    }

    [UnmanagedCallersOnly]
    private static void OnMessage(nint handler, nint file, nint text)
    {
        var observer = From(SCIPmessagehdlrGetData(handler));
        observer._state.Guard(() => NativeLog.Write(observer._logger, NativeLibraries.Scip, text));
    }

    private void Observe(ulong type)
    {
        if (type == BestSolutionFound)
        {
            _state.Offer(_problem.Read(SCIPgetBestSol(Scip)));
        }
        else if (SCIPgetStage(Scip) == SolvingStage)
        {
            _state.RaiseBound(_problem.ReadBound());
            if (type == NodeFocused)
            {
                TightenCutoff();
            }

            if (type == NodeFocused && SCIPgetDepth(Scip) > 0)
            {
                _state.LeaveRoot();
            }
        }
    }
}
