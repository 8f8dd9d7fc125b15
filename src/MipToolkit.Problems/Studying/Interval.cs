namespace MipToolkit.Problems.Studying;

/// <summary>Where a figure about optimal plans is proved to lie. The ends meet if it is known, and may be infinite.</summary>
internal readonly record struct Interval(double Low, double High)
{
    public bool IsExact => Low == High;

    public static Interval operator -(Interval left, Interval right) => new(left.Low - right.High, left.High - right.Low);

    public static Interval Exactly(double value) => new(value, value);

    /// <param name="factor">It is not negative.</param>
    public Interval Times(double factor) => factor == 0 ? Exactly(0) : new(Low * factor, High * factor);

    /// <summary>The change from a reference as a fraction of its magnitude, or null if that could be zero or infinite.</summary>
    public Interval? RelativeTo(Interval reference)
    {
        if (!(reference.Low * reference.High is > 0 and < double.PositiveInfinity))
        {
            return null;
        }

        // The fraction is monotone in each of the two, so its extremes lie in the corners.
        double[] ends = [reference.Low, reference.High];
        var (low, high) = (Low, High);
        return new(ends.Min(end => (low - end) / Math.Abs(end)), ends.Max(end => (high - end) / Math.Abs(end)));
    }
}
