using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing.Labels;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing.Separation;

/// <summary>Finds violated route knapsack cuts, by trying fractions of the loads or times that are driven as the unit.</summary>
internal static class KnapsackCuts
{
    private const int MostUnitsPerRoute = 12;
    private const double LeastViolation = 0.01;

    // Nearer to a multiple of the unit, the cut is weak or its coefficients are steep.
    private const double LeastRemainder = 0.02;

    /// <summary>The deepest first, and only one for each right-hand side, since others are much like it.</summary>
    public static IEnumerable<KnapsackRow> Violated(DailyBudget budget, MasterSolution solution)
    {
        if (!CanPrice(budget))
        {
            return [];
        }

        var scope = IndexSet.Of(budget.Families);
        var driven = solution.DrivenBy(scope).ConvertAll(entry => (Use: KnapsackRow.UseOf(entry.Column, budget), entry.Times));
        var cuts =
            from use in driven.Select(entry => entry.Use).Distinct()
            where use > 0
            from units in Enumerable.Range(1, MostUnitsPerRoute)
            let cut = new KnapsackRow(scope, budget, use / units)
            where cut.Remainder is > LeastRemainder and < 1 - LeastRemainder
            let violation = (driven.Sum(entry => entry.Times * cut.CoefficientOf(entry.Use)) - cut.Upper) / units
            where violation > LeastViolation
            orderby violation descending
            select cut;
        return cuts.DistinctBy(cut => cut.Upper);
    }

    // Whether the labels of all its families know what a path has used.
    private static bool CanPrice(DailyBudget budget) => budget.Families.All(family =>
        budget.IsOfTime ? family.Fleet.HasDurationLimit : !Resources.CountsStops(family));
}
