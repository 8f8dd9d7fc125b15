using MipToolkit.Problems.Checking;
using MipToolkit.Routing;

namespace MipToolkit.Problems.CrossChecking;

/// <summary>The judgement of one plan, or of one cost that came with no plan.</summary>
public sealed record Verdict
{
    internal Verdict(VerdictKind kind, string summary) =>
        (Kind, Summary) = (kind, summary);

    /// <summary>What was established.</summary>
    public VerdictKind Kind { get; internal init; }

    /// <summary>The same as one sentence.</summary>
    public string Summary { get; internal init; }

    /// <summary>The cost that was claimed, if any.</summary>
    public ClaimedCost? Claim { get; internal init; }

    /// <summary>The checker's account of the plan. Null for a bare cost.</summary>
    public CheckResult? Check { get; internal init; }

    /// <summary>A feasible plan's cost minus the bound, as a fraction of the cost's magnitude.</summary>
    public double? Gap { get; internal init; }

    /// <summary>A feasible plan's cost minus the bound, as a fraction of its travel cost.</summary>
    public double? TravelGap { get; internal init; }

    /// <summary>What other conventions would change about a plan or cost that is refuted.</summary>
    public IReadOnlyList<Alternative> Alternatives { get; internal init; } = [];

    /// <summary>Whether the plan or the cost is proved wrong. To be beaten is not to be wrong.</summary>
    public bool IsRefuted => Kind is VerdictKind.BreaksRules or VerdictKind.MisstatesCost or VerdictKind.Impossible;
}
