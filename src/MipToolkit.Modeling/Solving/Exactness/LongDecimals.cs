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
    /// The rows, where each that has a real variable is widened by what rounding may have cost it; null if none is.
    /// A variable's rounded bound widens its rows, so that every solution stays within the bounds.
    /// </summary>
    /// <param name="form">The problem.</param>
    /// <param name="point">Values at which to weigh the rounded coefficients, if any are known.</param>
    public static RowStore? RowsWidenedByRounding(this MatrixForm form, double[]? point)
    {
        var (rows, widened, isWidened) = (form.Rows, new RowStore(), false);
        double[] ofBounds = [.. form.Lower.Zip(form.Upper, (lower, upper) => Math.Max(ErrorOf(lower), ErrorOf(upper)))];
        for (var row = 0; row < rows.Count; row++)
        {
            var columns = rows.ColumnsOf(row);
            var values = rows.ValuesOf(row);
            var (fromBounds, fromCoefficients, hasReals) = (0.0, 0.0, false);
            for (var term = 0; term < columns.Length; term++)
            {
                var isReal = form.Kinds[columns[term]] == VariableKind.Continuous;
                fromBounds += isReal ? Math.Abs(values[term]) * ofBounds[columns[term]] : 0;
                fromCoefficients += point is null ? 0 : ErrorOf(values[term]) * Math.Abs(point[columns[term]]);
                hasReals |= isReal;
            }

            var fromTerms = fromBounds + Math.Min(fromCoefficients, MostFromCoefficients * rows.UnitOf(row));
            var below = hasReals ? fromTerms + ErrorOf(rows.Lower[row]) : 0;
            var above = hasReals ? fromTerms + ErrorOf(rows.Upper[row]) : 0;
            widened.Add(columns, values, rows.Lower[row] - below, rows.Upper[row] + above);
            isWidened |= below + above > 0;
        }

        return isWidened ? widened : null;
    }

    /// <summary>Half a unit of the last digit, or zero for a number that is taken as meant.</summary>
    private static double ErrorOf(double number)
    {
        for (var decimals = 0; decimals <= MostDecimals; decimals++)
        {
            if (Math.Round(number, decimals) == number)
            {
                var lastDigit = Math.Pow(10, -decimals);
                return IsRounded(Math.Round(Math.Abs(number) / lastDigit), decimals) ? lastDigit / 2 : 0;
            }
        }

        return 0;
    }

    /// <summary>100.000001 and 99.999999 are how people write "more than" and "less than".</summary>
    private static bool IsRounded(double digits, int decimals) =>
        Array.Exists(Shapes, shape => decimals >= shape.Decimals && digits >= Math.Pow(10, shape.Digits - 1))
        && digits % 10_000 is not (1 or 9999);
}
