using MipToolkit.Routing.Columns;
using MipToolkit.Routing.Families;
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
    /// <param name="cuts">Rows that every plan satisfies, with their limits.</param>
    /// <param name="context">Its cancellation may end the work early.</param>
    /// <returns>A bound for the plans within the domains that use only these tours.</returns>
    public double Solve(
        List<Column> columns,
        Domains domains,
        IReadOnlyDictionary<TourRow, (double Lower, double Upper)> cuts,
        SolveContext context)
    {
        var routing = build(calendar);
        var listed = new ColumnModel(routing, columns);
        for (var variable = 0; variable < domains.Lower.Length; variable++)
        {
            routing.Model.Columns.Lower[variable] = domains.Lower[variable];
            routing.Model.Columns.Upper[variable] = domains.Upper[variable];
        }

        var byFamily = columns.ToLookup(column => column.Family);
        routing.Model.AddConstraints("cut", cuts, cut =>
        {
            var row = cut.Key is SubsetRow subset ? subset with { Memory = null } : cut.Key;
            var terms =
                from family in row.Families
                from column in byFamily[family.Index]
                let coefficient = row.Coefficient(family, column.Tour)
                where coefficient != 0
                select coefficient * listed.Drives[column];
            return Sum(terms, term => term).Between(cut.Value.Lower, cut.Value.Upper);
        });
        return calendar.IsDaily
            ? context.Solve(listed, context.SolveOptions with { IsRelaxationTight = true })
            : SolveAndGiveDays(listed, context);
    }

    // The tours of each optimum without days join a kernel, over which the daily model is solved. Every plan either
    // lies within the kernel or drives a tour outside it, so the next round asks for such a tour.
    private double SolveAndGiveDays(ColumnModel listed, SolveContext context)
    {
        var (kernel, columns) = (new HashSet<Tour>(), listed.Drives.Indices);
        var (bound, kernelBound) = (double.NegativeInfinity, double.PositiveInfinity);
        for (var extra = 0; ; extra = Math.Max(25, 3 * extra))
        {
            var options = context.SolveOptions with { IsRelaxationTight = true };
            var result = context.Solver.Solve(listed.Model, options, context.Cancellation);
            bound = Math.Max(bound, Math.Min(kernelBound, SolveContext.BoundOf(result)));
            if (result.Solution is not { } solution || bound >= context.Ledger.Cutoff)
            {
                return bound;
            }

            kernel.UnionWith(solution.Chosen(listed.Drives).Concat(columns.Take(extra)).Select(column => column.Tour));
            var withDays = ColumnModel.OnAnyDay(build(Calendar.Daily(calendar.Workload)), kernel);
            kernelBound = context.Solve(withDays, context.SolveOptions);
            var kept = kernel.Count;
            context.Log(
                $"Without days {result.Objective}; with days, over {kept} of {columns.Count} tours, {kernelBound}");
            if (bound >= context.Ledger.Cutoff || context.Cancellation.IsCancellationRequested)
            {
                return bound;
            }

            var outside = columns.Where(column => !kernel.Contains(column.Tour));
            listed.Model.AddConstraint("leaves-kernel", Sum(outside, column => listed.Drives[column]) >= 1);
        }
    }
}
