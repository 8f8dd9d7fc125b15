using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving.Exactness;

/// <summary>
/// A number such as 222.34033333 was rounded when its file was written. Equations among reals that agreed before can then
/// contradict each other in the last digit, so that digit counts as noise.
/// </summary>
internal static class LongDecimals
{
    private const int FewestDecimals = 6;
    private const int MostDecimals = 15;

    /// <summary>The least number with nine digits. Shorter ones are taken as meant.</summary>
    private const double FewestDigits = 1e8;

    /// <summary>The solvers' own tolerance, beyond which they would not admit the point anyway.</summary>
    private const double MostNoise = 1e-6;

    /// <summary>What the last digits of a row's long decimals are worth at a point. A row without reals has none.</summary>
    public static double LastDigitsOf(this RowStore rows, int row, double[] point, IReadOnlyList<VariableKind> kinds)
    {
        var columns = rows.ColumnsOf(row);
        var values = rows.ValuesOf(row);
        var noise = Math.Max(LastDigitOf(rows.Lower[row]), LastDigitOf(rows.Upper[row]));
        var hasReals = false;
        for (var term = 0; term < columns.Length; term++)
        {
            noise += LastDigitOf(values[term]) * Math.Abs(point[columns[term]]);
            hasReals |= kinds[columns[term]] == VariableKind.Continuous;
        }

        return hasReals ? Math.Min(noise, MostNoise * rows.UnitOf(row)) : 0;
    }

    private static double LastDigitOf(double number)
    {
        for (var decimals = FewestDecimals - 1; decimals <= MostDecimals; decimals++)
        {
            if (Math.Round(number, decimals) == number)
            {
                var digit = Math.Pow(10, -decimals);
                return decimals >= FewestDecimals && Math.Abs(number) >= FewestDigits * digit ? digit : 0;
            }
        }

        return 0;
    }
}
