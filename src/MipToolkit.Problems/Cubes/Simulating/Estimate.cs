using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>What a sample says of a measure. A figure for which it has too few values is NaN.</summary>
public sealed class Estimate
{
    internal Estimate(IEnumerable<double> sample)
    {
        double[] values = [.. sample.Where(value => !double.IsNaN(value))];
        (Mean, Deviation, Least, Most) = (values.Mean(), values.StandardDeviation(), values.Minimum(), values.Maximum());
        Margin = values.Length < 2
            ? double.NaN
            : StudentT.InvCDF(0, 1, values.Length - 1, 0.975) * Deviation / Math.Sqrt(values.Length);
    }

    /// <summary>The mean.</summary>
    public double Mean { get; }

    /// <summary>The sample standard deviation.</summary>
    public double Deviation { get; }

    /// <summary>The smallest value.</summary>
    public double Least { get; }

    /// <summary>The largest value.</summary>
    public double Most { get; }

    /// <summary>Half the width of the mean's 95% confidence interval, by Student's t.</summary>
    public double Margin { get; }
}
