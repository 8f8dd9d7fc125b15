using MipToolkit.Modeling;
using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Solvers.OrTools;

/// <summary>
/// Gives each bounded variable a whole number of steps. A real one lies anywhere within its step, and every sum
/// allows for that, so the grid loses no solution.
/// </summary>
internal sealed class Grid
{
    /// <summary>The largest bound that leaves a variable room for its coefficients.</summary>
    public const double LargestBound = 1e13;

    // Decimals such as 0.29 times 100 miss their whole number by no more than this fraction.
    private const double Noise = 4e-16;

    private readonly Axis[] _axes;
    private readonly double _precision;

    /// <param name="form">A problem with no bound beyond <see cref="LargestBound"/>.</param>
    /// <param name="isFine">Whether to take smaller steps and more digits, at the price of larger numbers.</param>
    public Grid(MatrixForm form, bool isFine)
    {
        _precision = isFine ? 1e-10 : 1e-7;

        // Steps and coefficients share 60 bits. Half each suits long coefficients; more steps suit a wide range.
        var (finest, stepBits) = isFine ? (-34, 42) : (-30, 29);
        _axes = new Axis[form.ColumnCount];
        for (var column = 0; column < _axes.Length; column++)
        {
            var (lower, upper) = (form.Lower[column], form.Upper[column]);
            if (form.Kinds[column] != VariableKind.Continuous)
            {
                _axes[column] = new(Origin: 0, Step: 1, (long)lower, (long)upper, Remainder: 0);
            }
            else if (lower == upper)
            {
                _axes[column] = new(lower, Step: 1, First: 0, Last: 0, Remainder: 0);
            }
            else
            {
                var step = Math.ScaleB(1, Math.Max(finest, Math.ILogB(upper - lower) - stepBits));
                _axes[column] = new(lower, step, First: 0, (long)((upper - lower) / step), Remainder: step);
            }
        }
    }

    /// <summary>Whether each point of the grid is exactly a point of the problem.</summary>
    public bool IsExact => Array.TrueForAll(_axes, axis => axis.Remainder == 0);

    public long[] DomainOf(int column) => [_axes[column].First, _axes[column].Last];

    public double ValueAt(int column, long steps) => _axes[column].Origin + (_axes[column].Step * steps);

    public long StepsTo(int column, double value)
    {
        var axis = _axes[column];
        return Math.Clamp((long)Math.Floor((value - axis.Origin) / axis.Step), axis.First, axis.Last);
    }

    /// <summary>Scales by the first power of ten that is precise enough, or else by the last one that fits.</summary>
    public ScaledSum Scale(ReadOnlySpan<int> columns, ReadOnlySpan<double> values)
    {
        var (scale, magnitude) = (1.0, 0.0);
        for (var term = 0; term < columns.Length; term++)
        {
            var axis = _axes[columns[term]];
            scale = Math.Max(scale, 1 / axis.Step);
            magnitude += Math.Abs(values[term]) * axis.Step * Math.Max(1, Math.Max(-axis.First, axis.Last));
        }

        while (scale * magnitude > ScaledSum.Largest)
        {
            scale /= 2;
        }

        while (true)
        {
            var sum = Round(columns, values, scale, magnitude, out var spread);
            if (spread <= _precision * scale || 10 * scale * magnitude > ScaledSum.Largest)
            {
                return sum;
            }

            scale *= 10;
        }
    }

    // Rounding down costs a bound nothing for the variables that stay at zero, as most do.
    private ScaledSum Round(
        ReadOnlySpan<int> columns, ReadOnlySpan<double> values, double scale, double magnitude, out double spread)
    {
        var coefficients = new long[columns.Length];
        var (least, most) = (0.0, 0.0);
        spread = 0;
        for (var term = 0; term < columns.Length; term++)
        {
            var (axis, value) = (_axes[columns[term]], scale * values[term]);
            var exact = value * axis.Step;
            var isWhole = Math.Abs(exact - Math.Round(exact)) <= Noise * Math.Abs(exact);
            var whole = isWhole ? Math.Round(exact) : Math.Floor(exact);
            var lost = isWhole ? 0 : exact - whole;
            coefficients[term] = (long)whole;
            least += (value * axis.Origin) + (lost * axis.First) + Math.Min(0, value * axis.Remainder);
            most += (value * axis.Origin) + (lost * axis.Last) + Math.Max(0, value * axis.Remainder);
            spread += lost * (axis.Last - axis.First);
        }

        return new(coefficients, scale, least, most, magnitude);
    }

    /// <summary>A value is the origin, plus from first to last steps, plus at most the remainder.</summary>
    private readonly record struct Axis(double Origin, double Step, long First, long Last, double Remainder);
}
