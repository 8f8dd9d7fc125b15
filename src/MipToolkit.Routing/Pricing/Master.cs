using MipToolkit.Modeling;
using MipToolkit.Modeling.Matrices;
using MipToolkit.Modeling.Solving;
using MipToolkit.Routing.Columns;

namespace MipToolkit.Routing.Pricing;

/// <summary>
/// The linear programme over the tours found so far. Every row can be met by a penalised slack, so it always has duals
/// to price with. Its first columns are the layout's decisions and its first rows the model's.
/// </summary>
internal sealed class Master : IDisposable
{
    private readonly ILinearProgram _program;
    private readonly MasterLayout _layout;
    private readonly List<Slot> _slots = [];
    private readonly HashSet<Column> _known = [];
    private readonly TourRowTable _tourRows;

    public Master(MasterLayout layout, Solver solver)
    {
        _layout = layout;
        _program = solver.CreateLinearProgram();
        _tourRows = new(_program, layout.Matrix.Rows.Count);
        Penalty = 2 * layout.LargestCost;

        var (matrix, rows, columns) = (layout.Matrix, new RowStore(), new RowStore());
        for (var row = 0; row < matrix.Rows.Count; row++)
        {
            rows.Add([], [], matrix.Rows.Lower[row], matrix.Rows.Upper[row]);
        }

        foreach (var decision in layout.Decisions)
        {
            Append(columns, layout.EntriesOf(decision), matrix.Lower[decision], matrix.Upper[decision]);
            _slots.Add(default);
        }

        _program.AddRows(rows);
        _program.AddColumns(columns, [.. layout.Decisions.Select(decision => matrix.Costs[decision])]);
        AddSlacks(Enumerable.Range(0, rows.Count)
            .Select(row => (row, (TourRow?)null, rows.Lower[row], rows.Upper[row])));
    }

    /// <summary>The cost of a unit of slack.</summary>
    public double Penalty { get; private set; }

    public double Objective => _layout.Matrix.Offset + _program.Objective;

    public IEnumerable<Column> Columns => _known;

    /// <summary>The valid cuts among the tour rows, with their limits.</summary>
    public IReadOnlyDictionary<TourRow, (double Lower, double Upper)> Cuts => _tourRows.Cuts;

    public void Dispose() => _program.Dispose();

    public MasterSolution Solve(CancellationToken cancellation)
    {
        var status = SolveProgram(cancellation);
        cancellation.ThrowIfCancellationRequested();
        if (status != SolveStatus.Optimal)
        {
            throw new PricingFailedException($"A linear programme that has an optimum was reported as {status}.");
        }

        _tourRows.NoteDuals();
        var values = _program.Values.ToArray();
        var used = _slots.Index().Where(slot => values[slot.Index] > 1e-7).ToList();
        var driven = used.Where(slot => slot.Item.Column is not null);
        return new(
            Objective,
            values[.._layout.Decisions.Length],
            [.. driven.Select(slot => (slot.Item.Column!, values[slot.Index]))],
            used.Any(slot => slot.Item.IsSlack),
            _program.Duals.ToArray());
    }

    /// <summary>Reads duals against the rows as they stand.</summary>
    public Prices PricesAt(double[] duals) => new(_layout, _tourRows.Limits, duals);

    /// <summary>Moves to a node of the tree.</summary>
    public void Impose(Domains domains, IEnumerable<Decision> decisions)
    {
        var positions = Enumerable.Range(0, _layout.Decisions.Length).ToArray();
        _program.SetColumnBounds(
            positions,
            Array.ConvertAll(_layout.Decisions, decision => domains.Lower[decision]),
            Array.ConvertAll(_layout.Decisions, decision => domains.Upper[decision]));

        var byRow = decisions.Where(decision => decision.Row is not null).ToLookup(decision => (TourRow)decision.Row!);
        AddTourRows([.. byRow.Select(row => row.Key)]);
        _tourRows.Impose(byRow);
    }

    /// <returns>Whether any cut is new.</returns>
    public bool AddCuts(IEnumerable<(TourRow Row, double Lower, double Upper)> cuts)
    {
        var added = _tourRows.RecordNewCuts(cuts);
        AddTourRows(added);
        added.ForEach(_tourRows.Enforce);
        return added.Count > 0;
    }

    /// <returns>Whether any column is new.</returns>
    public bool AddColumns(IEnumerable<Column> found)
    {
        var (columns, costs) = (new RowStore(), new List<double>());
        foreach (var column in found.Where(_known.Add))
        {
            var family = _layout.Routing.Families[column.Family];
            var (cost, inModelRows) = _layout.ColumnOf(column);
            var inTourRows = _tourRows.Placed.Select(at => (at.Position, (double)at.Row.Coefficient(family, column.Tour)));
            Append(columns, [.. inModelRows, .. inTourRows], 0, double.PositiveInfinity);
            costs.Add(cost);
            _slots.Add(new(column, null, IsSlack: false));
        }

        _program.AddColumns(columns, [.. costs]);
        return costs.Count > 0;
    }

