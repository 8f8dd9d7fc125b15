using System.Runtime.CompilerServices;
using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Pricing;

/// <summary>The parts that the reduced cost of a family's route is made of.</summary>
/// <param name="Family">The family.</param>
/// <param name="PerRoute">What every route pays once.</param>
/// <param name="PerStop">By position in the family, and 0 for the depot. A stop that is ruled out costs infinitely much.</param>
/// <param name="PerDistance">What a unit of length costs.</param>
/// <param name="PerEdge">What cuts and branches add between two nodes, which is the same both ways.</param>
/// <param name="Penalties">What rank-1 cuts add.</param>
/// <param name="KnapsackPenalties">What route knapsack cuts add.</param>
internal sealed record RoutePrices(
    RouteFamily Family,
    double PerRoute,
    double[] PerStop,
    double PerDistance,
    double[][] PerEdge,
    RankOnePenalties Penalties,
    KnapsackPenalties KnapsackPenalties)
{
    /// <summary>The price of driving from one node to another, either of which may be the depot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double OfArc(int tail, int head) => (PerDistance * Family.Distance(tail, head)) + PerEdge[head][tail];
}
