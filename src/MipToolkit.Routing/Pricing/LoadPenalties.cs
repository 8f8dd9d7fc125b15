using System.Runtime.CompilerServices;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing;

/// <summary>What route load knapsack cuts add to reduced costs. No penalty is negative.</summary>
internal sealed class LoadPenalties((LoadRow Row, double Penalty)[] cuts)
{
    public bool IsEmpty => cuts.Length == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(double load)
    {
        var sum = 0.0;
        foreach (var (row, penalty) in cuts)
        {
            sum += penalty * row.CoefficientOf(load);
        }

        return sum;
    }
}
