namespace MipToolkit.Routing;

/// <summary>The sites of an instance and the distances between them.</summary>
public sealed class Network
{
    private const double EarthRadius = 6371.0088;

    // A scaled distance that is whole on paper may be a hair off in binary, and must not be rounded a step away.
    private const double RoundingSlack = 1e-9;

    private readonly Dictionary<string, int> _positions;

    /// <summary>Validates the sites and the rule.</summary>
    /// <exception cref="InvalidInstanceException">An id is repeated, or the metric lacks what it needs.</exception>
    public Network(IEnumerable<Site> sites, DistanceRule rule)
    {
        Sites = [.. sites];
        Rule = rule with { Values = rule.Values?.Select(row => row.ToArray()).ToArray() };
        Require.NotEmpty(Sites, "sites");
        Require.Unique(Sites, "sites", "id", site => site.Id);
        Require.Each(Sites, "sites", ValidatePosition);
        ValidateRule();
        _positions = Sites.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);
    }

    /// <summary>All sites, in the order of the matrix if there is one.</summary>
    public IReadOnlyList<Site> Sites { get; }

    /// <summary>How distances are worked out.</summary>
    public DistanceRule Rule { get; }

    /// <summary>The site with this id, or null.</summary>
    public Site? Find(string id) => _positions.TryGetValue(id, out var position) ? Sites[position] : null;

    /// <summary>The scaled and rounded distance of driving from one site to another.</summary>
    public double Distance(Site from, Site to)
    {
        var scaled = Rule.Scale * Rule.Metric switch
        {
            Metric.Euclidean => Euclidean(from.Planar!.Value, to.Planar!.Value),
            Metric.GreatCircle => GreatCircle(from.Geographic!.Value, to.Geographic!.Value),
            _ => Rule.Values![_positions[from.Id]][_positions[to.Id]],
        };
        return Rule.Rounding switch
        {
            Rounding.Nearest => Math.Floor(scaled + 0.5 + RoundingSlack),
            Rounding.Up => Math.Abs(Math.Ceiling(scaled - RoundingSlack)),
            Rounding.Down => Math.Floor(scaled + RoundingSlack),
            _ => scaled,
        };
    }

    internal void RequireSite(Site site, string place) =>
        Require.That(Find(site.Id) == site, place, $"\"{site.Id}\" is not one of the sites");

    private static double Euclidean((double X, double Y) from, (double X, double Y) to) =>
        Math.Sqrt(((from.X - to.X) * (from.X - to.X)) + ((from.Y - to.Y) * (from.Y - to.Y)));

    internal static double GreatCircle((double Latitude, double Longitude) from, (double Latitude, double Longitude) to)
    {
        var cosines = double.CosPi(from.Latitude / 180) * double.CosPi(to.Latitude / 180);
        var haversine = Haversine(to.Latitude - from.Latitude) + (cosines * Haversine(to.Longitude - from.Longitude));
        return 2 * EarthRadius * Math.Asin(Math.Min(1, Math.Sqrt(haversine)));

        static double Haversine(double degrees) => Math.Pow(double.SinPi(degrees / 360), 2);
    }

    private void ValidatePosition(Site site, string place)
    {
        Require.That(
            Rule.Metric != Metric.Euclidean || site.Planar is not null,
            place,
            $"\"{site.Id}\" needs x and y for the euclidean metric");
        Require.That(
            Rule.Metric != Metric.GreatCircle || site.Geographic is not null,
            place,
            $"\"{site.Id}\" needs lat and lon for the great-circle metric");
        if (site.Planar is var (x, y))
        {
            Require.Finite(x, $"{place}.x");
            Require.Finite(y, $"{place}.y");
        }

        if (site.Geographic is var (latitude, longitude))
        {
            Require.That(Math.Abs(latitude) <= 90, $"{place}.lat", $"must lie between -90 and 90, but is {latitude}");
            Require.That(
                Math.Abs(longitude) <= 180, $"{place}.lon", $"must lie between -180 and 180, but is {longitude}");
        }
    }

    private void ValidateRule()
    {
        const string Place = "distance.values";
        Require.Finite(Rule.Scale, "distance.scale");
        Require.That(Rule.Scale > 0, "distance.scale", $"must be positive, but is {Rule.Scale}");
        if (Rule.Values is not { } values)
        {
            Require.That(Rule.Metric != Metric.Matrix, Place, $"is needed for the matrix metric");
            return;
        }

        Require.That(Rule.Metric == Metric.Matrix, Place, $"is only used with the matrix metric");
        Require.That(values.Count == Sites.Count, Place, $"has {values.Count} rows, but there are {Sites.Count} sites");
        Require.Each(values, Place, (row, at) =>
        {
            Require.That(row.Count == Sites.Count, at, $"has {row.Count} entries, but there are {Sites.Count} sites");

            // Only the extremes can be at fault, which spares naming the place of every entry.
            foreach (var extreme in (double[])[row.Min(), row.Max()])
            {
                Require.NotNegative(extreme, $"{at}[{row.TakeWhile(value => !value.Equals(extreme)).Count()}]");
            }
        });
    }
}
