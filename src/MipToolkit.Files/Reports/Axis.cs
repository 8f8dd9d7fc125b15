using System.Globalization;

namespace MipToolkit.Files.Reports;

/// <summary>A scale that covers some values and ends at round numbers.</summary>
internal sealed class Axis
{
    private const int Intervals = 5;

    private readonly bool _isLogarithmic;
    private readonly double _step;
    private readonly double _first;
    private readonly int _count;

    /// <param name="values">At least one. All are finite, and positive on a logarithmic axis.</param>
    /// <param name="isLogarithmic">Whether the ticks are powers of two.</param>
    public Axis(IReadOnlyCollection<double> values, bool isLogarithmic)
    {
        _isLogarithmic = isLogarithmic;
        var (least, most) = (Straightened(values.Min()), Straightened(values.Max()));
        var isFlat = most - least <= 1e-9 * Math.Max(1, Math.Abs(most));
        var rough = (isFlat ? Math.Max(1, Math.Abs(most) / 10) : most - least) / Intervals;
        _step = isLogarithmic ? Math.Ceiling(rough) : RoundAbove(rough);
        _first = Math.Floor((least / _step) + 1e-9) - (isFlat && least != 0 ? 1 : 0);
        _count = (int)Math.Max(1, Math.Ceiling((most / _step) - 1e-9) - _first + (isFlat ? 1 : 0));
    }

    public IEnumerable<(double Share, string Label)> Ticks => Enumerable.Range(0, _count + 1).Select(tick =>
    {
        var value = (_first + tick) * _step;
        var shown = _isLogarithmic ? Math.Pow(2, value) : value;
        return ((double)tick / _count, shown.ToString("#,0.##########", CultureInfo.InvariantCulture));
    });

    /// <summary>The least of 1, 2 and 5 times a power of ten that reaches a positive value.</summary>
    public static double RoundAbove(double value)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return power * (value / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
    }

    /// <summary>Where a value lies, from 0 at the first tick to 1 at the last.</summary>
    public double Share(double value) => ((Straightened(value) / _step) - _first) / _count;

    private double Straightened(double value) => _isLogarithmic ? Math.Log2(value) : value;
}
