using MipToolkit.Routing.Pricing.Labels;
using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing;

/// <summary>How far column generation goes.</summary>
/// <param name="Level">The level to end with. A small pool is always priced exactly.</param>
/// <param name="Allowance">For each pass of labelling.</param>
internal sealed record PricingGoal(PricingLevel Level, Allowance Allowance)
{
    /// <summary>Receives each valid bound, and says whether to stop there.</summary>
    public Func<double, bool> IsEnough { get; init; } = _ => false;

    /// <summary>Asked after each exact round that has added routes: whether to stop, so that a later call goes on.</summary>
    public Func<bool> Pauses { get; init; } = () => false;

    /// <summary>Whether ties join as other lazy rows do. If they wait for the cuts, a bound comes sooner.</summary>
    public bool AddsTies { get; init; }

    public int MostRounds { get; init; } = int.MaxValue;

    /// <summary>The weight of the best duals so far, or zero to price the master's own.</summary>
    public double Smoothing { get; init; }

    /// <summary>An earlier optimum at the same node, whose duals are the best at first.</summary>
    public MasterSolution? Start { get; init; }
}
