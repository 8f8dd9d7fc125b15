using System.Runtime.CompilerServices;
using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Pricing.MasterProblem;

/// <summary>
/// A route knapsack cut (after Liguori and others 2023): a daily budget of load or time, divided by some unit, put through
/// mixed-integer rounding, and added up over its days. A route's coefficient depends on what it uses alone, and never falls as
/// that rises, so pricing adds it last and dominance is as it was.
/// </summary>
/// <param name="Families">The budget's families.</param>
/// <param name="Budget">Its limit must be no multiple of the unit.</param>
/// <param name="Unit">The load or time to divide by.</param>
internal sealed record KnapsackRow(IndexSet Families, DailyBudget Budget, double Unit)
    : RouteRow(Families, double.NegativeInfinity, Budget.Days * Math.Floor(Budget.Limit / Unit))
{
    /// <summary>The fractional part of the limit in units.</summary>
    public double Remainder { get; } = (Budget.Limit / Unit) - Math.Floor(Budget.Limit / Unit);

    /// <summary>What a route uses of a budget.</summary>
    public static double UseOf(MasterColumn column, DailyBudget budget) =>
        budget.IsOfTime ? column.Duration + column.Family.Fleet.UnloadTime : column.Load;

    public override double CoefficientOf(MasterColumn column) =>
        Families.Contains(column.Family.Index) ? CoefficientOf(UseOf(column, Budget)) : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CoefficientOf(double use)
    {
        var units = use / Unit;
        var whole = Math.Floor(units);
        var excess = units - whole - Remainder;
        return excess > 0 ? whole + (excess / (1 - Remainder)) : whole;
    }
}
