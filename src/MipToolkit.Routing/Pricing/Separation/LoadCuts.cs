using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing.Labels;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing.Separation;

/// <summary>Finds violated route load knapsack cuts, by trying fractions of the loads that are driven as the unit.</summary>
internal static class LoadCuts
{
    private const int MostUnitsPerLoad = 12;
    private const double LeastViolation = 0.01;

    // Nearer to a multiple of the unit, the cut is weak or its coefficients are steep.
    private const double LeastRemainder = 0.02;

    /// <summary>The deepest first, and only one for each right-hand side, since others are much like it.</summary>
    public static IEnumerable<LoadRow> Violated(RouteFamily family, MasterSolution solution)
    {
        // Labels that count stops do not know their loads.
        var scope = new IndexSet(family.Index);
        var driven = double.IsFinite(family.MostLoad) && !Resources.CountsStops(family) ? solution.DrivenBy(scope) : [];
        var cuts =
            from load in driven.Select(entry => entry.Column.Load).Distinct()
            where load > 0
            from units in Enumerable.Range(1, MostUnitsPerLoad)
            let cut = new LoadRow(scope, load / units, family.MostLoad)
            where (cut.Limit / cut.Unit) - cut.Upper is > LeastRemainder and < 1 - LeastRemainder
            let violation = (driven.Sum(entry => entry.Times * cut.CoefficientOf(entry.Column.Load)) - cut.Upper) / units
            where violation > LeastViolation
            orderby violation descending
            select cut;
        return cuts.DistinctBy(cut => cut.Upper);
    }
}
