using System.Runtime.InteropServices;
using MipToolkit.Modeling.Matrices;
using MipToolkit.Modeling.Solving;
using static MipToolkit.Solvers.Highs.HighsApi;
using static MipToolkit.Solvers.Highs.HighsLibrary;

namespace MipToolkit.Solvers.Highs;

/// <summary>A linear programme in the simplex solver of HiGHS, which starts afresh after numerical trouble.</summary>
internal sealed unsafe class HighsProgram : ILinearProgram
{
    private const int DualSimplex = 1;
    private const int PrimalSimplex = 4;
    private const int NoScaling = 0;
    private const int Equilibration = 2;
    private const long IterationsToSetUp = 15;
    private const long WorkPerRow = 130;

    // HiGHS calls back on the thread that runs it.
    [ThreadStatic]
    private static CancellationToken _runningToken;

    private readonly HighsHandle _highs = Create();
    private readonly List<bool> _rowAdmitsZero = [];
    private double[] _values = [];
    private double[] _reducedCosts = [];
    private double[] _duals = [];
    private int _valueCount;
    private int _dualCount;
    private int _mostColumns;
    private int _mostRows;
    private bool _needsDual = true;

    public HighsProgram()
    {
        _highs.Set("solver", "simplex");
        Check(Highs_setCallback(_highs, &OnIteration, 0));
        Check(Highs_startCallback(_highs, HighsCallback.SimplexInterrupt));
    }

    private enum Attempt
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

    public ReadOnlySpan<double> ReducedCosts => _reducedCosts.AsSpan(0, _valueCount);

    public long Work { get; private set; }

    // The first three statuses of HiGHS are ours. Its others are kinds of nonbasic.
    public Basis Basis
    {
        get
        {
            // After a failed solve, HiGHS may still have statuses for what was deleted, and writes them all.
            var (columns, rows) = (new int[_mostColumns], new int[_mostRows]);
            Check(Highs_getBasis(_highs, columns, rows));
            return new(Array.ConvertAll(columns[..ColumnCount], StatusOf), Array.ConvertAll(rows[..RowCount], StatusOf));

            static BasisStatus StatusOf(int status) =>
                status <= (int)BasisStatus.AtUpper ? (BasisStatus)status : BasisStatus.AtLower;
        }

        set
        {
            ArgumentOutOfRangeException.ThrowIfNotEqual(value.Columns.Length, ColumnCount);
            ArgumentOutOfRangeException.ThrowIfNotEqual(value.Rows.Length, RowCount);

            // HiGHS completes a basis that is short or singular. One that it refuses only costs the next solve its start.
            // With no rows, it would write to statuses that it has not allocated.
            _ = RowCount == 0 ? 0 : Highs_setBasis(_highs, Numbers(value.Columns), Numbers(value.Rows));
            _needsDual = true;

            static int[] Numbers(BasisStatus[] statuses) => Array.ConvertAll(statuses, status => (int)status);
        }
    }

    public void AddRows(RowStore rows)
    {
        if (rows.Count > 0)
        {
            CheckData(Highs_addRows(
                _highs, rows.Count, rows.Lower, rows.Upper, rows.Columns.Length, rows.Starts, rows.Columns, rows.Values));
            _needsDual = true;
        }

        for (var row = 0; row < rows.Count; row++)
        {
            _rowAdmitsZero.Add(AdmitsZero(rows.Lower[row], rows.Upper[row]));
        }

        _mostRows = Math.Max(_mostRows, RowCount);
    }

