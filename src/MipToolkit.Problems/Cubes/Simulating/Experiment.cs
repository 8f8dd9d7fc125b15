using static System.FormattableString;

namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>An experiment of the paper's Section 5: the scenarios that it sets beside a main one.</summary>
/// <param name="Name">Its name on the command line.</param>
/// <param name="Variants">Makes them from the main one.</param>
internal sealed record Experiment(string Name, Func<Scenario, IEnumerable<Scenario>> Variants)
{
    private static readonly double[] Betas = [0, 0.1, 0.2, 0.3, 0.4, 0.5];

    public static IReadOnlyList<Experiment> All { get; } =
    [
        new("future-cost", main => [main with { FutureCost = !main.FutureCost }]),
        new("beta", main => Betas.Where(beta => beta <= main.Lambda).Select(beta => main with { Beta = beta })),
        new("deviation", main => [main with { Deviation = main.Deviation > 0 ? Math.Min(1, 2 * main.Deviation) : 0.05 }]),
        new("offload-glass", main => [main with { OffloadGlass = !main.OffloadGlass }]),
    ];

    /// <summary>Names a scenario by how it differs from the main one.</summary>
    public static string Label(Scenario scenario, Scenario main) =>
        scenario.FutureCost != main.FutureCost ? (scenario.FutureCost ? "future cost" : "no future cost")
        : scenario.OffloadGlass != main.OffloadGlass ? (scenario.OffloadGlass ? "offload glass" : "swap glass")
        : scenario.Beta != main.Beta ? Invariant($"beta {scenario.Beta}")
        : scenario.Deviation != main.Deviation ? Invariant($"deviation {scenario.Deviation}")
        : "main";
}
