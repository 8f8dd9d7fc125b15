using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Checking;
using MipToolkit.Problems.Decomposing;
using MipToolkit.Routing;

namespace MipToolkit.Problems.Planning;

/// <summary>A checked plan and a valid lower bound, as far as a run found them.</summary>
public sealed record PlanningResult
{
    internal PlanningResult()
    {
    }

    /// <summary>What is known about the instance.</summary>
    public required PlanStatus Status { get; init; }

    /// <summary>The limit that stopped the run before it had a proof.</summary>
    public SolveLimit? StoppedBy { get; internal init; }

    /// <summary>The best plan. It has passed the checker.</summary>
    public Plan? Plan { get; internal init; }

    /// <summary>The checker's account of <see cref="Plan"/>: its cost by part, and its distance.</summary>
    public CheckResult? Check { get; internal init; }

    /// <summary>No plan for the instance costs less than this. Null where it is infeasible or none is known.</summary>
    public double? Bound { get; internal init; }

    /// <summary>Wall time.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>How the result was reached.</summary>
    public required PlanningMethod Method { get; init; }

    /// <summary>The work of branch-cut-and-price, or null where the run did without it.</summary>
    public ProofFigures? Proof { get; internal init; }

    /// <summary>The steps of the decomposition, if one was asked for, dead ends included.</summary>
    public IReadOnlyList<DecompositionStep> Steps { get; internal init; } = [];

    /// <summary>
    /// Sentences that explain an unusual outcome, such as why the instance is infeasible, or that a model was too large
    /// to build.
    /// </summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    /// <summary>The checker's cost of the plan.</summary>
    public double? Objective => Check?.Objective;

    /// <summary>Cost minus bound, as a fraction of the cost's magnitude.</summary>
    public double? Gap => GapOf(Objective - Bound, Objective);

    /// <summary>Cost minus bound, as a fraction of the plan's travel cost, which fixed costs cannot drown.</summary>
    public double? TravelGap => GapOf(Objective - Bound, Check?.Costs[CheckResult.Travel]);

    internal static double? GapOf(double? excess, double? reference) => (excess, reference) switch
    {
        (0, _) => 0,
        ({ } difference, { } scale and not 0) => difference / Math.Abs(scale),
        _ => null,
    };
}
