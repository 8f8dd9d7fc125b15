using MipToolkit.Modeling.Solving;
using static MipToolkit.Solvers.Scip.ScipApi;

namespace MipToolkit.Solvers.Scip;

/// <summary>One SCIP instance, from creation to its answer.</summary>
internal sealed class ScipRun : IDisposable
{
    private readonly MipRequest _request;
    private readonly ScipHandle _scip;
    private readonly ScipProblem _problem;
    private readonly ScipObserver _observer;
    private readonly ScipRowHandler? _rowHandler;

    public ScipRun(MipRequest request)
    {
        ScipLibrary.Load();
        SCIPcreate(out _scip).Check();
        _request = request;
        _problem = new(_scip, request.Form, request.CostScale());
        _observer = new(_problem, request);
        if (request.Verifier is { } verifier && (verifier.HasLazyRows || verifier.SeesFractionalPoints))
        {
            _rowHandler = new(_problem, verifier, request.State);
        }
    }

    public MipAnswer Solve()
    {
        var state = _request.State;
        _observer.Include();
        ScipSettings.Apply(_scip, _request);
        _rowHandler?.Include();
        if (!_problem.Load(state.Deadline))
        {
            return new(MipOutcome.Stopped);
        }

        _problem.AddHeadroom(ScipSettings.Tolerance(_request));
        if (state.Incumbent is { } start)
        {
            _problem.AddStart(start);
        }

        _observer.TightenCutoff();
        _problem.Transform();
        _scip.Set("limits/time", ScipProblem.Finite(state.Deadline.SecondsLeft));

        // The LP exists from the transformation until SCIP is freed, so another thread may interrupt it in between.
        ScipCode code;
        using (state.Deadline.Token.Register(() => SCIPinterruptLP(_scip, interrupt: 1)))
        {
            if (state.ShouldStop)
            {
                return new(MipOutcome.Stopped);
            }

            code = SCIPsolve(_scip);
        }

        state.ThrowIfFailed();
        if (code == ScipCode.NoMemory)
        {
            return new(MipOutcome.OutOfMemory);
        }

        code.Check();
        return ReadAnswer();
    }

    public void Dispose()
    {
        // SCIP calls the handlers while it frees the problem.
        _scip.Dispose();
        _rowHandler?.Dispose();
        _observer.Dispose();
    }

    private MipAnswer ReadAnswer()
    {
        var status = SCIPgetStatus(_scip);
        var outcome = status switch
        {
            ScipStatus.Optimal or ScipStatus.Infeasible or ScipStatus.GapLimit => MipOutcome.Finished,
            ScipStatus.Unbounded or ScipStatus.InfeasibleOrUnbounded => MipOutcome.UnboundedOrInfeasible,
            ScipStatus.Interrupted or ScipStatus.TimeLimit => MipOutcome.Stopped,
            ScipStatus.MemoryLimit => MipOutcome.OutOfMemory,
            _ => throw new SolverException($"SCIP ended with the unexpected status {status:D}."),
        };
        var best = SCIPgetBestSol(_scip);
        return new(
            outcome,
            best == 0 ? null : _problem.Read(best),
            status == ScipStatus.Infeasible ? double.PositiveInfinity : _problem.ReadBound(),
            SCIPgetNTotalNodes(_scip));
    }
}
