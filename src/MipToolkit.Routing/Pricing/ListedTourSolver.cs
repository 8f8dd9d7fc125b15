using MipToolkit.Routing.Columns;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing.Branching;
using MipToolkit.Routing.Pricing.MasterProblem;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Routing.Pricing;

/// <summary>Finds the best plan that a list of tours allows, with the integer solver.</summary>
/// <param name="build">Builds the problem's model for a calendar.</param>
/// <param name="calendar">The calendar whose families the columns name.</param>
internal sealed class ListedTourSolver(Func<Calendar, RoutingModel> build, Calendar calendar)
{
    /// <summary>Offers what it finds to the ledger.</summary>
    /// <param name="columns">The tours, the most promising first.</param>
    /// <param name="domains">Bounds on the model's variables.</param>
    /// <param name="rows">Those of a master, whose cuts and branches are kept.</param>
    /// <param name="context">Its cancellation may end the work early.</param>
    /// <returns>A bound for the plans within the domains and branches that use only these tours.</returns>
    public double Solve(List<MasterColumn> columns, Domains domains, IEnumerable<MasterRow> rows, SolveContext context)
    {
        columns = [.. columns.Distinct()];
        var routing = build(calendar);
        var listed = new ColumnModel(routing, columns.Select(column => column.AsColumn()));
        for (var variable = 0; variable < domains.Lower.Length; variable++)
        {
            routing.Model.Columns.Lower[variable] = domains.Lower[variable];
            routing.Model.Columns.Upper[variable] = domains.Upper[variable];
        }

        var drives = columns.Zip(listed.Drives, (column, times) => (Column: column, Times: times)).ToList();
        routing.Model.AddConstraints("cut", rows.OfType<RouteRow>().Index(), entry =>
        {
            var row = entry.Item is RankOneRow cut ? cut with { Memory = CutMemory.Full } : entry.Item;
            var terms =
                from drive in drives
                let coefficient = row.CoefficientOf(drive.Column)
                where coefficient != 0
                select coefficient * drive.Times;
            return Sum(terms, term => term).Between(row.Lower, row.Upper);
        });
        var options = context.SolveOptions with { IsRelaxationTight = true };
        if (calendar.IsDaily)
        {
            return context.Solve(listed, options);
        }

        var withoutDays = context.SolvePaced(listed.Model, options);
        if (withoutDays.Solution is { } solution)
        {
            GiveDays(solution.Chosen(listed.Drives).Select(column => column.Tour), context);
        }

        return SolveContext.BoundOf(withoutDays);
    }

    /// <summary>Offers the best plan that drives these tours on any days, unless the daily model is too large.</summary>
    public void GiveDays(IEnumerable<Tour> tours, SolveContext context)
    {
        try
        {
            var daily = build(Calendar.Daily(calendar.Workload));
            context.Solve(ColumnModel.OnAnyDay(daily, tours.ToHashSet()), context.SolveOptions);
        }
        catch (ModelTooLargeException refusal)
        {
            context.Log($"{refusal.Message}");
        }
    }
}
