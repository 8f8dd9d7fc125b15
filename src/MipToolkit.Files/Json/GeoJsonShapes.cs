using MipToolkit.Routing;
using Position = (double Latitude, double Longitude);

namespace MipToolkit.Files.Json;

/// <summary>The GeoJSON geometries of sites, which must have a position on the globe.</summary>
internal static class GeoJsonShapes
{
    public static JsonOutput Point(Site site) => Shape("Point", Coordinates(site.Geographic!.Value));

    /// <summary>Straight legs. One across the antimeridian is cut there, or maps would draw it round the world.</summary>
    public static JsonOutput Line(IReadOnlyList<Site> path)
    {
        List<List<Position>> parts = [[path[0].Geographic!.Value]];
        foreach (var to in path.Skip(1).Select(site => site.Geographic!.Value))
        {
            var from = parts[^1][^1];
            var step = to.Longitude - from.Longitude;
            if (Math.Abs(step) > 180)
            {
                var edge = Math.CopySign(180, from.Longitude);
                var width = 360 - Math.Abs(step);
                var share = width == 0 ? 0 : Math.Abs(edge - from.Longitude) / width;
                var latitude = double.Lerp(from.Latitude, to.Latitude, share);
                parts[^1].Add((latitude, edge));
                parts.Add([(latitude, -edge)]);
            }

            parts[^1].Add(to);
        }

        var lines = parts.ConvertAll(part => part.Select(Coordinates));
        return lines is [var only] ? Shape("LineString", only) : Shape("MultiLineString", lines);
    }

    private static JsonOutput Shape(string type, object coordinates) =>
        new() { { "type", type }, { "coordinates", coordinates } };

    /// <summary>Lists of doubles would each be written on a line of their own.</summary>
    private static object[] Coordinates(Position position) => [position.Longitude, position.Latitude];
}
