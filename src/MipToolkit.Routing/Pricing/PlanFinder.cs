using System.Collections.Concurrent;
using MipToolkit.Modeling;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing;

/// <summary>Turns the master's solutions into plans. With fractions or without days, a dive or the search helps.</summary>
internal sealed class PlanFinder(Engine engine)
{
    private readonly WorkShare _searches = new(engine, engine.Parameters.ShareOfWorkForPlans);
    private readonly WorkShare _dives = new(engine, engine.Parameters.ShareOfWorkForDives);

    // Branches on days often move the same routes about at the same cost, and a search from those would only repeat itself.
    private readonly ConcurrentDictionary<float, bool> _travelCostsSearchedFrom = [];

    public void Use(MasterSolution solution, WorkMeter meter)
    {
        if (!TryOffer(solution) && IsPromising(solution) && _searches.IsDue)
        {
            _searches.Spend(() => SearchFrom(solution, meter));
        }
    }

    /// <summary>Dives from a node whose master is saved, if the turn of dives has come.</summary>
    public void DiveFrom(TreeNode node, NodeRelaxation relaxation)
    {
        if (_dives.IsDue)
        {
            _dives.Spend(() => engine.WithGenerator(WorkOfADive));
        }

        long WorkOfADive(ColumnGenerator generator)
        {
            var workBefore = generator.Meter.Total;
            var last = new Dive(engine, generator).From(node, relaxation);
            if (!TryOffer(last) && IsPromising(last))
            {
                SearchFrom(last, generator.Meter);
            }

            return generator.Meter.Total - workBefore;
        }
    }

    // Each time that a route is driven, the surest first.
    private static List<SuggestedTour> Suggestions(MasterSolution solution) =>
    [
        .. from entry in solution.Driven
           where entry.Column.IsElementary
           from earlier in Enumerable.Range(0, (int)Math.Ceiling(entry.Times - 1e-6))
           orderby Math.Min(1, entry.Times - earlier) descending
           select new SuggestedTour(entry.Column.AsColumn().Tour, entry.Column.Family.Period),
    ];

    private bool IsPromising(MasterSolution solution) => !solution.UsesSlack && solution.Objective < engine.Context.Ledger.Cost;

    /// <returns>Whether the solution is a plan as it stands.</returns>
    private bool TryOffer(MasterSolution solution)
    {
        var isWhole = engine.Routing.Calendar.IsDaily
            && IsPromising(solution)
            && solution.Driven.All(entry => Math.Abs(entry.Times - 1) < 1e-6 && entry.Column.IsElementary);
        if (!isWhole || engine.Layout.WholePointOf(solution) is not { } point)
        {
            return false;
        }

        var routes = solution.Driven.Select(entry => entry.Column.AsColumn().Tour.On(entry.Column.Family.Period.Days.Single()));
        engine.Context.Ledger.Offer(engine.Routing.ReadPlan(new Point(engine.Routing.Model, point), [.. routes]));
        return true;
    }

    /// <returns>The work of the search, which the meter has been told of.</returns>
    private long SearchFrom(MasterSolution solution, WorkMeter meter)
    {
        var isNew = _travelCostsSearchedFrom.TryAdd((float)solution.TravelCost, true);
        if (!isNew)
        {
            return 0;
        }

        var work = engine.Context.SearchFrom?.Invoke(Suggestions(solution)) ?? 0;
        meter.Add(work);
        return work;
    }
}
