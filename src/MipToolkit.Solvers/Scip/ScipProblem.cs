using MipToolkit.Modeling;
using MipToolkit.Modeling.Matrices;
using MipToolkit.Modeling.Solving;
using MipToolkit.Modeling.Solving.Exactness;
using static MipToolkit.Solvers.Scip.ScipApi;

namespace MipToolkit.Solvers.Scip;

/// <summary>A matrix inside SCIP, and the way between its columns and costs and SCIP's own.</summary>
internal sealed class ScipProblem(ScipHandle scip, MatrixForm form, double costScale)
{
    private const int Binary = 0;
    private const int Integer = 1;
    private const int Continuous = 3;
    private const int LockOfModel = 0;

    // What SCIP adds to its own cutoff for rounding.
    private const double MarginInTolerances = 100;

    private readonly nint[] _original = new nint[form.ColumnCount];
    private readonly nint[] _ofRow = new nint[form.ColumnCount];
    private bool _isTransformed;

    public ScipHandle Scip => scip;

    public ReadOnlySpan<nint> Variables => _original;

    public static double Finite(double limit) => Math.Clamp(limit, -ScipLibrary.Infinity, ScipLibrary.Infinity);

    /// <summary>Returns false if the deadline passed first.</summary>
    public bool Load(Deadline deadline)
    {
        SCIPcreateProbBasic(scip, "model").Check();
        SCIPaddOrigObjoffset(scip, costScale * form.Offset).Check();
        for (var column = 0; column < form.ColumnCount && !deadline.HasPassed; column++)
        {
            AddColumn(column);
        }

        for (var row = 0; row < form.Rows.Count && !deadline.HasPassed; row++)
        {
            AddConstraint(form.Rows, row);
        }

        return !deadline.HasPassed;
    }

    /// <summary>
    /// SCIP cuts off what costs more than all variables at their worst bounds. That sum loses small costs beside a huge
    /// one, and can then lie below every solution. A dear variable in no row raises it, and a lock keeps it there.
    /// </summary>
    public void AddHeadroom(double tolerance)
    {
        var total = Enumerable.Range(0, form.ColumnCount).Sum(column =>
            Math.Abs(form.Costs[column]) * Math.Max(SizeOf(form.Lower[column]), SizeOf(form.Upper[column])));
        var mostRounding = form.Costs.Count(cost => cost != 0) * ExactRows.RoundingError * costScale * total;
        if (mostRounding >= MarginInTolerances * tolerance)
        {
            var headroom = AddVariable(lower: 0, upper: 1, Math.Ceiling(form.Costs.Max(Math.Abs)), Binary);
            ScipPluginApi.SCIPaddVarLocksType(scip.DangerousGetHandle(), headroom, LockOfModel, down: 1, up: 1).Check();
        }

        static double SizeOf(double bound) => double.IsFinite(bound) ? Math.Abs(bound) : 1;
    }

    public void SetCutoff(double cutoff) => SCIPsetObjlimit(scip, Finite(costScale * cutoff)).Check();

    public double ReadBound() => SCIPgetDualbound(scip) is var bound && Math.Abs(bound) < ScipLibrary.Infinity
        ? bound / costScale
        : double.NegativeInfinity;

    public void AddStart(double[] values)
    {
        SCIPcreateOrigSol(scip, out var solution, heuristic: 0).Check();
        var code = SCIPsetSolVals(scip, solution, values.Length, _original, values);
        SCIPaddSolFree(scip, ref solution, out _).Check();
        code.Check();
    }

    /// <summary>Makes SCIP's working copy of the problem, to which all later rows belong.</summary>
    public void Transform()
    {
        SCIPtransformProb(scip).Check();
        _isTransformed = true;
    }

    /// <summary>
    /// Adds a constraint for the whole tree. One that arrives during the search may leave the LP again.
    /// </summary>
    public void AddConstraint(RowStore rows, int row)
    {
        var variables = VariablesOf(rows, row);
        SCIPcreateConsLinear(
            scip, out var constraint, "", variables.Length, variables, rows.ValuesOf(row),
            Finite(rows.Lower[row]), Finite(rows.Upper[row]), initial: 1, separate: 1, enforce: 1, check: 1,
            propagate: 1, local: 0, modifiable: 0, ages: 0, removable: _isTransformed ? 1 : 0, sticksAtNode: 0).Check();
        var code = SCIPaddCons(scip, constraint);
        SCIPreleaseCons(scip, ref constraint);
        code.Check();
    }

    /// <summary>The variables of a row, valid until the next call.</summary>
    public ReadOnlySpan<nint> VariablesOf(RowStore rows, int row)
    {
        var columns = rows.ColumnsOf(row);
        var variables = _ofRow.AsSpan(0, columns.Length);
        for (var entry = 0; entry < columns.Length; entry++)
        {
            variables[entry] = _original[columns[entry]];
        }

        if (_isTransformed)
        {
            SCIPgetTransformedVars(scip, variables.Length, variables, variables).Check();
        }

        return variables;
    }

    /// <summary>The values of a solution or, without one, of the current LP or pseudo solution.</summary>
    public double[] Read(nint solution = 0)
    {
        var values = new double[_original.Length];
        SCIPgetSolVals(scip, solution, values.Length, _original, values).Check();
        return values;
    }

    private void AddColumn(int column)
    {
        var type = form.Kinds[column] switch
        {
            VariableKind.Binary => Binary,
            VariableKind.Integral => Integer,
            _ => Continuous,
        };
        _original[column] = AddVariable(form.Lower[column], form.Upper[column], form.Costs[column], type);
        if (form.Priorities[column] != 0)
        {
            SCIPchgVarBranchPriority(scip, _original[column], form.Priorities[column]).Check();
        }
    }

    private nint AddVariable(double lower, double upper, double cost, int type)
    {
        SCIPcreateVarBasic(scip, out var variable, "", Finite(lower), Finite(upper), costScale * cost, type).Check();
        var (added, code) = (variable, SCIPaddVar(scip, variable));
        SCIPreleaseVar(scip, ref variable);
        code.Check();
        return added;
    }
}
