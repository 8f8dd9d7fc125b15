using System.Text.Json.Nodes;
using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;
using static System.FormattableString;

namespace MipToolkit.Files.Sheets;

/// <summary>Warns of coordinates that are valid, but hardly what was meant.</summary>
internal sealed class DoubtfulCoordinates(Draft draft, Faults faults)
{
    private const double Pole = 90;
    private const double FarDegrees = 1;

    /// <summary>A site is far out at so many times the usual distance from the middle.</summary>
    private const double FarSpreads = 20;

    /// <summary>The width of a large country. Planar coordinates that span so little begin near zero.</summary>
    private const double WidestDegrees = 10;

    /// <summary>Grids such as UTM put their origin at least so far from the land that they cover.</summary>
    private const double LeastGridMetres = 100_000;

    private const int FewestForASpread = 3;

    /// <summary>Rough boxes around the inhabited land: south, north, west, east.</summary>
    private static readonly (int South, int North, int West, int East)[] Land =
    [
        (35, 72, -11, 60), (63, 67, -25, -13), (4, 37, -18, 40), (-35, 4, 8, 40), (-2, 12, 40, 47), (-26, -11, 40, 58),
        (12, 37, 40, 50), (16, 37, 50, 60), (23, 70, 60, 146), (5, 23, 68, 127), (-11, 6, 95, 151), (-44, -11, 113, 154),
        (-47, -34, 166, 179), (24, 62, -130, -52), (54, 71, -168, -130), (7, 24, -111, -59), (-19, 12, -82, -34),
        (-35, -19, -73, -40), (-56, -35, -76, -56), (18, 23, -161, -154),
    ];

    public void Warn(DistanceUnit unit)
    {
        WarnOfGeographic(PositionsUnder("lat", "lon"));
        if ((string?)Draft.Get(draft.Root, "distance.metric") == "euclidean")
        {
            var sites = PositionsUnder("x", "y");
            WarnOfPlanar(sites);
            if (unit is { Unscaled: null, Scale: 1 } && sites.Length > 0 && sites.All(site => site.IsOnNationalGrid))
            {
                faults.Warn(new(sites[0].Spot.Sheet), "x and y look like metres; if rates are per km, set the scale to 0.001");
            }
        }
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(values.Count() / 2);

    private static bool IsOnLand(double lat, double lon) =>
        Land.Any(box => lat >= box.South && lat <= box.North && lon >= box.West && lon <= box.East);

    /// <summary>The middle of some sites, and their usual distance from it.</summary>
    private static (Position Middle, double Spread) Cluster(Position[] sites)
    {
        var (first, second) = (Median(sites.Select(site => site.First)), Median(sites.Select(site => site.Second)));
        var middle = sites[0] with { First = first, Second = second };
        return (middle, Median(sites.Select(middle.DistanceTo)));
    }

    private void WarnOfGeographic(Position[] sites)
    {
        Position[] placed = [.. sites.Where(site => !site.IsOrigin)];
        if (placed.Length == 0)
        {
            return;
        }

        var (middle, spread) = Cluster(placed);
        var (lat, lon) = (middle.First, middle.Second);
        if (!IsOnLand(lat, lon) && IsOnLand(lon, lat))
        {
            faults.Warn(new(middle.Spot.Sheet), Invariant(
                $"latitude and longitude look swapped: lat {lat}, lon {lon} is far from towns, but lat {lon}, lon {lat} is not"));
            return;
        }

        foreach (var site in sites.Where(site => middle.DistanceTo(site) > FarDegrees))
        {
            if (middle.DistanceTo(site with { First = site.Second, Second = site.First }) < middle.DistanceTo(site) / 4)
            {
                faults.Warn(site.Spot, "latitude and longitude look swapped: the other way round, the site lies among the rest");
            }
            else if (Math.Abs(site.First) <= Pole && (site.IsOrigin || middle.DistanceTo(site) > FarSpreads * spread))
            {
                WarnOfFarSite(site, middle);
            }
        }
    }

    private void WarnOfPlanar(Position[] sites)
    {
        Position[] placed = [.. sites.Where(site => !site.IsOrigin)];
        if (placed.Length < 2)
        {
            return;
        }

        var (middle, spread) = Cluster(placed);
        var extent = placed.Max(middle.DistanceTo);
        var distanceFromZero = double.Hypot(middle.First, middle.Second);
        if (2 * extent < Math.Min(WidestDegrees, distanceFromZero / 2)
            && placed.Count(site => site.HasDecimalsOfDegrees) > placed.Length / 2
            && (IsOnLand(middle.First, middle.Second) || IsOnLand(middle.Second, middle.First)))
        {
            faults.Warn(new(middle.Spot.Sheet), "x and y look like degrees; for distances in km, call the columns lon and lat");
        }

        foreach (var site in sites.Where(site =>
            site.IsOrigin && placed.Length >= FewestForASpread && spread > 0 && distanceFromZero > FarSpreads * spread))
        {
            WarnOfFarSite(site, middle);
        }
    }

    /// <summary>After an error, a zero may stand in for a faulty cell.</summary>
    private void WarnOfFarSite(Position site, Position middle)
    {
        if (faults.Count == 0)
        {
            var guess = site.IsOrigin ? "; is its position missing?" : "";
            faults.Warn(site.Spot, $"{site} is far from the other sites, which lie around {middle}{guess}");
        }
    }

    private Position[] PositionsUnder(string first, string second) =>
    [
        .. from site in draft.Root["sites"]!.AsArray().OfType<JsonObject>()
           where site[first] is not null && site[second] is not null
           select new Position((double)site[first]!, (double)site[second]!, draft.SpotOf(site[first])!),
    ];

    private sealed record Position(double First, double Second, Spot Spot)
    {
        public bool IsOrigin => First == 0 && Second == 0;

        public bool IsOnNationalGrid => Math.Min(First, Second) > LeastGridMetres;

        public bool HasDecimalsOfDegrees => Math.Round(First, 1) != First || Math.Round(Second, 1) != Second;

        public double DistanceTo(Position other) => double.Hypot(First - other.First, Second - other.Second);

        public override string ToString() => Invariant($"{First}, {Second}");
    }
}
