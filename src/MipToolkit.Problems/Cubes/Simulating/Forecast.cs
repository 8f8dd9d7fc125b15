using MathNet.Numerics.Distributions;

namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>How a family of cubes fills: equation (8) of the paper.</summary>
/// <param name="Mean">The mean of a day's deposit.</param>
/// <param name="Deviation">Its standard deviation.</param>
internal readonly record struct Forecast(double Mean, double Deviation)
{
    /// <summary>More days than any horizon has.</summary>
    public const int Never = 1_000_000;

    // A fill that reaches a level exactly on paper may be a hair off in binary.
    private const double Slack = 1e-9;

    private static readonly double Quantile = Normal.InvCDF(0, 1, 0.95);

    /// <summary>The amount that the deposits of some days stay under with a probability of 95%.</summary>
    public double AtMost(int days) => (Mean * days) + (Quantile * Deviation * Math.Sqrt(days));

    /// <summary>The most days for which <see cref="AtMost"/> fits a room, and 0 if there is no room.</summary>
    public int DaysWithin(double room)
    {
        room += Slack;
        if (room < 0 || AtMost(Never) <= room)
        {
            return room < 0 ? 0 : Never;
        }

        // A quadratic in the root of the days, in the form that loses no digits.
        var spread = Quantile * Deviation;
        var root = 2 * room / (spread + Math.Sqrt((spread * spread) + (4 * Mean * room)));
        return (int)(root * root);
    }

    /// <summary>The fewest days in which the expected deposits reach an amount.</summary>
    public int DaysToReach(double amount) => amount <= Slack ? 0 : (int)Math.Min(Never, Math.Ceiling((amount - Slack) / Mean));
}