    public void AddColumns(RowStore columns, ReadOnlySpan<double> costs)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(costs.Length, columns.Count);
        if (columns.Count > 0)
        {
            CheckData(Highs_addCols(
                _highs, columns.Count, costs, columns.Lower, columns.Upper,
                columns.Columns.Length, columns.Starts, columns.Columns, columns.Values));
            ColumnCount += columns.Count;
            _mostColumns = Math.Max(_mostColumns, ColumnCount);
        }
    }

    public void DeleteRows(ReadOnlySpan<int> ascendingRows)
    {
        if (!ascendingRows.IsEmpty)
        {
            Check(Highs_deleteRowsBySet(_highs, ascendingRows.Length, ascendingRows));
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
            Check(Highs_deleteColsBySet(_highs, ascendingColumns.Length, ascendingColumns));
            ColumnCount -= ascendingColumns.Length;
        }
    }

    public void SetColumnBounds(
        ReadOnlySpan<int> ascendingColumns, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Math.Min(lower.Length, upper.Length), ascendingColumns.Length);
        if (!ascendingColumns.IsEmpty)
        {
            Check(Highs_changeColsBoundsBySet(_highs, ascendingColumns.Length, ascendingColumns, lower, upper));
            _needsDual = true;
        }
    }

    public void SetCost(int column, double cost) => Check(Highs_changeColCost(_highs, column, cost));

    public SolveStatus Solve(CancellationToken cancellationToken)
    {
        Work = 0;
        var status = ColumnCount > 0 ? SolveWithRecovery(cancellationToken)
            : _rowAdmitsZero.Contains(false) ? SolveStatus.Infeasible
            : SolveStatus.Optimal;
        _needsDual = status != SolveStatus.Optimal;
        if (status == SolveStatus.Optimal)
        {
            (_valueCount, _dualCount) = (ColumnCount, RowCount);
            _values = _values.Length < ColumnCount ? new double[2 * ColumnCount] : _values;
            _reducedCosts = _reducedCosts.Length < ColumnCount ? new double[2 * ColumnCount] : _reducedCosts;
            _duals = _duals.Length < RowCount ? new double[2 * RowCount] : _duals;
            Array.Clear(_duals);
            Objective = ColumnCount == 0 ? 0 : ReadOptimum();
        }

        return status;
    }

    public double Estimate(int mostIterations, CancellationToken cancellationToken)
    {
        Work = 0;
        _highs.Set("simplex_iteration_limit", mostIterations);
        var isUsable = Run(Attempt.WarmDual, cancellationToken) == SolveStatus.Optimal
            || Highs_getModelStatus(_highs) == HighsStatus.IterationLimit;
        _highs.Set("simplex_iteration_limit", int.MaxValue);
        _needsDual = true;
        return isUsable ? Highs_getObjectiveValue(_highs) : double.NaN;
    }

    public void Dispose() => _highs.Dispose();

    [UnmanagedCallersOnly]
    private static void OnIteration(HighsCallback kind, nint message, nint output, int* interrupt, nint data)
    {
        if (kind == HighsCallback.SimplexInterrupt)
        {
            *interrupt = _runningToken.IsCancellationRequested ? 1 : 0;
        }
    }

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
            : throw new SolverException("HiGHS failed on a linear programme, also when starting from scratch.")
            {
                IsNumerical = true,
            };
    }

    /// <summary>Returns unknown after numerical trouble or cancellation.</summary>
    private SolveStatus Run(Attempt attempt, CancellationToken cancellationToken)
    {
        if (attempt is Attempt.ColdDual or Attempt.ColdPrimal)
        {
            Check(Highs_clearSolver(_highs));
        }

        _highs.Set("simplex_strategy", attempt is Attempt.WarmDual or Attempt.ColdDual ? DualSimplex : PrimalSimplex);
        _highs.Set("simplex_scale_strategy", attempt == Attempt.ColdPrimal ? NoScaling : Equilibration);
        _runningToken = cancellationToken;
        var code = Highs_run(_highs);
        _runningToken = default;
        var iterations = Highs_getIntInfoValue(_highs, "simplex_iteration_count", out var count) == 0 ? Math.Max(0, count) : 0;
        Work += (iterations + IterationsToSetUp) * (Highs_getNumNz(_highs) + (WorkPerRow * RowCount));
        return code < 0 ? SolveStatus.Unknown : Highs_getModelStatus(_highs) switch
        {
            HighsStatus.Optimal => SolveStatus.Optimal,
            HighsStatus.Infeasible => SolveStatus.Infeasible,
            HighsStatus.Unbounded => SolveStatus.Unbounded,
            _ => SolveStatus.Unknown,
        };
    }

    /// <summary>Fills in values and duals, and returns the objective.</summary>
    private double ReadOptimum()
    {
        Check(Highs_getSolution(_highs, _values, _reducedCosts, activities: 0, _duals));
        return Highs_getObjectiveValue(_highs);
    }
}
