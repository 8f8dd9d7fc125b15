using System.Globalization;
using MipToolkit.Routing;

namespace MipToolkit.Files.Benchmarks.Tsplib;

/// <summary>The nodes of a TSPLIB file, and the distances between them.</summary>
internal static class TsplibNetwork
{
    /// <summary>The matrix of a function that <see cref="Metric"/> lacks takes 200 MB at this size.</summary>
    private const int MostTabulated = 5000;

    private const string Explicit = "EXPLICIT";

    public static Network Read(TsplibDocument document, int? scale)
    {
        var size = document.Required("DIMENSION");
        var dimension = size.Integer(least: 1);
        size.Line.LimitSites(dimension);
        var kind = document.Required("EDGE_WEIGHT_TYPE").OneOf([Explicit, .. TsplibDistances.Kinds]);
        if (scale > 1 && (kind == Explicit || TsplibDistances.IsGeographic(kind)))
        {
            throw document.Required("SCALE").Line.Error(
                "SCALE", $"is ambiguous with {kind} distances, which LKH-3 leaves unscaled against its own manual; remove it");
        }

        if (kind == Explicit)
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
        return dimension > MostTabulated && TsplibDistances.IsTabulated(kind)
            ? throw size.Line.Error(size.Keyword, $"must be at most {MostTabulated} for {kind} distances")
            : new(Sites(document, kind, points, dimension), TsplibDistances.RuleOf(kind, points, scale));
    }

    /// <summary>Coordinates that only serve the map may have two axes or three.</summary>
    private static double[][]? ReadPoints(TsplibEntry? section, int dimension, int? axes = null) => section?.ByNode(
        dimension,
        row => "xyz"[..(axes ?? Math.Clamp(row.Left, 2, 3))].Select(axis => row.TakeNumber($"{axis}")).ToArray());

    private static IEnumerable<Site> Sites(TsplibDocument document, string kind, double[][]? points, int dimension)
    {
        var display = ReadPoints(document.Optional("DISPLAY_DATA_SECTION"), dimension);
        var isGlobe = TsplibDistances.IsGeographic(kind)
            && points!.All(point => Math.Abs(Degrees(point[0])) <= 90 && Math.Abs(Degrees(point[1])) <= 180);
        var plane = kind == Explicit ? display ?? points : isGlobe ? null : points;
        return Enumerable.Range(0, dimension).Select(node => new Site((node + 1).ToString(CultureInfo.InvariantCulture))
        {
            Planar = plane is null ? null : (plane[node][0], plane[node][1]),
            Geographic = isGlobe ? (Degrees(points![node][0]), Degrees(points[node][1])) : null,
        });

        double Degrees(double written) => TsplibDistances.Degrees(kind, written);
    }
}
