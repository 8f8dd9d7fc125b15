using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MipToolkit.Modeling.Matrices;
using MipToolkit.Modeling.Solving;

namespace MipToolkit.Routing.Pricing.MasterProblem;

/// <summary>Keeps a linear programme in step with a list of rows and a list of slots, and works out its coefficients.</summary>
internal sealed class MasterMatrix(MasterLayout layout, ILinearProgram program, WorkMeter meter) : IDisposable
{
    private static readonly IEqualityComparer<MasterRow> SameRow = ReferenceEqualityComparer.Instance;

    private readonly List<Slot> _slots = [];
    private readonly List<MasterRow> _rows = [];
    private readonly HashSet<MasterColumn> _columns = [];

    // Where each of the model's rows is in the programme, or -1.
    private readonly int[] _positions = [.. layout.Rows.Select(_ => -1)];

    // The entries of the column or row at hand.
    private readonly List<int> _indices = [];
    private readonly List<double> _values = [];

    public ILinearProgram Program => program;

    public IReadOnlyList<Slot> Slots => _slots;

    public IReadOnlyList<MasterRow> Rows => _rows;

    public int ColumnCount => _columns.Count;

    public bool Has(MasterColumn column) => _columns.Contains(column);

    public bool Has(ModelRow row) => _positions[row.Index] >= 0;

    public int PositionOf(MasterColumn column) => _slots.IndexOf(new Slot.OfRoute(column));

    public void Dispose() => program.Dispose();

    public void AddSlots(IEnumerable<Slot> slots, Func<MasterRow, double> penaltyOf)
    {
        var (store, costs) = (new RowStore(), new List<double>());
        Dictionary<MasterRow, int>? positions = null;
        foreach (var slot in slots)
        {
            var (cost, lower, upper) = (0.0, 0.0, double.PositiveInfinity);
            switch (slot)
            {
                case Slot.OfRoute(var column):
                    _columns.Add(column);
                    cost = MasterLayout.CoefficientIn(layout.Matrix.Costs, column);
                    EnterRoute(column);
                    break;
                case Slot.OfSlack(var row, var sign):
                    positions ??= _rows.Index().ToDictionary(at => at.Item, at => at.Index, SameRow);
                    cost = penaltyOf(row);
                    Enter(positions[row], sign);
                    break;
                case Slot.OfDecision(var variable):
                    cost = layout.Matrix.Costs[variable];
                    (lower, upper) = (layout.Matrix.Lower[variable], layout.Matrix.Upper[variable]);
                    EnterVariable(variable, 1);
                    break;
                case Slot.OfStabiliser(var visits, var price, var amount):
                    (cost, lower, upper) = (price, -amount, amount);
                    EnterVariable(visits, 1);
                    break;
            }

            Flush(store, lower, upper);
            costs.Add(cost);
            _slots.Add(slot);
        }

        program.AddColumns(store, CollectionsMarshal.AsSpan(costs));
    }

    public void AddRows(IEnumerable<MasterRow> rows)
    {
        var store = new RowStore();
        foreach (var row in rows)
        {
            if (row is ModelRow own)
            {
                _positions[own.Index] = _rows.Count;
                EnterModelRow(own.Index);
            }
            else
            {
                EnterRouteRow((RouteRow)row);
            }

            Flush(store, row.Lower, row.Upper);
            _rows.Add(row);
        }

        meter.Add(WorkOf.OneCoefficient * store.Count * _slots.Count);
        program.AddRows(store);
    }

    /// <returns>Whether there were any.</returns>
    public bool RemoveSlots(Func<int, bool> isUnwanted)
    {
        int[] positions = [.. Enumerable.Range(0, _slots.Count).Where(isUnwanted)];
        program.DeleteColumns(positions);
        _columns.ExceptWith(positions.Select(position => _slots[position]).OfType<Slot.OfRoute>().Select(slot => slot.Column));
        RemoveAt(_slots, positions);
        return positions.Length > 0;
    }

    /// <summary>Removes rows with their slacks.</summary>
    /// <returns>Whether there were any.</returns>
    public bool RemoveRows(Func<int, bool> isUnwanted)
    {
        int[] positions = [.. Enumerable.Range(0, _rows.Count).Where(isUnwanted)];
        if (positions.Length == 0)
        {
            return false;
        }

        var unwanted = positions.Select(position => _rows[position]).ToHashSet(SameRow);
        RemoveSlots(position => _slots[position] is Slot.OfSlack slack && unwanted.Contains(slack.Row));
        program.DeleteRows(positions);
        RemoveAt(_rows, positions);
        Array.Fill(_positions, -1);
        for (var position = 0; position < _rows.Count; position++)
        {
            if (_rows[position] is ModelRow own)
            {
                _positions[own.Index] = position;
            }
        }

        return true;
    }

    private static void RemoveAt<T>(List<T> items, int[] ascendingPositions)
    {
        var (kept, removed) = (0, 0);
        for (var position = 0; position < items.Count; position++)
        {
            if (removed < ascendingPositions.Length && ascendingPositions[removed] == position)
            {
                removed++;
            }
            else
            {
                items[kept++] = items[position];
            }
        }

        items.RemoveRange(kept, removed);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EnterRoute(MasterColumn column)
    {
        for (var total = 0; total < MasterLayout.TotalCountOf(column); total++)
        {
            var (variable, amount) = MasterLayout.TotalOf(column, total);
            EnterVariable(variable, amount);
        }

        for (var position = 0; position < _rows.Count; position++)
        {
            if (_rows[position] is RouteRow row && row.CoefficientOf(column) is var coefficient and not 0)
            {
                Enter(position, coefficient);
            }
        }

        meter.Add(WorkOf.OneCoefficient * _rows.Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EnterVariable(int variable, double amount)
    {
        foreach (var (row, value) in layout.EntriesOf(variable))
        {
            if (_positions[row] < 0)
            {
                continue;
            }

            if (_indices.IndexOf(_positions[row]) is var known and >= 0)
            {
                _values[known] += amount * value;
            }
            else
            {
                Enter(_positions[row], amount * value);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EnterRouteRow(RouteRow row)
    {
        for (var position = 0; position < _slots.Count; position++)
        {
            if (_slots[position] is Slot.OfRoute route && row.CoefficientOf(route.Column) is var coefficient and not 0)
            {
                Enter(position, coefficient);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EnterModelRow(int row)
    {
        if (_slots.Count == 0)
        {
            return;
        }

        var coefficients = new double[layout.Matrix.ColumnCount];
        for (var term = 0; term < layout.Matrix.Rows.ColumnsOf(row).Length; term++)
        {
            coefficients[layout.Matrix.Rows.ColumnsOf(row)[term]] = layout.Matrix.Rows.ValuesOf(row)[term];
        }

        for (var position = 0; position < _slots.Count; position++)
        {
            var coefficient = _slots[position] switch
            {
                Slot.OfRoute(var column) => MasterLayout.CoefficientIn(coefficients, column),
                Slot.OfDecision(var variable) => coefficients[variable],
                Slot.OfStabiliser stabiliser => coefficients[stabiliser.Visits],
                _ => 0,
            };
            if (coefficient != 0)
            {
                Enter(position, coefficient);
            }
        }
    }

    private void Enter(int index, double value)
    {
        _indices.Add(index);
        _values.Add(value);
    }

    private void Flush(RowStore store, double lower, double upper)
    {
        store.Add(CollectionsMarshal.AsSpan(_indices), CollectionsMarshal.AsSpan(_values), lower, upper);
        _indices.Clear();
        _values.Clear();
    }
}
