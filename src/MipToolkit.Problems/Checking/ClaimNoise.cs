namespace MipToolkit.Problems.Checking;

/// <summary>
/// Tells noise from a misstated cost. Programs that keep distances in single precision print more digits than they have.
/// </summary>
internal static class ClaimNoise
{
    /// <summary>Two units in the last place of a single-precision number.</summary>
    private const double Share = 1.0 / (1 << 22);

    /// <summary>However long the routes are, a cost that is wrong in its whole units is misstated.</summary>
    private const double Largest = 0.5;

    /// <summary>
    /// The largest difference that is noise. Only driving counts, since a large fixed cost would hide a real error in it.
    /// </summary>
    public static double Limit(IReadOnlyDictionary<string, double> costs) =>
        Math.Min(Share * Math.Abs(costs.GetValueOrDefault(CheckResult.Travel)), Largest);
}
