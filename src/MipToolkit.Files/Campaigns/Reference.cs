using MipToolkit.Routing;

namespace MipToolkit.Files.Campaigns;

/// <summary>What is known of an instance beforehand.</summary>
/// <param name="Cost">The cost of somebody's plan, or null if the instance is known to have none.</param>
/// <param name="IsOptimal">Whether no plan is cheaper.</param>
internal sealed record Reference(ClaimedCost? Cost, bool IsOptimal)
{
    public const string Optimal = "optimal", BestKnown = "best-known", Infeasible = "infeasible";

    /// <summary>The status that each accepted word stands for.</summary>
    public static IReadOnlyDictionary<string, string> Statuses { get; } =
        new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase)
        {
            [Optimal] = Optimal,
            [BestKnown] = BestKnown,
            ["upper-bound"] = BestKnown,
            ["feasible"] = BestKnown,
            [Infeasible] = Infeasible,
        };

    public string Status => Cost is null ? Infeasible : IsOptimal ? Optimal : BestKnown;

    /// <summary>The reference, or null where a cost is called for and there is none.</summary>
    public static Reference? Of(ClaimedCost? cost, string? status) =>
        status == Infeasible ? new(null, false) : cost is null ? null : new(cost, status == Optimal);
}
