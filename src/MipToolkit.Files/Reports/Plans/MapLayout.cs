using MipToolkit.Routing;

namespace MipToolkit.Files.Reports.Plans;

/// <summary>Where each site lies in the drawing, whose vertical axis points down.</summary>
internal sealed class MapLayout
{
    public const double Width = 1000;

    private const double Margin = 44, LeastHeight = 300, MostHeight = 600, Apart = 9;
    private const double KilometresPerDegree = 111.195;

    private readonly Dictionary<Site, Point> _points = [];

    /// <param name="network">The sites.</param>
    /// <param name="first">Those that keep their true position where several share one.</param>
    public MapLayout(Network network, IEnumerable<Site> first)
    {
        var (planar, geographic) = (Planar(network.Sites), Geographic(network.Sites));
        var isGeographic = network.Rule.Metric != Metric.Euclidean && geographic.Count >= planar.Count;
        var known = isGeographic ? geographic : planar;
        var isSchematic = 2 * known.Count < network.Sites.Count || known.Values.Distinct().Count() < 2;
        var missing = network.Sites.Count - known.Count;
        var points = isSchematic
            ? network.Sites.Zip(Scaling.Place(network)).ToDictionary()
            : network.Sites.ToDictionary(site => site, site => known.TryGetValue(site, out var own) ? own : Guess(site));
        Caveat = isSchematic ? "A sketch, for lack of coordinates: sites lie roughly as far apart as the distances say."
            : missing > 0 ? $"{Figures.Count(missing, "site")} without coordinates: drawn among the nearest that have them."
            : null;

        var (left, right) = (points.Values.Min(point => point.X), points.Values.Max(point => point.X));
        var (bottom, top) = (points.Values.Min(point => point.Y), points.Values.Max(point => point.Y));
        var unit = Math.Max((right - left) / (Width - (2 * Margin)), (top - bottom) / (MostHeight - (2 * Margin)));
        unit = unit > 0 ? unit : 1;
        Height = Math.Max(LeastHeight, ((top - bottom) / unit) + (2 * Margin));
        Extent = isSchematic ? null : (Width * unit, isGeographic ? "km" : "units");
        var crowds = new Dictionary<Point, int>();
        foreach (var site in first.Union(network.Sites))
        {
            var point = new Point(
                Math.Round((Width / 2) + ((points[site].X - ((left + right) / 2)) / unit), 2),
                Math.Round((Height / 2) - ((points[site].Y - ((bottom + top) / 2)) / unit), 2));
            var earlier = crowds.GetValueOrDefault(point);
            (_points[site], crowds[point]) = (point.Around(earlier, Apart), earlier + 1);
        }

        Point Guess(Site site)
        {
            var near = known
                .Select(other => (other.Value, Weight: 1 / Math.Pow(1e-9 + Scaling.Between(network, site, other.Key), 2)))
                .OrderByDescending(other => other.Weight)
                .Take(3)
                .ToArray();
            var whole = near.Sum(other => other.Weight);
            return new(
                near.Sum(other => other.Weight * other.Value.X) / whole,
                near.Sum(other => other.Weight * other.Value.Y) / whole);
        }
    }

    public double Height { get; }

    /// <summary>What the width stands for. Null for a sketch.</summary>
    public (double Length, string Unit)? Extent { get; }

    /// <summary>What a reader must know where positions are not the given ones.</summary>
    public string? Caveat { get; }

    public Point this[Site site] => _points[site];

    private static Dictionary<Site, Point> Planar(IEnumerable<Site> sites) => sites
        .Where(site => site.Planar is not null)
        .ToDictionary(site => site, site => new Point(site.Planar!.Value.X, site.Planar.Value.Y));

    /// <summary>Kilometres, true at the mean latitude. Longitudes count from one site's, which closes the date line.</summary>
    private static Dictionary<Site, Point> Geographic(IEnumerable<Site> sites)
    {
        var located = sites
            .Where(site => site.Geographic is not null)
            .ToDictionary(site => site, site => site.Geographic!.Value);
        var origin = located.Values.FirstOrDefault().Longitude;
        var narrowing = double.CosPi(located.Values.Select(place => place.Latitude).DefaultIfEmpty().Average() / 180);
        return located.ToDictionary(site => site.Key, site => new Point(
            KilometresPerDegree * narrowing * Math.IEEERemainder(site.Value.Longitude - origin, 360),
            KilometresPerDegree * site.Value.Latitude));
    }
}
