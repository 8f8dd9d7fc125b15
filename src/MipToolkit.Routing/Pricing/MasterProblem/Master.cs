using MipToolkit.Modeling;
using MipToolkit.Modeling.Solving;
using MipToolkit.Routing.Pricing.Branching;

namespace MipToolkit.Routing.Pricing.MasterProblem;

/// <summary>
/// The restricted master: a linear programme over the routes found so far. Every row can be met by a penalised slack, so
/// it always has duals to price with. Its first columns are the layout's decisions. Lazy rows of the model join only
/// once they are violated.
/// </summary>
internal sealed class Master(Engine engine, WorkMeter meter) : IDisposable
{
    private const double Noise = 1e-7;

    private readonly MasterLayout _layout = engine.Layout;
    private readonly LazyModelRows _lazyRows = engine.LazyRows;
    private Domains _domains = new(engine.Layout.Matrix.Lower, engine.Layout.Matrix.Upper);
    private MasterMatrix? _matrix;
    private SlackPenalties _penalties = new(engine.Layout, engine.LazyRows);
    private MasterSolution? _solution;

    // The state whose rows and columns the programme has, if nothing was added or removed since.
    private MasterState? _state;

    /// <summary>Whether slack may yet be made dearer.</summary>
    public bool MayRaisePenalty => _penalties.MayRise;

    public IReadOnlyList<MasterRow> Rows => Matrix.Rows;

    public IEnumerable<MasterColumn> Columns => Matrix.Slots.OfType<Slot.OfRoute>().Select(slot => slot.Column);

    /// <summary>Whether it has gained rows or lost routes, so that its last solution may be infeasible.</summary>
    public bool HasChangedSinceSolve { get; private set; }

    public int ColumnCount => Matrix.ColumnCount;

    private MasterMatrix Matrix => _matrix ?? throw new InvalidOperationException("The master has no node.");

    public void Dispose() => _matrix?.Dispose();

    public MasterState Save()
    {
        var penalties = _solution is null ? _penalties : _penalties.Keeping(_solution);
        return _state = new([.. Matrix.Slots], [.. Matrix.Rows], Matrix.Program.Basis, penalties);
    }

    /// <summary>Moves to a node of the tree. Without a state, it starts with no routes.</summary>
    public void Restore(MasterState? state, Domains domains)
    {
        if (state is null || state != _state)
        {
            _matrix?.Dispose();
            _matrix = new(_layout, engine.Context.Solver.CreateLinearProgram(), meter);
            _penalties = state?.Penalties ?? _penalties.Keeping(null);
            _matrix.AddRows(state?.Rows ?? []);
            var slots = state?.Slots ?? [.. _layout.Decisions.Select(variable => new Slot.OfDecision(variable))];
            _matrix.AddSlots(slots, _penalties.Of);
        }

        if (state is null)
        {
            AddRows([.. _lazyRows.Eager]);
        }
        else
        {
            Charge(state.Penalties);
            Matrix.Program.Basis = state.Basis;
        }

        Impose(domains);
        (_state, _solution) = (state, null);
    }

    public void Impose(Domains domains)
    {
        var bounds = Array.ConvertAll(_layout.Decisions, decision =>
            _layout.HasImpliedBounds(decision) && domains.Lower[decision] < domains.Upper[decision]
                ? (Lower: double.NegativeInfinity, Upper: double.PositiveInfinity)
                : (Lower: domains.Lower[decision], Upper: domains.Upper[decision]));
        _domains = domains;
        Matrix.Program.SetColumnBounds(
            [.. Enumerable.Range(0, bounds.Length)],
            Array.ConvertAll(bounds, range => range.Lower),
            Array.ConvertAll(bounds, range => range.Upper));
    }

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

