using MipToolkit.Problems.Planning;
using MipToolkit.Routing;

namespace MipToolkit.Problems.Decomposing;

/// <summary>One step of a <see cref="Decomposition"/>. Nothing here is a statement about the whole instance.</summary>
public sealed record DecompositionStep
{
    internal DecompositionStep(
        IReadOnlyList<Material> materials, PlanStatus status, double? cost, double? gap, TimeSpan elapsed) =>
        (Materials, Status, Cost, Gap, Elapsed) = (materials, status, cost, gap, elapsed);

    /// <summary>The materials that it plans. After a dead end, these include the step's before.</summary>
    public IReadOnlyList<Material> Materials { get; internal init; }

    /// <summary>What is known about these materials, with the earlier ones fixed. Infeasible is a dead end.</summary>
    public PlanStatus Status { get; internal init; }

    /// <summary>The cost of these materials and all earlier ones, or null without a plan.</summary>
    public double? Cost { get; internal init; }

    /// <summary>The fraction of that cost which a better plan for this step could still save.</summary>
    public double? Gap { get; internal init; }

    /// <summary>The wall time of this step.</summary>
    public TimeSpan Elapsed { get; internal init; }
}
