using MipToolkit.Modeling;
using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Solvers.OrTools;

/// <summary>Replaces infinite bounds by finite ones that keep an optimal solution, as far as single rows show.</summary>
internal sealed class ImpliedBounds
{
    private const double Margin = 1e-9;

    private readonly MatrixForm _form;

    public ImpliedBounds(MatrixForm form, CancellationToken cancellation)
    {
        _form = form with { Lower = [.. form.Lower], Upper = [.. form.Upper] };
        var entries = EntriesOfOpenColumns();
        bool hasChanged;
        do
        {
            hasChanged = false;
            foreach (var column in entries.TakeWhile(_ => !cancellation.IsCancellationRequested))
            {
                hasChanged |= Close(column.Key, column, direction: 1) | Close(column.Key, column, direction: -1);
            }
        }
        while (hasChanged);

        // A column that is in no row has no entries, and is closed here.
        foreach (var column in Enumerable.Range(0, form.ColumnCount).Where(column => !entries.Contains(column)))
        {
            _ = Close(column, [], direction: 1) | Close(column, [], direction: -1);
        }
    }

    public MatrixForm Form => _form;

    /// <summary>Whether some variable improves the objective without end, and no row minds.</summary>
    public bool HasUnboundedColumn { get; private set; }

    private ILookup<int, (int Row, double Value)> EntriesOfOpenColumns()
    {
        List<(int Column, int Row, double Value)> entries = [];
        for (var row = 0; row < _form.Rows.Count; row++)
        {
            var columns = _form.Rows.ColumnsOf(row);
            for (var term = 0; term < columns.Length; term++)
            {
                if (double.IsInfinity(_form.Upper[columns[term]] - _form.Lower[columns[term]]))
                {
                    entries.Add((columns[term], row, _form.Rows.ValuesOf(row)[term]));
                }
            }
        }

        return entries.ToLookup(entry => entry.Column, entry => (entry.Row, entry.Value));
    }

    /// <summary>Looks for an upper bound on the variable times the direction. Returns whether it set one.</summary>
    private bool Close(int column, IEnumerable<(int Row, double Value)> entries, int direction)
    {
        var (far, near) = direction > 0 ? (_form.Upper, _form.Lower) : (_form.Lower, _form.Upper);
        if (double.IsFinite(far[column]))
        {
            return false;
        }

        // No solution lies beyond what is allowed. Beyond what is needed, stepping back breaks no row.
        var (allowed, needed, isHeld) = (double.PositiveInfinity, direction * near[column], false);
        foreach (var (row, value) in entries)
        {
            var (least, most) = OthersIn(row, column);
            var (lower, upper) = (_form.Rows.Lower[row], _form.Rows.Upper[row]);
            if (direction * value < 0)
            {
                (least, most, lower, upper) = (-most, -least, -upper, -lower);
            }

            isHeld |= double.IsFinite(upper);
            allowed = double.IsFinite(upper) ? Math.Min(allowed, (upper - least) / Math.Abs(value)) : allowed;
            needed = double.IsFinite(lower) ? Math.Max(needed, (lower - least) / Math.Abs(value)) : needed;
        }

        var isWhole = _form.Kinds[column] != VariableKind.Continuous;
        var cost = direction * _form.Costs[column];
        HasUnboundedColumn |= cost < 0 && !isHeld;
        needed = cost < 0 ? double.PositiveInfinity
            : double.IsNegativeInfinity(needed) ? (cost == 0 ? 0 : double.PositiveInfinity)
            : isWhole ? Math.Ceiling(needed)
            : needed;
        allowed += Margin * (1 + Math.Abs(allowed));
        var bound = Math.Min(needed, isWhole ? Math.Floor(allowed) : allowed);

        // Bounds that would cross show an infeasible row, which the solver finds as well.
        far[column] = direction * Math.Max(bound, direction * near[column]);
        return double.IsFinite(bound);
    }

    private (double Least, double Most) OthersIn(int row, int column)
    {
        var columns = _form.Rows.ColumnsOf(row);
        var values = _form.Rows.ValuesOf(row);
        var (least, most) = (0.0, 0.0);
        for (var term = 0; term < columns.Length; term++)
        {
            if (columns[term] != column)
            {
                var (low, high) = (values[term] * _form.Lower[columns[term]], values[term] * _form.Upper[columns[term]]);
                (least, most) = (least + Math.Min(low, high), most + Math.Max(low, high));
            }
        }

        return (least, most);
    }
}
