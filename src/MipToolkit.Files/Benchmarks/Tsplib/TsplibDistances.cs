using MipToolkit.Routing;

namespace MipToolkit.Files.Benchmarks.Tsplib;

/// <summary>The distance functions of Reinelt (1991), and those that LKH-3 adds (Helsgaun 2017).</summary>
/// <remarks>Distances are kept unrounded beside their rounding, so that a user can choose another.</remarks>
internal static class TsplibDistances
{
    // The published optima rest on these very digits.
    private const double Pi = 3.141592;
    private const double EarthRadius = 6378.388;

    private const double MetresInKilometre = 1000;

    public static IReadOnlyList<string> Kinds { get; } =
    [
        "EUC_2D", "EUC_3D", "CEIL_2D", "CEIL_3D", "FLOOR_2D", "FLOOR_3D", "EXACT_2D", "EXACT_3D", "MAX_2D", "MAX_3D",
        "MAN_2D", "MAN_3D", "GEO", "GEOM", "ATT",
    ];

    /// <summary>Whether <see cref="Metric"/> lacks the function, so that it becomes a matrix.</summary>
    public static bool IsTabulated(string kind) => kind is not ("EUC_2D" or "CEIL_2D" or "FLOOR_2D" or "EXACT_2D" or "ATT");

    public static bool IsGeographic(string kind) => kind is "GEO" or "GEOM";

    /// <summary>A coordinate of <c>GEO</c> is written as degrees.minutes, and its degrees are cut off, not rounded.</summary>
    public static double Degrees(string kind, double written) =>
        kind == "GEO" ? Math.Truncate(written) + (5 * (written % 1) / 3) : written;

    /// <param name="kind">One of <see cref="Kinds"/>.</param>
    /// <param name="points">The coordinates of each node.</param>
    /// <param name="scale">The file's <c>SCALE</c>, if it has one.</param>
    public static DistanceRule RuleOf(string kind, double[][] points, int? scale)
    {
        var family = kind.Split('_')[0];
        var rule = new DistanceRule(Metric.Euclidean)
        {
            Scale = (scale ?? 1) * (kind == "ATT" ? Math.Sqrt(0.1) : 1),
            Rounding = family switch
            {
                "CEIL" or "ATT" or "GEO" or "GEOM" => Rounding.Up,
                "FLOOR" => Rounding.Down,

                // LKH-3 stands in for exact distances with whole thousandths, unless the file asks for a precision.
                "EXACT" when scale is null => Rounding.None,
                _ => Rounding.Nearest,
            },
        };
        return IsTabulated(kind) ? rule with { Metric = Metric.Matrix, Values = Tabulate(points, FunctionOf(family)) } : rule;
    }

    private static Func<double[], double[], double> FunctionOf(string family) => family switch
    {
        "GEO" => (from, to) => ApartByOne(Kilometres(from, to)),
        "GEOM" => (from, to) => ApartByOne(Metres(from, to)),
        "MAX" => (from, to) => Gaps(from, to).Max(),
        "MAN" => (from, to) => Gaps(from, to).Sum(),
        _ => (from, to) => Math.Sqrt(Gaps(from, to).Sum(gap => gap * gap)),
    };

    private static double[][] Tabulate(double[][] points, Func<double[], double[], double> distance) =>
        [.. points.Select(from => points.Select(to => from == to ? 0 : distance(from, to)).ToArray())];

    private static IEnumerable<double> Gaps(double[] from, double[] to) => from.Zip(to, (a, b) => Math.Abs(a - b));

    /// <summary>The formulas add 1 and truncate. That is rounding up, except that two nodes at one place are 1 apart.</summary>
    private static double ApartByOne(double distance) => distance == 0 ? 1 : distance;

    private static double Kilometres(double[] from, double[] to)
    {
        var longitudes = Math.Cos(Radians(from[1]) - Radians(to[1]));
        var difference = Math.Cos(Radians(from[0]) - Radians(to[0]));
        var sum = Math.Cos(Radians(from[0]) + Radians(to[0]));
        var cosine = 0.5 * (((1 + longitudes) * difference) - ((1 - longitudes) * sum));
        return EarthRadius * Math.Acos(Math.Clamp(cosine, -1, 1));

        static double Radians(double written) => Pi * Degrees("GEO", written) / 180;
    }

    /// <summary>The haversine formula, which keeps its precision over a few metres.</summary>
    private static double Metres(double[] from, double[] to)
    {
        var cosines = double.CosPi(from[0] / 180) * double.CosPi(to[0] / 180);
        var haversine = Haversine(to[0] - from[0]) + (cosines * Haversine(to[1] - from[1]));
        return 2 * MetresInKilometre * EarthRadius * Math.Asin(Math.Sqrt(Math.Clamp(haversine, 0, 1)));

        static double Haversine(double degrees) => Math.Pow(double.SinPi(degrees / 360), 2);
    }
}
