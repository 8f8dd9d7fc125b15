using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving;

/// <summary>
/// A minimisation that keeps its simplex basis while rows and columns come and go. Limits may be infinite.
/// Deleting shifts the later rows or columns down. One thread uses it at a time.
/// </summary>
internal interface ILinearProgram : IDisposable
{
    int RowCount { get; }

    int ColumnCount { get; }

    /// <summary>The objective at the last optimum.</summary>
    double Objective { get; }

    /// <summary>The value of each column at the last optimum.</summary>
    ReadOnlySpan<double> Values { get; }

    /// <summary>The dual of each row at the last optimum: a reduced cost is <c>cost - duals · column</c>.</summary>
    ReadOnlySpan<double> Duals { get; }

    /// <summary>The reduced cost of each column at the last optimum.</summary>
    ReadOnlySpan<double> ReducedCosts { get; }

    /// <summary>The basis of the last solve, less what was deleted since. Setting it chooses where the next one begins.</summary>
    Basis Basis { get; set; }

    /// <summary>The work of the last solve, counted from its iterations. A unit is about a nanosecond.</summary>
    long Work { get; }

    void AddRows(RowStore rows);

    /// <summary>
    /// Adds each entry of the store as a column: its indices name rows, and its limits are the bounds.
    /// </summary>
    void AddColumns(RowStore columns, ReadOnlySpan<double> costs);

    void DeleteRows(ReadOnlySpan<int> ascendingRows);

    void DeleteColumns(ReadOnlySpan<int> ascendingColumns);

    void SetColumnBounds(ReadOnlySpan<int> ascendingColumns, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper);

    void SetCost(int column, double cost);

    /// <summary>
    /// Solves from the last basis: by the primal simplex method after only columns or costs changed, otherwise by the
    /// dual one. Returns optimal, infeasible or unbounded, or unknown if cancelled.
    /// </summary>
    /// <exception cref="SolverException">The solver failed, also when starting from scratch.</exception>
    SolveStatus Solve(CancellationToken cancellationToken);

    /// <summary>
    /// The objective after at most so many iterations of the dual simplex method, which is a guess at the optimum and no
    /// bound. It is not a number if the solver fails.
    /// </summary>
    double Estimate(int mostIterations, CancellationToken cancellationToken);
}
