using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving.Exactness;

/// <summary>
/// Judges rows without a solver's tolerances: whole numbers exactly, and other numbers up to rounding noise.
/// </summary>
internal static class ExactRows
{
    /// <summary>The noise in a row of ordinary numbers.</summary>
    public const double AbsoluteNoise = 1e-9;

    /// <summary>A few units in the last place of a double.</summary>
    public const double RelativeNoise = 2e-15;

    /// <summary>The most by which rounding to a double changes a number, twice over.</summary>
    public const double RoundingError = 2.3e-16;

    /// <summary>Whether a point with whole values in its whole-number columns satisfies a row.</summary>
    public static bool Holds(this RowStore rows, int row, double[] point, IReadOnlyList<VariableKind> kinds)
    {
        var (lower, upper) = rows.LimitsAround(row, point);
        if (lower <= 0 && upper >= 0)
        {
            return true;
        }

        var noise = rows.NoiseOf(row, point, kinds);
        return lower <= noise && upper >= -noise;
    }

    public static bool RowsHoldAt(this MatrixForm form, double[] point) =>
        Enumerable.Range(0, form.Rows.Count).All(row => form.Rows.Holds(row, point, form.Kinds));

    /// <summary>A row's limits less its activity at a point, with no cancellation.</summary>
    public static (double Lower, double Upper) LimitsAround(this RowStore rows, int row, double[] point)
    {
        var columns = rows.ColumnsOf(row);
        var values = rows.ValuesOf(row);
        var activity = default(CompensatedSum);
        for (var term = 0; term < columns.Length; term++)
        {
            activity.AddProduct(values[term], point[columns[term]]);
        }

        return (Around(rows.Lower[row]), Around(rows.Upper[row]));

        double Around(double limit) => double.IsInfinity(limit) ? limit : activity.DistanceTo(limit);
    }

    /// <summary>By how much a solution may miss a row. For a row of whole numbers it is zero.</summary>
    public static double NoiseOf(this RowStore rows, int row, double[] point, IReadOnlyList<VariableKind> kinds)
    {
        var size = SizeOf(rows, row, point, (column, value) =>
            kinds[column] == VariableKind.Continuous || !double.IsInteger(value));
        return size is null ? 0 : (AbsoluteNoise * rows.UnitOf(row)) + (RelativeNoise * size.Value);
    }

    /// <summary>
    /// The most by which a row's decimals, once in binary, move it at points with values of these sizes.
    /// </summary>
    public static double ErrorOfDecimals(this RowStore rows, int row, double[] sizes) =>
        RoundingError * SizeOf(rows, row, sizes, (_, value) => !double.IsInteger(value)) ?? 0;

    /// <summary>A row in small units has as much less noise, unless it holds nothing but noise.</summary>
    public static double UnitOf(this RowStore rows, int row)
    {
        var largest = 0.0;
        foreach (var value in rows.ValuesOf(row))
        {
            largest = Math.Max(largest, Math.Abs(value));
        }

        return largest > MatrixVariants.NegligibleCoefficient ? Math.Min(1, largest) : 1;
    }

    /// <summary>
    /// The summed sizes of the terms that count and of a fractional limit, or null if there is neither.
    /// </summary>
    private static double? SizeOf(RowStore rows, int row, double[] point, Func<int, double, bool> counts)
    {
        double? size = null;
        foreach (var limit in (ReadOnlySpan<double>)[rows.Lower[row], rows.Upper[row]])
        {
            size = double.IsFinite(limit) && !double.IsInteger(limit) ? Math.Max(size ?? 0, Math.Abs(limit)) : size;
        }

        var columns = rows.ColumnsOf(row);
        var values = rows.ValuesOf(row);
        for (var term = 0; term < columns.Length; term++)
        {
            if (counts(columns[term], values[term]))
            {
                size = (size ?? 0) + Math.Abs(values[term] * point[columns[term]]);
            }
        }

        return size;
    }
}
