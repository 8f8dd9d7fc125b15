using MipToolkit.Modeling.Solving;
using static System.FormattableString;

namespace MipToolkit.Routing;

/// <summary>
/// The best checked plan and the best bound of one instance. All methods that work on the instance, on any thread,
/// report here and learn here what is left to beat.
/// </summary>
/// <param name="check">The checker: a plan's cost, and the first rule that it breaks if there is one.</param>
/// <param name="improved">Called after each improvement, one call at a time.</param>
internal sealed class Ledger(Func<Plan, (double Cost, string? Fault)> check, Action<Ledger>? improved = null)
{
    private readonly Lock _lock = new();
    private volatile string? _contradiction;
    private bool _costsAreWhole;
    private double _leastExamined = double.PositiveInfinity;

    /// <summary>Another ledger, if its bound rests on this one's. A contradiction here spoils it too.</summary>
    public Ledger? Whole { get; set; }

    public Plan? Best { get; private set; }

    /// <summary>The cost of <see cref="Best"/>, or infinity.</summary>
    public double Cost { get; private set; } = double.PositiveInfinity;

    /// <summary>No plan costs less. Infinity says that there is no plan.</summary>
    public double Bound { get; private set; } = double.NegativeInfinity;

    /// <summary>Why the checker last turned a plan down.</summary>
    public string? LastRejection { get; private set; }

    /// <summary>Proving that no plan costs less than this proves the best one optimal.</summary>
    public double Cutoff
    {
        get
        {
            var cost = Cost;
            var tolerance = Proofs.Tolerance(cost);
            return double.IsInfinity(cost) ? cost
                : _costsAreWhole && tolerance < 0.25 ? cost - 1 + (2 * tolerance)
                : cost - (tolerance / 100);
        }
    }

    /// <summary>Whether the best plan is proved optimal, or the instance infeasible.</summary>
    public bool IsSettled
    {
        get
        {
            lock (_lock)
            {
                return double.IsPositiveInfinity(Bound) || (Best is not null && Proofs.Closes(Bound, Cost));
            }
        }
    }

    /// <summary>Declares that the optimum is a whole number, so that bounds may be rounded up.</summary>
    public void UseWholeCosts()
    {
        lock (_lock)
        {
            _costsAreWhole = true;
            RaiseBound(Bound);
        }
    }

    /// <summary>
    /// Declares that some plans have all been examined, and the best of them offered. Bounds from now on need only hold
    /// for the others.
    /// </summary>
    public void RestrictToUnexamined() => _leastExamined = Cost;

    /// <summary>Keeps the plan if the checker accepts it and it is the best so far.</summary>
    /// <returns>Whether the checker accepts it.</returns>
    /// <exception cref="SolverException">The plan costs less than the bound.</exception>
    public bool Offer(Plan plan)
    {
        var (cost, fault) = check(plan);
        lock (_lock)
        {
            LastRejection = fault ?? LastRejection;
            if (fault is null && cost < Cost)
            {
                Record(plan, cost, Bound);
            }
        }

        return fault is null;
    }

    /// <summary>Records that no plan costs less than the bound.</summary>
    /// <exception cref="SolverException">A checked plan costs less.</exception>
    public void RaiseBound(double bound)
    {
        bound = Math.Min(bound, _leastExamined);
        if (_costsAreWhole && double.IsFinite(bound))
        {
            bound = Math.Max(bound, Math.Ceiling(bound - Proofs.Tolerance(bound)) + 0);
        }

        lock (_lock)
        {
            if (bound > Bound)
            {
                Record(Best, Cost, bound);
            }
        }
    }

    /// <summary>The best plan with the bound that held at the same moment.</summary>
    /// <exception cref="SolverException">A plan has contradicted a bound, on whichever thread.</exception>
    public (Plan? Plan, double Bound) Read()
    {
        lock (_lock)
        {
            return _contradiction is null ? (Best, Bound) : throw new SolverException(_contradiction);
        }
    }

    private void Record(Plan? plan, double cost, double bound)
    {
        if (plan is not null && Proofs.Excludes(bound, cost))
        {
            Spoil(Invariant($"Two results contradict each other: a checked plan costs {cost}, below the bound {bound}."));
            throw new SolverException(_contradiction!);
        }

        (Best, Cost, Bound) = (plan, cost, Math.Min(bound, cost));
        improved?.Invoke(this);
    }

    private void Spoil(string contradiction)
    {
        _contradiction = contradiction;
        Whole?.Spoil(contradiction);
    }
}
