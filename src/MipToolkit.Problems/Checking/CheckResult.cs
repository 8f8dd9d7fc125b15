namespace MipToolkit.Problems.Checking;

/// <summary>A checker's verdict on a plan.</summary>
/// <param name="Violations">Every broken rule, a misstated cost included.</param>
/// <param name="Costs">The cost by part, with <c>travel</c> among them.</param>
/// <param name="Distance">The total distance driven.</param>
public sealed record CheckResult(
    IReadOnlyList<Violation> Violations, IReadOnlyDictionary<string, double> Costs, double Distance)
{
    /// <summary>The key of the cost of driving in <see cref="Costs"/>.</summary>
    public const string Travel = "travel";

    /// <summary>Whether the plan can be carried out, whatever cost it claims.</summary>
    public bool IsFeasible => Violations.All(violation => violation.Rule == Violation.ClaimedCostRule);

    /// <summary>The plan's true cost.</summary>
    public double Objective => Costs.Values.Sum();

    /// <summary>The loads, durations and counts that were held against limits.</summary>
    internal IReadOnlyList<Usage> Usages { get; init; } = [];
}
