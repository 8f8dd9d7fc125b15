using static System.FormattableString;

namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>A policy and the world that it works in. The defaults are the main case of Elbek and Wøhlk (2016).</summary>
public sealed record Scenario
{
    internal const int LongestPeriod = 100;

    /// <summary>The fill level for which a visit to a fast family of cubes is first planned.</summary>
    public double AlphaRed { get; init; } = 0.7;

    /// <summary>The same for a family of middling speed.</summary>
    public double AlphaYellow { get; init; } = 0.8;

    /// <summary>The same for a slow family.</summary>
    public double AlphaGreen { get; init; } = 0.9;

    /// <summary>The fill level from which a cube is emptied at a visit.</summary>
    public double Beta { get; init; } = 0.3;

    /// <summary>The fill level that one of a site's families must have for a visit to be brought forward.</summary>
    public double Lambda { get; init; } = 0.5;

    /// <summary>The standard deviation of a day's deposit over its mean. With 0, each cube gets exactly its own.</summary>
    public double Deviation { get; init; } = 0.05;

    /// <summary>Whether the search counts what early visits and part-filled containers will cost later.</summary>
    public bool FutureCost { get; init; } = true;

    /// <summary>Whether glass is offloaded at the depot as paper is.</summary>
    public bool OffloadGlass { get; init; }

    /// <summary>The days that are planned ahead, without the artificial one.</summary>
    public int Period { get; init; } = 11;

    /// <summary>The rounds of four shakes without a gain after which a day's search ends.</summary>
    public int Iterations { get; init; } = 5;

    /// <summary>What is wrong with the values, or null.</summary>
    internal string? FindFault()
    {
        (string Name, double Value)[][] chains =
        [
            [("alpha-red", AlphaRed), ("alpha-yellow", AlphaYellow), ("alpha-green", AlphaGreen)],
            [("beta", Beta), ("lambda", Lambda)],
            [("deviation", Deviation)],
        ];
        var outside = from level in chains.SelectMany(chain => chain)
                      where level.Value is not (>= 0 and <= 1)
                      select Invariant($"{level.Name} must be a fraction from 0 to 1, but is {level.Value}");
        var unordered = from chain in chains
                        from pair in chain.Zip(chain.Skip(1))
                        let low = pair.First
                        let high = pair.Second
                        where low.Value > high.Value
                        select Invariant($"{low.Name} is {low.Value}, but must not exceed {high.Name}, which is {high.Value}");
        return outside.Concat(unordered).FirstOrDefault()
            ?? (Period is < 1 or > LongestPeriod ? Invariant($"period must be from 1 to {LongestPeriod}, but is {Period}")
                : Iterations < 0 ? Invariant($"iterations must not be negative, but is {Iterations}")
                : null);
    }
}