    /// <returns>Whether any column was removed.</returns>
    public bool RemoveColumns(Func<Column, bool> isUnwanted) =>
        RemoveSlots(slot => slot.Column is { } column && isUnwanted(column));

    /// <summary>Drops the tour rows that no decision needs and that have long had no dual.</summary>
    public void RemoveIdleRows(IEnumerable<Decision> decisions)
    {
        var idle = _tourRows.Idle(decisions);
        RemoveSlots(slot => slot.Row is { } row && idle.ContainsKey(row));
        _tourRows.Remove(idle);
    }

    /// <summary>
    /// Lets some visits be bought or sold at given prizes, each up to an amount. That pulls the duals towards those
    /// prizes (du Merle and others 1999). It replaces the last such offer.
    /// </summary>
    public void Steady(IEnumerable<(Variable Visits, double Prize)> prizes, double amount)
    {
        RemoveSlots(slot => slot.IsTrade);
        var (trades, costs) = (new RowStore(), new List<double>());
        foreach (var (visits, prize) in prizes)
        {
            Append(trades, _layout.EntriesOf(visits.Index), -amount, amount);
            costs.Add(prize);
            _slots.Add(new(null, null, IsSlack: false, IsTrade: true));
        }

        _program.AddColumns(trades, [.. costs]);
    }

    public void SetPenalty(double penalty)
    {
        foreach (var (position, _) in _slots.Index().Where(slot => slot.Item.IsSlack && penalty != Penalty))
        {
            _program.SetCost(position, penalty);
        }

        Penalty = penalty;
    }

    private static void Append(
        RowStore store, IReadOnlyList<(int Index, double Value)> entries, double lower, double upper) =>
        store.Add([.. entries.Select(entry => entry.Index)], [.. entries.Select(entry => entry.Value)], lower, upper);

    private SolveStatus SolveProgram(CancellationToken cancellation)
    {
        try
        {
            return _program.Solve(cancellation);
        }
        catch (SolverException failure)
        {
            throw new PricingFailedException(failure.Message);
        }
    }

    private void AddTourRows(IReadOnlyList<TourRow> wanted)
    {
        var (first, rows) = (_program.RowCount, new RowStore());
        var added = wanted.Where(_tourRows.TryAdd).ToList();
        foreach (var row in added)
        {
            var uses = _slots.Select((slot, position) => (position, Value: Coefficient(row, slot)));
            Append(rows, [.. uses.Where(use => use.Value != 0)], double.NegativeInfinity, double.PositiveInfinity);
        }

        // Driving nothing meets any upper limit, so only lower limits need a slack.
        _program.AddRows(rows);
        AddSlacks(added.Select((row, offset) => (first + offset, (TourRow?)row, 0.0, double.PositiveInfinity)));
    }

    private void AddSlacks(IEnumerable<(int Position, TourRow? Row, double Lower, double Upper)> rows)
    {
        var slacks = new RowStore();
        foreach (var (position, row, lower, upper) in rows)
        {
            foreach (var (sign, _) in new[] { (1.0, lower), (-1.0, upper) }.Where(side => double.IsFinite(side.Item2)))
            {
                slacks.Add([position], [sign], 0, double.PositiveInfinity);
                _slots.Add(new(null, row, IsSlack: true));
            }
        }

        _program.AddColumns(slacks, [.. Enumerable.Repeat(Penalty, slacks.Count)]);
    }

    private bool RemoveSlots(Func<Slot, bool> isUnwanted)
    {
        int[] positions = [.. _slots.Index().Where(slot => isUnwanted(slot.Item)).Select(slot => slot.Index)];
        _program.DeleteColumns(positions);
        foreach (var position in positions.Reverse())
        {
            if (_slots[position].Column is { } column)
            {
                _known.Remove(column);
            }

            _slots.RemoveAt(position);
        }

        return positions.Length > 0;
    }

    private double Coefficient(TourRow row, Slot slot) =>
        slot.Column is { } column ? row.Coefficient(_layout.Routing.Families[column.Family], column.Tour) : 0.0;

    /// <summary>
    /// What a column of the programme is: a tour, the slack of a model row or a tour row, a trade, or a decision.
    /// </summary>
    private readonly record struct Slot(Column? Column, TourRow? Row, bool IsSlack, bool IsTrade = false);
}
