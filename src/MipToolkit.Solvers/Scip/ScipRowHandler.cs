using System.Runtime.InteropServices;
using MipToolkit.Modeling.Matrices;
using MipToolkit.Modeling.Solving;
using static MipToolkit.Solvers.Scip.ScipPluginApi;

namespace MipToolkit.Solvers.Scip;

/// <summary>The constraint handler that brings lazy rows and user cuts into SCIP's tree.</summary>
internal sealed unsafe class ScipRowHandler : IDisposable
{
    // Below integrality and every kind of linear constraint, so that only candidates for a solution get here.
    private const int LastPriority = -9_000_000;
    private const int SeparationPriority = 1_000_000;
    private const int UnboundedLp = 3;

    private readonly ScipProblem _problem;
    private readonly Verifier _verifier;
    private readonly SearchState _state;
    private readonly RowPool _enforced = new();
    private GCHandle<ScipRowHandler> _self;
    private nint _handler;

    public ScipRowHandler(ScipProblem problem, Verifier verifier, SearchState state)
    {
        _problem = problem;
        _verifier = verifier;
        _state = state;
        _self = new(this);
    }

    private ScipHandle Scip => _problem.Scip;

    public void Include()
    {
        SCIPincludeConshdlrBasic(
            Scip, out _handler, "separated", "lazy rows and user cuts", LastPriority, LastPriority, eagerFrequency: -1,
            needsConstraints: 0, &OnEnforceLp, &OnEnforcePseudo, &OnCheck, &OnLock,
            GCHandle<ScipRowHandler>.ToIntPtr(_self)).Check();
        if (_verifier.SeesFractionalPoints)
        {
            SCIPsetConshdlrSepa(Scip, _handler, &OnSeparate, 0, frequency: 1, SeparationPriority, delay: 0).Check();
        }
    }

    public void Dispose() => _self.Dispose();

    private static ScipRowHandler From(nint handler) =>
        GCHandle<ScipRowHandler>.FromIntPtr(SCIPconshdlrGetData(handler)).Target;

    [UnmanagedCallersOnly]
    private static ScipCode OnEnforceLp(
        nint scip, nint handler, nint constraints, int count, int useful, int isInfeasible, ScipResult* result) =>
        From(handler).Answer(result, ScipResult.Cutoff, self => self.Enforce(isInfeasible != 0));

    [UnmanagedCallersOnly]
    private static ScipCode OnEnforcePseudo(
        nint scip, nint handler, nint constraints, int count, int useful, int isInfeasible, int isBelowBound,
        ScipResult* result) =>
        From(handler).Answer(result, ScipResult.Cutoff, self => self.Enforce(isInfeasible != 0 || isBelowBound != 0));

    [UnmanagedCallersOnly]
    private static ScipCode OnCheck(
        nint scip, nint handler, nint constraints, int count, nint solution,
        int checkIntegrality, int checkRows, int printReason, int completely, ScipResult* result) =>
        From(handler).Answer(result, ScipResult.Infeasible, self => self.Check(solution));

    [UnmanagedCallersOnly]
    private static ScipCode OnSeparate(
        nint scip, nint handler, nint constraints, int count, int useful, ScipResult* result) =>
        From(handler).Answer(result, ScipResult.DidNotFind, self => self.Separate());

    // A lazy row may hold any variable with either sign. Without locks, presolving fixes them at their cheaper bound.
    [UnmanagedCallersOnly]
    private static ScipCode OnLock(nint scip, nint handler, nint constraint, int type, int positive, int negative)
    {
        var self = From(handler);
        foreach (var variable in self._verifier.HasLazyRows ? self._problem.Variables : [])
        {
            var code = SCIPaddVarLocksType(scip, variable, type, positive + negative, positive + negative);
            if (code != ScipCode.Okay)
            {
                return code;
            }
        }

        return ScipCode.Okay;
    }

    private ScipCode Answer(ScipResult* result, ScipResult afterFailure, Func<ScipRowHandler, ScipResult> callback)
    {
        *result = afterFailure;
        _state.Guard(() => *result = callback(this));
        if (_state.HasFailed)
        {
            ScipApi.SCIPinterruptSolve(Scip.DangerousGetHandle());
        }

        return ScipCode.Okay;
    }

    private ScipResult Check(nint solution)
    {
        if (!_verifier.HasLazyRows)
        {
            return ScipResult.Feasible;
        }

        // SCIP also asks about points that other handlers have refused, which a separator need not understand.
        var point = _problem.Read(solution);
        return _verifier.FindListedFault(point, isLenient: true) is null && _verifier.LazyRowsAt(point).Count == 0
            ? ScipResult.Feasible
            : ScipResult.Infeasible;
    }

    private ScipResult Enforce(bool isRefusedAlready)
    {
        // An unbounded LP has no finite point. Passing it ends the run, and the shared search takes over.
        if (!_verifier.HasLazyRows || SCIPgetLPSolstat(Scip) == UnboundedLp)
        {
            return ScipResult.Feasible;
        }

        if (isRefusedAlready)
        {
            return ScipResult.Infeasible;
        }

        // SCIP holds a repeated row to be satisfied, so adding it again would never end. Verification decides.
        var added = _enforced.Add(_verifier.LazyRowsAt(_problem.Read()));
        for (var row = _enforced.Rows.Count - added; row < _enforced.Rows.Count; row++)
        {
            _problem.AddConstraint(_enforced.Rows, row);
        }

        _verifier.RowsAddedInTree += added;
        return added > 0 ? ScipResult.ConstraintAdded : ScipResult.Feasible;
    }

    private ScipResult Separate()
    {
        var result = ScipResult.DidNotFind;
        if (_state.Deadline.HasPassed || SCIPgetLPSolstat(Scip) == UnboundedLp)
        {
            return result;
        }

        var cuts = _verifier.CutsAt(_problem.Read());
        for (var row = 0; row < cuts.Count && result != ScipResult.Cutoff; row++)
        {
            result = AddCut(cuts, row) ?? result;
        }

        return result;
    }

    /// <summary>Returns null if the cut is too weak to add.</summary>
    private ScipResult? AddCut(RowStore cuts, int row)
    {
        SCIPcreateEmptyRowConshdlr(
            Scip, out var cut, _handler, "", ScipProblem.Finite(cuts.Lower[row]), ScipProblem.Finite(cuts.Upper[row]),
            local: 0, modifiable: 0, removable: 1).Check();
        try
        {
            var variables = _problem.VariablesOf(cuts, row);
            SCIPaddVarsToRow(Scip, cut, variables.Length, variables, cuts.ValuesOf(row)).Check();
            if (SCIPisCutEfficacious(Scip, solution: 0, cut) == 0)
            {
                return null;
            }

            SCIPaddRow(Scip, cut, force: 0, out var infeasible).Check();
            _verifier.RowsAddedInTree++;
            if (infeasible != 0)
            {
                return ScipResult.Cutoff;
            }

            SCIPaddPoolCut(Scip, cut).Check();
            return ScipResult.Separated;
        }
        finally
        {
            SCIPreleaseRow(Scip, ref cut);
        }
    }
}
