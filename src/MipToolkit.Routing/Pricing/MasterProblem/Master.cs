using MipToolkit.Modeling;
using MipToolkit.Modeling.Solving;
using MipToolkit.Routing.Pricing.Branching;

namespace MipToolkit.Routing.Pricing.MasterProblem;

/// <summary>
/// The restricted master: a linear programme over the routes found so far. Every row can be met by a penalised slack, so
/// it always has duals to price with. Its first columns are the layout's decisions. Where the model has many
/// inequalities, they join only once they are violated.
/// </summary>
internal sealed class Master(Engine engine, WorkMeter meter) : IDisposable
{
    private const double Noise = 1e-7;

    // What a unit of slack costs, as multiples of the dearest decision or route.
    private const double FirstPenalty = 2;
    private const double LargestPenalty = 2e5;

    private readonly MasterLayout _layout = engine.Layout;
    private readonly bool _hasLazyRows = engine.Layout.Rows.Count(IsInequality) > engine.Parameters.MostEagerInequalities;
    private MasterMatrix? _matrix;

    // How many times dearer slack has been made at this node.
    private double _raise = 1;

    // The state whose rows and columns the programme has, if nothing was added or removed since.
    private MasterState? _state;

    /// <summary>Whether slack may yet be made dearer.</summary>
    public bool MayRaisePenalty => _raise * FirstPenaltyOfACut < LargestPenalty * _layout.LargestCost;

    public IReadOnlyList<MasterRow> Rows => Matrix.Rows;

    public IEnumerable<MasterColumn> Columns => Matrix.Slots.OfType<Slot.OfRoute>().Select(slot => slot.Column);

    /// <summary>Whether it has gained rows or lost routes, so that its last solution may be infeasible.</summary>
    public bool HasChangedSinceSolve { get; private set; }

    public int ColumnCount => Matrix.ColumnCount;

    private MasterMatrix Matrix => _matrix ?? throw new InvalidOperationException("The master has no node.");

    // A low penalty keeps the dual of a new cut or branch from swinging until pricing has found routes that meet it.
    private double FirstPenaltyOfACut => Math.Max(_layout.LargestArcCost, 1e-3 * _layout.LargestCost);

    public void Dispose() => _matrix?.Dispose();

    public MasterState Save() => _state = new([.. Matrix.Slots], [.. Matrix.Rows], Matrix.Program.Basis);

    /// <summary>Moves to a node of the tree. Without a state, it starts with no routes.</summary>
    public void Restore(MasterState? state, Domains domains)
    {
        if (state is null || state != _state)
        {
            _matrix?.Dispose();
            (_matrix, _raise) = (new(_layout, engine.Context.Solver.CreateLinearProgram(), meter), 1);
            _matrix.AddRows(state?.Rows ?? []);
            _matrix.AddSlots(state?.Slots ?? [.. _layout.Decisions.Select(variable => new Slot.OfDecision(variable))], PenaltyOf);
        }

        if (state is null)
        {
            AddRows(_hasLazyRows ? [.. _layout.Rows.Where(row => !IsInequality(row))] : _layout.Rows);
        }
        else
        {
            SetRaise(1);
            Matrix.Program.Basis = state.Basis;
        }

        Impose(domains);
        _state = state;
    }

    public void Impose(Domains domains) => Matrix.Program.SetColumnBounds(
        [.. Enumerable.Range(0, _layout.Decisions.Length)],
        Array.ConvertAll(_layout.Decisions, decision => domains.Lower[decision]),
        Array.ConvertAll(_layout.Decisions, decision => domains.Upper[decision]));

    public MasterSolution Solve()
    {
        var objective = Optimise();
        HasChangedSinceSolve = false;
        var (program, slots) = (Matrix.Program, Matrix.Slots);
        var (driven, duals, usesSlack) = (new List<(MasterColumn, double)>(), new List<(MasterRow, double)>(), false);
        var values = program.Values;
        for (var position = 0; position < values.Length; position++)
        {
            if (values[position] > Noise && slots[position] is Slot.OfRoute route)
            {
                driven.Add((route.Column, values[position]));
            }

            usesSlack |= values[position] > Noise && slots[position] is Slot.OfSlack;
        }

        for (var position = 0; position < Rows.Count; position++)
        {
            if (Math.Abs(program.Duals[position]) > 1e-12)
            {
                duals.Add((Rows[position], program.Duals[position]));
            }
        }

        return new(objective, values[.._layout.Decisions.Length].ToArray(), [.. driven], usesSlack, [.. duals]);
    }

    /// <summary>A guess at the objective of a state under other domains and with one more row, without any new route.</summary>
    public double Probe(MasterState state, Domains domains, ArcRow? row)
    {
        Restore(state, domains);
        AddRows(row is null ? [] : [row]);
        var objective = Matrix.Program.Estimate(engine.Parameters.IterationsPerProbe, engine.Context.Cancellation);
        meter.Add(Matrix.Program.Work);
        engine.Context.Cancellation.ThrowIfCancellationRequested();
        Matrix.RemoveRows(position => position >= state.Rows.Length);
        _state = state;
        return double.IsNaN(objective) ? double.NegativeInfinity : _layout.Matrix.Offset + objective;
    }

