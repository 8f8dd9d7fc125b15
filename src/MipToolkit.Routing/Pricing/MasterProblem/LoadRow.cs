using System.Runtime.CompilerServices;

namespace MipToolkit.Routing.Pricing.MasterProblem;

/// <summary>
/// A route load knapsack cut (Liguori and others 2023): the limit on what one family brings to its depot, divided by some
/// unit of load and put through mixed-integer rounding. A route's coefficient depends on its load alone, and never falls as
/// that rises, so pricing adds it last and dominance is as it was.
/// </summary>
/// <param name="Families">The one family.</param>
/// <param name="Unit">The load to divide by.</param>
/// <param name="Limit">The most that the family's routes carry together. It must be no multiple of the unit.</param>
internal sealed record LoadRow(IndexSet Families, double Unit, double Limit)
    : RouteRow(Families, double.NegativeInfinity, Math.Floor(Limit / Unit))
{
    private readonly double _remainder = (Limit / Unit) - Math.Floor(Limit / Unit);

    public override double CoefficientOf(MasterColumn column) =>
        Families.Contains(column.Family.Index) ? CoefficientOf(column.Load) : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CoefficientOf(double load)
    {
        var units = load / Unit;
        var whole = Math.Floor(units);
        var excess = units - whole - _remainder;
        return excess > 0 ? whole + (excess / (1 - _remainder)) : whole;
    }
}
