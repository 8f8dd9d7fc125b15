namespace MipToolkit.Solvers.OrTools;

/// <summary>A linear sum, restated with whole coefficients on the steps of a <see cref="Grid"/>.</summary>
/// <param name="Coefficients">One for each term.</param>
/// <param name="Scale">The whole sum is about this many times the true one.</param>
/// <param name="LeastError">The least by which the true sum times the scale exceeds the whole sum.</param>
/// <param name="MostError">The most by which it does.</param>
/// <param name="Magnitude">The largest size that the terms of the true sum can add up to.</param>
internal sealed record ScaledSum(
    long[] Coefficients, double Scale, double LeastError, double MostError, double Magnitude)
{
    /// <summary>CP-SAT refuses sums that might come near the limits of 64 bits.</summary>
    public const double Largest = 1L << 60;

    /// <summary>The least that the whole sum can be where the true one is at least this.</summary>
    public long WholeAtLeast(double limit) => Clamp(Math.Ceiling((Scale * limit) - MostError));

    /// <summary>The most that the whole sum can be where the true one is at most this.</summary>
    public long WholeAtMost(double limit) => Clamp(Math.Floor((Scale * limit) - LeastError));

    /// <summary>The least that the true sum can be where the whole one is at least this.</summary>
    public double TrueAtLeast(double whole) => (whole + LeastError) / Scale;

    private static long Clamp(double limit) => (long)Math.Clamp(limit, -2 * Largest, 2 * Largest);
}
