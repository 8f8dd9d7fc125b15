namespace MipToolkit.Problems.Checking;

/// <summary>A checker's verdict on a plan.</summary>
public sealed record CheckResult
{
    /// <summary>The key of the cost of driving in <see cref="Costs"/>.</summary>
    public const string Travel = "travel";

    internal CheckResult(IReadOnlyList<Violation> violations, IReadOnlyDictionary<string, double> costs, double distance) =>
        (Violations, Costs, Distance) = (violations, costs, distance);

    /// <summary>Every broken rule, a misstated cost included.</summary>
    public IReadOnlyList<Violation> Violations { get; internal init; }

    /// <summary>The cost by part, with <c>travel</c> among them.</summary>
    public IReadOnlyDictionary<string, double> Costs { get; internal init; }

    /// <summary>The total distance driven.</summary>
    public double Distance { get; internal init; }

    /// <summary>Whether the plan can be carried out, whatever cost it claims.</summary>
    public bool IsFeasible => Violations.All(violation => violation.Rule == Violation.ClaimedCostRule);

    /// <summary>The plan's true cost.</summary>
    public double Objective => Costs.Values.Sum();

    /// <summary>The claimed cost minus the true one, where their last digits differ by too little to be a violation.</summary>
    internal double? NoiseInClaim { get; init; }

    /// <summary>The loads, durations and counts that were held against limits.</summary>
    internal IReadOnlyList<Usage> Usages { get; init; } = [];
}
