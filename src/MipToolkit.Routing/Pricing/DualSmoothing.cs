using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing;

/// <summary>
/// Prices at a point between the master's duals, which swing wildly, and the best duals so far (Wentges 1997). If that
/// finds nothing for the master, the point moves towards the master's duals until it is there (Pessoa and others 2018).
/// </summary>
/// <param name="engine">For the model.</param>
/// <param name="weight">The weight of the best duals.</param>
/// <param name="start">An earlier optimum at the same node, if there is one.</param>
internal sealed class DualSmoothing(Engine engine, double weight, MasterSolution? start)
{
    // Once the best duals are worth the master's objective to within this share of the travel cost, smoothing only delays.
    private const double CloseEnough = 1e-3;

    // Each miss multiplies the weight of the master's duals by this.
    private const double GrowthPerMiss = 3;

    private (MasterRow Row, double Dual)[]? _centre = start?.Duals;
    private double _centreValue = start?.Objective ?? double.NegativeInfinity;
    private (MasterRow Row, double Dual)[] _point = [];
    private int _misses;

    /// <summary>Whether the last prices differ from the master's duals.</summary>
    public bool IsActive { get; private set; }

    public DualPrices PricesFor(MasterSolution solution)
    {
        var isClose = solution.Objective - _centreValue < CloseEnough * solution.TravelCost;
        var share = _centre is null || isClose ? 0 : 1 - ((1 - weight) * Math.Pow(GrowthPerMiss, _misses));
        IsActive = share > 0;
        _point = IsActive ? Mix(_centre!, share, solution.Duals) : solution.Duals;
        return new(engine.Layout, _point);
    }

    /// <summary>Learns from what the last prices gave, and returns those of the columns that improve the master.</summary>
    public List<MasterColumn> KeepImproving(List<MasterColumn> columns, NodeRelaxation priced)
    {
        // An estimate of the Lagrangian bound, with as many routes as the master drives.
        var least = columns.Count > 0 ? priced.Prices.ReducedCost(columns[0]) : 0;
        var value = priced.Prices.LagrangianBound(priced.Domains, []) + (least * priced.Solution.RouteCount);
        if (value > _centreValue)
        {
            (_centre, _centreValue) = (_point, value);
        }

        var own = IsActive ? new DualPrices(engine.Layout, priced.Solution.Duals) : null;
        return own is null ? columns : columns.FindAll(column => own.ReducedCost(column) < -engine.Parameters.LeastImprovement);
    }

    public void Record(bool hasMissed) => _misses = hasMissed ? _misses + 1 : 0;

    private static (MasterRow, double)[] Mix(
        (MasterRow Row, double Dual)[] one, double share, (MasterRow Row, double Dual)[] other)
    {
        var mixed = new Dictionary<MasterRow, double>(ReferenceEqualityComparer.Instance);
        Array.ForEach(one, entry => mixed[entry.Row] = share * entry.Dual);
        Array.ForEach(other, entry => mixed[entry.Row] = mixed.GetValueOrDefault(entry.Row) + ((1 - share) * entry.Dual));
        return [.. mixed.Select(entry => (entry.Key, entry.Value))];
    }
}