    public void AddRows(IReadOnlyCollection<MasterRow> rows)
    {
        _state = null;
        HasChangedSinceSolve |= rows.Count > 0;
        Matrix.AddRows(rows);
        Matrix.AddSlots(rows.SelectMany(SlacksOf), PenaltyOf);
    }

    /// <returns>How many are new.</returns>
    public int AddColumns(IEnumerable<MasterColumn> columns)
    {
        var before = ColumnCount;
        _state = null;
        Matrix.AddSlots(columns.Where(column => !Matrix.Has(column)).Select(column => new Slot.OfRoute(column)), PenaltyOf);
        return ColumnCount - before;
    }

    public void RemoveColumns(Func<MasterColumn, bool> isUnwanted) =>
        HasChangedSinceSolve |= RemoveSlots(position => Matrix.Slots[position] is Slot.OfRoute route && isUnwanted(route.Column));

    /// <summary>Keeps so many routes of least reduced cost, and those in use. It must follow a solve.</summary>
    public void KeepCheapestColumns(int count)
    {
        var costs = Matrix.Program.ReducedCosts.ToArray();
        var ofRoutes = costs.Where((_, position) => Matrix.Slots[position] is Slot.OfRoute).ToArray();
        Array.Sort(ofRoutes);
        var limit = count < ofRoutes.Length ? Math.Max(ofRoutes[count], 1e-6) : double.PositiveInfinity;
        RemoveSlots(position => costs[position] > limit && Matrix.Slots[position] is Slot.OfRoute);
    }

    /// <returns>Whether there were any.</returns>
    public bool RemoveRows(Func<MasterRow, bool> isUnwanted)
    {
        _state = null;
        return Matrix.RemoveRows(position => isUnwanted(Rows[position]));
    }

    /// <summary>Drops the cuts and lazy rows that the optimum does not rest on. It must follow a solve.</summary>
    public void RemoveIdleRows()
    {
        var statuses = Matrix.Program.Basis.Rows;
        _state = null;
        Matrix.RemoveRows(position => statuses[position] == BasisStatus.Basic && Rows[position] switch
        {
            ModelRow own => _hasLazyRows && IsInequality(own),
            ArcRow arcs => !arcs.IsBranch,
            _ => true,
        });
    }

    /// <summary>The rows of the model that are not in the programme and that a solution violates, the worst first.</summary>
    public List<ModelRow> ViolatedModelRows(MasterSolution solution)
    {
        var point = _layout.PointOf(solution);
        return [.. _layout.Rows.Where(row => !Matrix.Has(row))
            .Select(row => (Row: row, Violation: _layout.Matrix.Rows.Violation(row.Index, point)))
            .Where(entry => entry.Violation > Noise)
            .OrderByDescending(entry => entry.Violation)
            .Select(entry => entry.Row)];
    }

    /// <summary>
    /// Lets visits be bought or sold at given prices, each up to an amount, which holds their duals near those prices
    /// (du Merle and others 1999). It replaces the last such offer.
    /// </summary>
    public void Stabilise(IEnumerable<(Variable Visits, double Dual)> centre, double amount)
    {
        RemoveSlots(position => Matrix.Slots[position] is Slot.OfStabiliser);
        Matrix.AddSlots(centre.Select(entry => new Slot.OfStabiliser(entry.Visits.Index, entry.Dual, amount)), PenaltyOf);
    }

    public void RaisePenalty() => SetRaise(10 * _raise);

    private static bool IsInequality(ModelRow row) => row.Lower < row.Upper;

    // Driving nothing meets any upper limit on routes.
    private static IEnumerable<Slot> SlacksOf(MasterRow row)
    {
        if (double.IsFinite(row.Lower))
        {
            yield return new Slot.OfSlack(row, 1);
        }

        if (row is ModelRow && double.IsFinite(row.Upper))
        {
            yield return new Slot.OfSlack(row, -1);
        }
    }

    private double PenaltyOf(MasterRow row) => Math.Min(
        _raise * (row is ModelRow ? FirstPenalty * _layout.LargestCost : FirstPenaltyOfACut),
        LargestPenalty * _layout.LargestCost);

    private void SetRaise(double raise)
    {
        var isChanged = raise != _raise;
        _raise = raise;
        for (var position = 0; position < Matrix.Slots.Count && isChanged; position++)
        {
            if (Matrix.Slots[position] is Slot.OfSlack slack)
            {
                Matrix.Program.SetCost(position, PenaltyOf(slack.Row));
            }
        }
    }

    private bool RemoveSlots(Func<int, bool> isUnwanted)
    {
        _state = null;
        return Matrix.RemoveSlots(isUnwanted);
    }

    private double Optimise()
    {
        var (program, cancellation) = (Matrix.Program, engine.Context.Cancellation);
        SolveStatus status;
        try
        {
            status = program.Solve(cancellation);
        }
        catch (SolverException failure)
        {
            throw new PricingFailedException(failure.Message);
        }

        meter.Add(program.Work);
        cancellation.ThrowIfCancellationRequested();
        return status == SolveStatus.Optimal
            ? _layout.Matrix.Offset + program.Objective
            : throw new PricingFailedException($"A linear programme that has an optimum was reported as {status}.");
    }
}
