using System.Globalization;
using MipToolkit.Routing;

namespace MipToolkit.Files.Benchmarks.Tsplib;

/// <summary>The nodes of a TSPLIB file, and the distance functions of Reinelt (1991).</summary>
/// <remarks>Distances are kept unrounded beside their rounding, so that a user can choose another.</remarks>
internal static class TsplibNetwork
{
    /// <summary>The matrix of a function that <see cref="Metric"/> lacks takes 200 MB at this size.</summary>
    private const int MostTabulated = 5000;

    // The published optima rest on these very digits.
    private const double Pi = 3.141592;
    private const double EarthRadius = 6378.388;

    private static readonly string[] Kinds =
        ["EXPLICIT", "EUC_2D", "EUC_3D", "MAX_2D", "MAX_3D", "MAN_2D", "MAN_3D", "CEIL_2D", "GEO", "ATT"];

    public static Network Read(TsplibDocument document)
    {
        var size = document.Required("DIMENSION");
        var dimension = size.Integer(least: 1);
        size.Line.LimitSites(dimension);
        var kind = document.Required("EDGE_WEIGHT_TYPE").OneOf(Kinds);
        if (kind == "EXPLICIT")
        {
            var values = TsplibMatrix.Read(document, dimension);
            return new(Sites(document, kind, ReadPoints(document.Optional("NODE_COORD_SECTION"), dimension), dimension),
                new(Metric.Matrix) { Values = values });
        }

        if (document.Optional("EDGE_WEIGHT_SECTION") is { } unused)
        {
            throw unused.Line.Error(unused.Keyword, $"needs the EDGE_WEIGHT_TYPE EXPLICIT, but that is {kind}");
        }

        var axes = kind.EndsWith("3D", StringComparison.Ordinal) ? 3 : 2;
        var points = ReadPoints(document.Required("NODE_COORD_SECTION"), dimension, axes)!;
        return new(Sites(document, kind, points, dimension), kind switch
        {
            "EUC_2D" => new(Metric.Euclidean) { Rounding = Rounding.Nearest },
            "CEIL_2D" => new(Metric.Euclidean) { Rounding = Rounding.Up },
            "ATT" => new(Metric.Euclidean) { Scale = Math.Sqrt(0.1), Rounding = Rounding.Up },
            _ when dimension > MostTabulated =>
                throw size.Line.Error(size.Keyword, $"must be at most {MostTabulated} for {kind} distances"),
            "GEO" => Tabulate(points, Geographical, Rounding.Up),
            "EUC_3D" => Tabulate(points, (from, to) => Math.Sqrt(Gaps(from, to).Sum(gap => gap * gap))),
            "MAX_2D" or "MAX_3D" => Tabulate(points, (from, to) => Gaps(from, to).Max()),
            _ => Tabulate(points, (from, to) => Gaps(from, to).Sum()),
        });
    }

    /// <summary>Coordinates that only serve the map may have two axes or three.</summary>
    private static double[][]? ReadPoints(TsplibEntry? section, int dimension, int? axes = null) => section?.ByNode(
        dimension,
        row => "xyz"[..(axes ?? Math.Clamp(row.Left, 2, 3))].Select(axis => row.TakeNumber($"{axis}")).ToArray());

    private static IEnumerable<Site> Sites(TsplibDocument document, string kind, double[][]? points, int dimension)
    {
        var display = ReadPoints(document.Optional("DISPLAY_DATA_SECTION"), dimension);
        var isGlobe = kind == "GEO"
            && points!.All(point => Math.Abs(Degrees(point[0])) <= 90 && Math.Abs(Degrees(point[1])) <= 180);
        var plane = kind == "EXPLICIT" ? display ?? points : isGlobe ? null : points;
        return Enumerable.Range(0, dimension).Select(node => new Site((node + 1).ToString(CultureInfo.InvariantCulture))
        {
            Planar = plane is null ? null : (plane[node][0], plane[node][1]),
            Geographic = isGlobe ? (Degrees(points![node][0]), Degrees(points[node][1])) : null,
        });
    }

    private static DistanceRule Tabulate(
        double[][] points, Func<double[], double[], double> distance, Rounding rounding = Rounding.Nearest) =>
        new(Metric.Matrix)
        {
            Values = [.. points.Select(from => points.Select(to => from == to ? 0 : distance(from, to)).ToArray())],
            Rounding = rounding,
        };

    private static IEnumerable<double> Gaps(double[] from, double[] to) => from.Zip(to, (a, b) => Math.Abs(a - b));

    /// <summary>A coordinate is written as degrees.minutes, and its degrees are cut off, not rounded.</summary>
    private static double Degrees(double written) => Math.Truncate(written) + (5 * (written % 1) / 3);

    private static double Geographical(double[] from, double[] to)
    {
        var longitudes = Math.Cos(Radians(from[1]) - Radians(to[1]));
        var difference = Math.Cos(Radians(from[0]) - Radians(to[0]));
        var sum = Math.Cos(Radians(from[0]) + Radians(to[0]));
        var cosine = 0.5 * (((1 + longitudes) * difference) - ((1 - longitudes) * sum));
        var kilometres = EarthRadius * Math.Acos(Math.Clamp(cosine, -1, 1));

        // TSPLIB adds 1 and truncates. That is rounding up, except that two nodes at one place are 1 apart.
        return kilometres == 0 ? 1 : kilometres;

        static double Radians(double written) => Pi * Degrees(written) / 180;
    }
}
