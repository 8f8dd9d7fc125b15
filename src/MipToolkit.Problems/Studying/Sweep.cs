using System.Globalization;
using MipToolkit.Problems.Collaborative;
using MipToolkit.Problems.MultiProduct;

namespace MipToolkit.Problems.Studying;

/// <summary>The rows of a sweep.</summary>
internal static class Sweep
{
    // The factors of the paper's Table 6.
    private static readonly double[] UsualAmounts = [0.85, 1, 1.15];
    private static readonly double[] UsualRevenues = [0.5, 1, 1.5, 2];

    private static readonly double[] UsualPrices = [0.5, 2];

    public static bool HasRevenues(Instance instance) => instance is CollaborativeInstance collaborative
        && collaborative.DepotSizes.SelectMany(collaborative.LevelsOf).Any(level => level.Cost < 0);

    public static bool HasFixedCosts(Instance instance) => instance is not MultiProductInstance;

    /// <summary>Every combination. A list that is null leaves its numbers alone.</summary>
    public static IEnumerable<Scaling> Grid(
        double[]? amounts = null,
        double[]? revenues = null,
        double[]? capacities = null,
        double[]? travelCosts = null,
        double[]? fixedCosts = null) =>
        from amount in amounts ?? [1]
        from revenue in revenues ?? [1]
        from capacity in capacities ?? [1]
        from travel in travelCosts ?? [1]
        from other in fixedCosts ?? [1]
        select new Scaling
        {
            Amounts = amount,
            Revenues = revenue,
            Capacities = capacity,
            TravelCosts = travel,
            FixedCosts = other,
        };

    /// <summary>The grid of amounts and revenues, and then one factor at a time. A lone cost would only be rescaled.</summary>
    public static IEnumerable<Scaling> Usual(Instance instance) =>
    [
        .. Grid(UsualAmounts, HasRevenues(instance) ? UsualRevenues : null),
        .. Grid(capacities: UsualAmounts),
        .. HasFixedCosts(instance) ? Grid(travelCosts: UsualPrices).Concat(Grid(fixedCosts: UsualPrices)) : [],
    ];

    /// <summary>The factors other than 1, or null if there are none.</summary>
    public static string? Describe(Scaling scaling)
    {
        (string Name, double Value)[] factors =
        [
            ("amounts", scaling.Amounts),
            ("revenues", scaling.Revenues),
            ("capacities", scaling.Capacities),
            ("thresholds", scaling.Thresholds),
            ("travel costs", scaling.TravelCosts),
            ("fixed costs", scaling.FixedCosts),
        ];
        var changes = factors.Where(factor => factor.Value != 1)
            .Select(factor => string.Create(CultureInfo.InvariantCulture, $"{factor.Name} x{factor.Value}"));
        return changes.Any() ? string.Join(", ", changes) : null;
    }
}
