using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving.Exactness;

/// <summary>Tells the numbers that were rounded when a file was written, such as 222.34033333, and allows for that.</summary>
internal static class LongDecimals
{
    private const int MostDecimals = 14;

    /// <summary>The most that rounded coefficients may add to a row, which is the solvers' usual tolerance.</summary>
    private const double MostFromCoefficients = 1e-6;

    /// <summary>A number counts as rounded with at least so many decimals and digits. Any other is taken as meant.</summary>
    private static readonly (int Decimals, int Digits)[] Shapes = [(6, 7), (4, 9), (3, 10)];

    /// <summary>
    /// The problem with room for rounding in the bounds of its real variables and in the rows that have one, or null if
    /// none needs any.
    /// </summary>
    /// <param name="form">The problem.</param>
    /// <param name="point">Values at which to weigh the rounded coefficients, if any are known.</param>
    public static MatrixForm? WidenedByRounding(this MatrixForm form, double[]? point)
    {
        HashSet<double> limits = [.. form.Lower, .. form.Upper, .. form.Rows.Lower, .. form.Rows.Upper];
        var rows = WidenedRows(form, point, limits);
        var widened = form with { Lower = Moved(form.Lower, -1), Upper = Moved(form.Upper, 1), Rows = rows };
        var isSame = widened.Lower.SequenceEqual(form.Lower) && widened.Upper.SequenceEqual(form.Upper)
            && widened.Rows.Lower.SequenceEqual(form.Rows.Lower) && widened.Rows.Upper.SequenceEqual(form.Rows.Upper);
        return isSame ? null : widened;

        double[] Moved(double[] bounds, int direction) =>
        [
            .. bounds.Zip(form.Kinds, (bound, kind) =>
                kind == VariableKind.Continuous ? bound + (direction * ErrorOfLimit(bound, limits)) : bound),
        ];
    }

    private static RowStore WidenedRows(MatrixForm form, double[]? point, HashSet<double> limits)
    {
        var (rows, widened) = (form.Rows, new RowStore());
        for (var row = 0; row < rows.Count; row++)
        {
            var columns = rows.ColumnsOf(row);
            var values = rows.ValuesOf(row);
            var (fromTerms, hasReals) = (0.0, false);
            for (var term = 0; term < columns.Length; term++)
            {
                fromTerms += point is null ? 0 : ErrorOf(values[term]) * Math.Abs(point[columns[term]]);
                hasReals |= form.Kinds[columns[term]] == VariableKind.Continuous;
            }

            fromTerms = Math.Min(fromTerms, MostFromCoefficients * rows.UnitOf(row));
            var below = hasReals ? fromTerms + ErrorOfLimit(rows.Lower[row], limits) : 0;
            var above = hasReals ? fromTerms + ErrorOfLimit(rows.Upper[row], limits) : 0;
            widened.Add(columns, values, rows.Lower[row] - below, rows.Upper[row] + above);
        }

        return widened;
    }

    /// <summary>Two limits that are one last digit apart are meant to differ, and their room would make them meet.</summary>
    private static double ErrorOfLimit(double limit, HashSet<double> limits)
    {
        if (RoundedDecimalsOf(limit) is not { } decimals)
        {
            return 0;
        }

        var lastDigit = LastDigit(decimals);
        return IsLimit(limit - lastDigit) || IsLimit(limit + lastDigit) ? 0 : lastDigit / 2;

        bool IsLimit(double neighbour)
        {
            var written = Math.Round(neighbour, decimals);
            return limits.Contains(written) || limits.Contains(-written);
        }
    }

    /// <summary>Half a unit of the last digit, or zero for a number that is taken as meant.</summary>
    private static double ErrorOf(double number) => RoundedDecimalsOf(number) is { } decimals ? LastDigit(decimals) / 2 : 0;

    /// <summary>The decimals to which a number was rounded, or null if it is taken as meant.</summary>
    private static int? RoundedDecimalsOf(double number)
    {
        for (var decimals = 0; decimals <= MostDecimals; decimals++)
        {
            if (Math.Round(number, decimals) == number)
            {
                return IsRounded(Math.Round(Math.Abs(number) / LastDigit(decimals)), decimals) ? decimals : null;
            }
        }

        return null;
    }

    private static double LastDigit(int decimals) => Math.Pow(10, -decimals);

    /// <summary>100.000001 and 99.999999 are how people write "more than" and "less than".</summary>
    private static bool IsRounded(double digits, int decimals) =>
        Array.Exists(Shapes, shape => decimals >= shape.Decimals && digits >= Math.Pow(10, shape.Digits - 1))
        && digits % 10_000 is not (1 or 9999);
}
