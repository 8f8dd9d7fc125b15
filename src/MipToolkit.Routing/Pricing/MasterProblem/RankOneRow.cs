using System.Runtime.CompilerServices;

namespace MipToolkit.Routing.Pricing.MasterProblem;

/// <summary>
/// A Chvátal-Gomory cut of rank 1: the limits on the visits to a few nodes, times fractions, added up and rounded down.
/// With three halves it is the subset row of Jepsen and others (2008). A route forgets its remainder when it leaves the
/// memory, which only lowers coefficients, so the row stays valid.
/// </summary>
internal sealed record RankOneRow(IndexSet Families, Multipliers Multipliers, CutMemory Memory, double Upper)
    : RouteRow(Families, double.NegativeInfinity, Upper)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double CoefficientOf(MasterColumn column)
    {
        if ((Multipliers.Nodes.Sketch & column.Sketch) == 0 || !Families.Contains(column.Family.Index))
        {
            return 0;
        }

        var (coefficient, gathered, tail) = (0, 0, 0);
        foreach (var node in column.Nodes)
        {
            gathered = (gathered > 0 && Memory.Spans(tail, node) ? gathered : 0) + Multipliers.NumeratorOf(node);
            if (gathered >= Multipliers.Denominator)
            {
                (coefficient, gathered) = (coefficient + 1, gathered - Multipliers.Denominator);
            }

            tail = node;
        }

        return coefficient;
    }
}
