using MipToolkit.Modeling.Solving;

namespace MipToolkit.Problems.Planning;

internal static class PlanStatuses
{
    /// <param name="cost">The cost of the best plan, or infinity.</param>
    /// <param name="bound">The best bound, which is infinite if there is no plan at all.</param>
    public static PlanStatus Of(double cost, double bound)
    {
        if (double.IsPositiveInfinity(cost))
        {
            return double.IsPositiveInfinity(bound) ? PlanStatus.Infeasible : PlanStatus.Unknown;
        }

        return Proofs.Closes(bound, cost) ? PlanStatus.Optimal : PlanStatus.Feasible;
    }
}