        // Beside slack, a decision with implied bounds can leave them, and a branch on such a value would change nothing.
        double[] decisions = [.. _layout.Decisions.Zip(values[.._layout.Decisions.Length].ToArray(), (decision, value) =>
            Math.Clamp(value, _domains.Lower[decision], _domains.Upper[decision]))];
        var solution = new MasterSolution(objective, decisions, [.. driven], usesSlack, [.. duals]);
        _lazyRows.WorkOutDecisions(solution, Matrix.Has, _domains.Lower, _domains.Upper);
        return _solution = solution;
    }

    /// <summary>A guess at the objective of a state on one side of a split, without any new route.</summary>
    public double Probe(MasterState state, Domains domains, Branch branch)
    {
        Restore(state, domains);
        AddRowFor(branch);
        var objective = Matrix.Program.Estimate(engine.Parameters.IterationsPerProbe, engine.Context.Cancellation);
        meter.Add(Matrix.Program.Work);
        engine.Context.Cancellation.ThrowIfCancellationRequested();
        Matrix.RemoveRows(position => position >= state.Rows.Length);
        _state = state;
        return double.IsNaN(objective) ? double.NegativeInfinity : _layout.Matrix.Offset + objective;
    }

    /// <summary>Adds the branch's own row, or the one without which a bound on its decision would do nothing.</summary>
    public void AddRowFor(Branch branch)
    {
        var definition = branch.Decision is { } decision ? _lazyRows.DefinitionOf(decision.Variable) : null;
        AddRows(branch.Row is { } row ? [row] : definition is null || Matrix.Has(definition) ? [] : [definition]);
    }

    public void AddRows(IReadOnlyCollection<MasterRow> rows)
    {
        _state = null;
        HasChangedSinceSolve |= rows.Count > 0;
        Matrix.AddRows(rows);
        Matrix.AddSlots(rows.SelectMany(SlacksOf), _penalties.Of);
    }

    /// <returns>How many are new.</returns>
    public int AddColumns(IEnumerable<MasterColumn> columns)
    {
        var before = ColumnCount;
        _state = null;
        Matrix.AddSlots(columns.Where(column => !Matrix.Has(column)).Select(column => new Slot.OfRoute(column)), _penalties.Of);
        return ColumnCount - before;
    }

    /// <summary>Makes it drive one of its routes so often, until it is next restored.</summary>
    public void Require(MasterColumn column, int times)
    {
        _state = null;
        Matrix.Program.SetColumnBounds([Matrix.PositionOf(column)], [times], [double.PositiveInfinity]);
    }

    public void RemoveColumns(Func<MasterColumn, bool> isUnwanted) =>
        HasChangedSinceSolve |= RemoveSlots(position => Matrix.Slots[position] is Slot.OfRoute route && isUnwanted(route.Column));

    /// <summary>Keeps so many routes of least reduced cost, and those in use. It must follow a solve.</summary>
    public void KeepCheapestColumns(int count)
    {
        var (costs, values) = (Matrix.Program.ReducedCosts.ToArray(), Matrix.Program.Values.ToArray());
        var ofRoutes = costs.Where((_, position) => Matrix.Slots[position] is Slot.OfRoute).ToArray();
        Array.Sort(ofRoutes);
        var limit = count < ofRoutes.Length ? Math.Max(ofRoutes[count], 1e-6) : double.PositiveInfinity;
        RemoveSlots(position => costs[position] > limit && values[position] < Noise && Matrix.Slots[position] is Slot.OfRoute);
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
            ModelRow own => _lazyRows.IsLazyInequality(own),
            ArcRow arcs => !arcs.IsBranch,
            _ => true,
        });
    }

    /// <summary>The rows of the model that are not in the programme and that a solution violates, the worst first.</summary>
    public List<ModelRow> ViolatedModelRows(MasterSolution solution, bool withTies) =>
        _lazyRows.Violated(solution, Matrix.Has, engine.Parameters.ModelRowsPerRound, withTies);

    /// <summary>
    /// Lets visits be bought or sold at given prices, each up to an amount, which holds their duals near those prices
    /// (du Merle and others 1999). It replaces the last such offer.
    /// </summary>
    public void Stabilise(IEnumerable<(Variable Visits, double Dual)> centre, double amount)
    {
        RemoveSlots(position => Matrix.Slots[position] is Slot.OfStabiliser);
        Matrix.AddSlots(centre.Select(entry => new Slot.OfStabiliser(entry.Visits.Index, entry.Dual, amount)), _penalties.Of);
    }

    public void RaisePenalty() => Charge(_penalties.Raised);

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

    private void Charge(SlackPenalties penalties)
    {
        for (var position = 0; position < Matrix.Slots.Count && !ReferenceEquals(penalties, _penalties); position++)
        {
            if (Matrix.Slots[position] is Slot.OfSlack slack && penalties.Of(slack.Row) != _penalties.Of(slack.Row))
            {
                Matrix.Program.SetCost(position, penalties.Of(slack.Row));
            }
        }

        _penalties = penalties;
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
