using MipToolkit.Modeling.Matrices;
using MipToolkit.Modeling.Solving;

namespace MipToolkit.Solvers;

/// <summary>
/// What any simplex code needs around it: the choice of method, recovery, and the programme without columns.
/// </summary>
internal abstract class SimplexProgram(string solverName) : ILinearProgram
{
    private readonly List<bool> _rowAdmitsZero = [];
    private double[] _values = [];
    private double[] _duals = [];
    private int _valueCount;
    private int _dualCount;
    private bool _needsDual = true;

    protected enum Attempt
    {
        WarmPrimal,
        WarmDual,
        ColdDual,

        /// <summary>The last resort, which also does without scaling.</summary>
        ColdPrimal,
    }

    public int RowCount => _rowAdmitsZero.Count;

    public int ColumnCount { get; private set; }

    public double Objective { get; private set; }

    public ReadOnlySpan<double> Values => _values.AsSpan(0, _valueCount);

    public ReadOnlySpan<double> Duals => _duals.AsSpan(0, _dualCount);

    public void AddRows(RowStore rows)
    {
        if (rows.Count > 0)
        {
            AddNativeRows(rows);
            _needsDual = true;
        }

        for (var row = 0; row < rows.Count; row++)
        {
            _rowAdmitsZero.Add(AdmitsZero(rows.Lower[row], rows.Upper[row]));
        }
    }

    public void AddColumns(RowStore columns, ReadOnlySpan<double> costs)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(costs.Length, columns.Count);
        if (columns.Count > 0)
        {
            AddNativeColumns(columns, costs);
            ColumnCount += columns.Count;
        }
    }

    public void DeleteRows(ReadOnlySpan<int> ascendingRows)
    {
        if (!ascendingRows.IsEmpty)
        {
            DeleteNativeRows(ascendingRows);
        }

        for (var position = ascendingRows.Length - 1; position >= 0; position--)
        {
            _rowAdmitsZero.RemoveAt(ascendingRows[position]);
        }
    }

    public void DeleteColumns(ReadOnlySpan<int> ascendingColumns)
    {
        if (!ascendingColumns.IsEmpty)
        {
            DeleteNativeColumns(ascendingColumns);
            ColumnCount -= ascendingColumns.Length;
        }
    }

    public void SetColumnBounds(
        ReadOnlySpan<int> ascendingColumns, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Math.Min(lower.Length, upper.Length), ascendingColumns.Length);
        if (!ascendingColumns.IsEmpty)
        {
            SetNativeBounds(ascendingColumns, lower, upper);
            _needsDual = true;
        }
    }

    public void SetRowLimits(int row, double lower, double upper)
    {
        _rowAdmitsZero[row] = AdmitsZero(lower, upper);
        SetNativeLimits(row, lower, upper);
        _needsDual = true;
    }

    public abstract void SetCost(int column, double cost);

    public SolveStatus Solve(CancellationToken cancellationToken)
    {
        var status = ColumnCount > 0 ? SolveWithRecovery(cancellationToken)
            : _rowAdmitsZero.Contains(false) ? SolveStatus.Infeasible
            : SolveStatus.Optimal;
        _needsDual = status != SolveStatus.Optimal;
        if (status == SolveStatus.Optimal)
        {
            (_valueCount, _dualCount) = (ColumnCount, RowCount);
            _values = _values.Length < ColumnCount ? new double[2 * ColumnCount] : _values;
            _duals = _duals.Length < RowCount ? new double[2 * RowCount] : _duals;
            Array.Clear(_duals);
            Objective = ColumnCount == 0 ? 0 : ReadOptimum(_values, _duals);
        }

        return status;
    }

    public abstract void Dispose();

    protected abstract void AddNativeRows(RowStore rows);

    protected abstract void AddNativeColumns(RowStore columns, ReadOnlySpan<double> costs);

    protected abstract void DeleteNativeRows(ReadOnlySpan<int> rows);

    protected abstract void DeleteNativeColumns(ReadOnlySpan<int> columns);

    protected abstract void SetNativeBounds(
        ReadOnlySpan<int> columns, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper);

    protected abstract void SetNativeLimits(int row, double lower, double upper);

    /// <summary>Returns unknown after numerical trouble or cancellation.</summary>
    protected abstract SolveStatus Run(Attempt attempt, CancellationToken cancellationToken);

    /// <summary>Fills in the solution and returns its objective.</summary>
    protected abstract double ReadOptimum(Span<double> values, Span<double> duals);

    private static bool AdmitsZero(double lower, double upper) => lower <= 0 && upper >= 0;

    private SolveStatus SolveWithRecovery(CancellationToken cancellationToken)
    {
        ReadOnlySpan<Attempt> attempts =
            [_needsDual ? Attempt.WarmDual : Attempt.WarmPrimal, Attempt.ColdDual, Attempt.ColdPrimal];
        foreach (var attempt in attempts)
        {
            if (cancellationToken.IsCancellationRequested)
            {
                break;
            }

            // A ray may be an artefact of the basis, and only the primal method shows a feasible point with it.
            var status = Run(attempt, cancellationToken);
            if (status != SolveStatus.Unknown && (status != SolveStatus.Unbounded || attempt == Attempt.ColdPrimal))
            {
                return status;
            }
        }

        return cancellationToken.IsCancellationRequested
            ? SolveStatus.Unknown
            : throw new SolverException($"{solverName} failed on a linear programme, also when starting from scratch.");
    }
}
