namespace MipToolkit.Modeling.Solving;

/// <summary>When a cost and a bound count as equal.</summary>
internal static class Proofs
{
    /// <summary>
    /// The difference up to which users are told <c>optimal</c>, and beyond which two results disagree.
    /// </summary>
    public static double Tolerance(double cost) => 1e-4 + (1e-9 * Math.Abs(cost));

    /// <summary>Whether a bound lies below a finite cost by no more than that.</summary>
    public static bool Closes(double bound, double cost) => cost - bound <= Tolerance(cost);

    /// <summary>Whether a bound lies above a cost by more than that.</summary>
    public static bool Excludes(double bound, double cost) =>
        double.IsFinite(cost) ? bound - cost > Tolerance(cost) : bound > cost;

    /// <summary>
    /// What a solve aims for: an absolute gap of 1e-6, widened by the noise in a long sum of large costs.
    /// </summary>
    public static bool Reaches(double bound, double target) =>
        bound >= target || (double.IsFinite(target) && target - bound <= 1e-6 + (1e-11 * Math.Abs(target)));
}
