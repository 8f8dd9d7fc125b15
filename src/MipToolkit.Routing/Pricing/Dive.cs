using System.Collections.Immutable;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing.Branching;
using MipToolkit.Routing.Pricing.Labels;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing;

/// <summary>
/// Makes a solution ever more whole: it fixes the routes that are driven most, prices the visits that are left, and repeats.
/// Nothing here bears on a bound.
/// </summary>
internal sealed class Dive(Engine engine, ColumnGenerator generator)
{
    // All routes that are driven this often are fixed at once, with the next one below them.
    private const double NearlyWhole = 0.9;

    private readonly Dictionary<MasterColumn, int> _fixed = [];
    private readonly Dictionary<(Demand, Period?), int> _visits = [];
    private ImmutableStack<Decision> _decisions = [];

    /// <param name="node">The node, with its master saved.</param>
    /// <param name="start">That master's optimum.</param>
    /// <returns>The last solution on the way that still promises a better plan.</returns>
    public MasterSolution From(TreeNode node, NodeRelaxation start)
    {
        var solution = start.Solution;
        _decisions = node.Decisions;
        generator.Master.Restore(node.Master, start.Domains);
        while (FixMoreOf(solution) is { } domains)
        {
            generator.Master.Impose(domains);
            ShutOutServedDemands(domains);
            if (TryPrice(domains, node.Space) is not { UsesSlack: false } next || next.Objective >= engine.Cutoff)
            {
                break;
            }

            solution = next;
        }

        engine.Context.Log($"A dive fixes {_fixed.Values.Sum()} of {solution.RouteCount:F0} routes, at {solution.Objective}");
        return solution;
    }

    private static IEnumerable<Demand> DemandsOf(MasterColumn column) =>
        column.Nodes.Select(node => column.Family.Graph.Demands[node]);

    /// <returns>The bounds after that, or null if nothing was left to fix or the rows forbid it.</returns>
    private Domains? FixMoreOf(MasterSolution solution)
    {
        var hasFixed = FixDecisionOf(solution) || FixRoutesOf(solution);
        return hasFixed ? Domains.Under(engine.Layout.Matrix, _decisions) : null;
    }

    // A dive is optional, so a linear programme that fails in it must not end the tree.
    private MasterSolution? TryPrice(Domains domains, RouteSpace space)
    {
        var (allowance, rounds) = (engine.Parameters.LargestPass, engine.Parameters.RoundsAfterAFixing);
        try
        {
            var goal = new PricingGoal(PricingLevel.Quick, allowance) { MostRounds = rounds, AddsTies = true };
            return generator.Converge(domains, space, goal).Solution;
        }
        catch (PricingFailedException)
        {
            return null;
        }
    }

    /// <summary>Rounds up the depot, or else the fleet, that is nearest to it. Unused depots close.</summary>
    /// <returns>Whether any was fractional.</returns>
    private bool FixDecisionOf(MasterSolution solution)
    {
        var priorities = engine.Layout.Matrix.Priorities;
        var decisions = engine.Layout.Decisions
            .Zip(solution.Decisions, (variable, value) => new Candidate(variable, null, value))
            .Where(decision => priorities[decision.Variable] is BranchingOrder.Depots or BranchingOrder.Fleets)
            .ToList();
        var next = decisions.Where(decision => decision.IsFractional)
            .MaxBy(decision => (priorities[decision.Variable], decision.Value - Math.Floor(decision.Value)));
        if (next is null || priorities[next.Variable] != BranchingOrder.Depots)
        {
            var closed = decisions.Where(depot => priorities[depot.Variable] == BranchingOrder.Depots && depot.Value < 0.5);
            _decisions = closed.Aggregate(_decisions, (all, depot) => all.Push(new(depot.Variable, 0, 0)));
        }

        _decisions = next is null ? _decisions : _decisions.Push(next.Up.Decision!);
        return next is not null;
    }

    /// <returns>Whether any was left to fix.</returns>
    private bool FixRoutesOf(MasterSolution solution)
    {
        var unfixed =
            from entry in solution.Driven
            let times = entry.Times - _fixed.GetValueOrDefault(entry.Column)
            where times > 1e-6 && entry.Column.IsElementary
            orderby times descending
            select (entry.Column, times);
        var (hasFixed, guesses) = (false, (solution.RouteCount - _fixed.Values.Sum()) * engine.Parameters.GuessesPerRoute);
        foreach (var (column, times) in unfixed.Where(entry => !HasServedDemand(entry.Column)))
        {
            if (times < NearlyWhole && guesses <= 0)
            {
                break;
            }

            Fix(column);
            hasFixed = true;
            guesses -= times >= NearlyWhole ? 0 : times > 0.5 ? 1 : 2;
        }

        return hasFixed;
    }

    private void Fix(MasterColumn column)
    {
        generator.Master.Require(column, _fixed[column] = _fixed.GetValueOrDefault(column) + 1);
        foreach (var key in DemandsOf(column).SelectMany(demand => new[] { (demand, column.Family.Period), (demand, null!) }))
        {
            _visits[key] = _visits.GetValueOrDefault(key) + 1;
        }
    }

    private bool HasServedDemand(MasterColumn column) => DemandsOf(column).Any(demand => IsServed(demand, column.Family));

    // Whether the fixed routes make all visits that the demand can have, in the family's period or in all.
    private bool IsServed(Demand demand, RouteFamily family) =>
        _visits.TryGetValue((demand, null), out var inAll)
        && (demand.ScheduleSet.Schedules.All(schedule => schedule.Days.Count <= inAll)
            || _visits.GetValueOrDefault((demand, family.Period)) >= family.MostVisitsTo(demand));

    private void ShutOutServedDemands(Domains domains)
    {
        foreach (var family in engine.Routing.Families.Where(domains.LetDrive))
        {
            foreach (var stop in family.Stops.Where(stop => IsServed(stop.Demand, family)))
            {
                domains.Upper[family.Visits[stop].Index] = 0;
            }
        }

        generator.Master.RemoveColumns(column => !_fixed.ContainsKey(column) && !domains.Allow(column));
    }
}
