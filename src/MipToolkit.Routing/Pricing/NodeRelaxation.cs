using MipToolkit.Routing.Pricing.Branching;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing;

/// <summary>Where column generation ended at a node.</summary>
/// <param name="Domains">The bounds that it worked within.</param>
/// <param name="Solution">The master's last solution.</param>
/// <param name="Prices">The prices of its duals.</param>
/// <param name="Bound">The Lagrangian bound of exactly those prices, or minus infinity if they were not priced exactly.</param>
internal sealed record NodeRelaxation(Domains Domains, MasterSolution Solution, DualPrices Prices, double Bound)
{
    public bool IsExact => !double.IsNegativeInfinity(Bound);
}
