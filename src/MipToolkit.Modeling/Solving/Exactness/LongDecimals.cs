namespace MipToolkit.Modeling.Solving.Exactness;

/// <summary>Tells the numbers that were rounded when a file was written, such as 222.34033333.</summary>
internal static class LongDecimals
{
    private const int MostDecimals = 14;

    /// <summary>A number counts as rounded with at least so many decimals and digits. Any other is taken as meant.</summary>
    private static readonly (int Decimals, int Digits)[] Shapes = [(6, 7), (4, 9), (3, 10)];

    /// <summary>Two limits that are one last digit apart are meant to differ, and their room would make them meet.</summary>
    public static double ErrorOfLimit(double limit, HashSet<double> limits)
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
    public static double ErrorOf(double number) => RoundedDecimalsOf(number) is { } decimals ? LastDigit(decimals) / 2 : 0;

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
