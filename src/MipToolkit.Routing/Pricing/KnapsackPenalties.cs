using System.Runtime.CompilerServices;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing;

/// <summary>What knapsack cuts add to the reduced costs of a fleet's routes. No penalty is negative.</summary>
internal sealed class KnapsackPenalties(Fleet fleet, (KnapsackRow Row, double Penalty)[] cuts)
{
    private readonly double _unloadTime = fleet.UnloadTime;

    public bool IsEmpty => cuts.Length == 0;

    /// <param name="load">The route's load.</param>
    /// <param name="duration">Its driving time plus service times.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(double load, double duration)
    {
        var sum = 0.0;
        foreach (var (row, penalty) in cuts)
        {
            sum += penalty * row.CoefficientOf(row.Budget.IsOfTime ? duration + _unloadTime : load);
        }

        return sum;
    }
}
