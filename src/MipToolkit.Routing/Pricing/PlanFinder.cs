using MipToolkit.Modeling;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing;

/// <summary>Turns the master's solutions into plans, with the search's help where they are fractional.</summary>
internal sealed class PlanFinder(Engine engine)
{
    private long _spent;

    public void Use(MasterSolution solution, WorkMeter meter)
    {
        if (!engine.Routing.Calendar.IsDaily || solution.UsesSlack || solution.Objective >= engine.Context.Ledger.Cost)
        {
            return;
        }

        var isWhole = solution.Driven.All(entry => Math.Abs(entry.Times - 1) < 1e-6 && entry.Column.IsElementary);
        if (isWhole && engine.Layout.WholePointOf(solution) is { } point)
        {
            var routes = solution.Driven.Select(entry => RouteOf(entry.Column));
            engine.Context.Ledger.Offer(engine.Routing.ReadPlan(new Point(engine.Routing.Model, point), [.. routes]));
        }
        else if (engine.Context.SearchFrom is { } search && _spent < engine.Parameters.ShareOfWorkForPlans * engine.Meter.Total)
        {
            var work = search(Rounded(solution));
            Interlocked.Add(ref _spent, work);
            meter.Add(work);
        }
    }

    private static Route RouteOf(MasterColumn column) => column.AsColumn().Tour.On(column.Family.Period.Days.Single());

    // The routes that are driven most, as far as they share no node.
    private static List<Route> Rounded(MasterSolution solution)
    {
        var (routes, visited) = (new List<Route>(), new HashSet<int>());
        foreach (var (column, _) in solution.Driven.OrderByDescending(entry => entry.Times))
        {
            if (column.IsElementary && !visited.Overlaps(column.Nodes))
            {
                visited.UnionWith(column.Nodes);
                routes.Add(RouteOf(column));
            }
        }

        return routes;
    }
}
