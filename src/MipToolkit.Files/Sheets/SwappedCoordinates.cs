using MipToolkit.Files.Tables;
using static System.FormattableString;

namespace MipToolkit.Files.Sheets;

/// <summary>Warns of sites whose latitude and longitude make more sense the other way round.</summary>
internal static class SwappedCoordinates
{
    private const double FarDegrees = 1;

    /// <summary>Rough boxes around the inhabited land: south, north, west, east.</summary>
    private static readonly (int South, int North, int West, int East)[] Land =
    [
        (35, 72, -11, 60), (63, 67, -25, -13), (4, 37, -18, 40), (-35, 4, 8, 40), (-2, 12, 40, 47), (-26, -11, 40, 58),
        (12, 37, 40, 50), (16, 37, 50, 60), (23, 70, 60, 146), (5, 23, 68, 127), (-11, 6, 95, 151), (-44, -11, 113, 154),
        (-47, -34, 166, 179), (24, 62, -130, -52), (54, 71, -168, -130), (7, 24, -111, -59), (-19, 12, -82, -34),
        (-35, -19, -73, -40), (-56, -35, -76, -56), (18, 23, -161, -154),
    ];

    public static void Warn(IReadOnlyList<(double Lat, double Lon, Spot Spot)> sites, Faults faults)
    {
        if (sites.Count == 0)
        {
            return;
        }

        var (lat, lon) = (Median(sites.Select(site => site.Lat)), Median(sites.Select(site => site.Lon)));
        if (!IsOnLand(lat, lon) && IsOnLand(lon, lat))
        {
            faults.Warn(new(sites[0].Spot.Sheet), Invariant(
                $"latitude and longitude look swapped: lat {lat}, lon {lon} is far from towns, but lat {lon}, lon {lat} is not"));
            return;
        }

        foreach (var site in sites)
        {
            var away = double.Hypot(site.Lat - lat, site.Lon - lon);
            if (away > FarDegrees && double.Hypot(site.Lon - lat, site.Lat - lon) < away / 4)
            {
                faults.Warn(site.Spot, "latitude and longitude look swapped: the other way round, the site lies among the rest");
            }
        }
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(values.Count() / 2);

    private static bool IsOnLand(double lat, double lon) =>
        Land.Any(box => lat >= box.South && lat <= box.North && lon >= box.West && lon <= box.East);
}
