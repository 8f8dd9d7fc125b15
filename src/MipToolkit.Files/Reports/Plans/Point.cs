namespace MipToolkit.Files.Reports.Plans;

/// <summary>A position in a plane.</summary>
internal readonly record struct Point(double X, double Y)
{
    private const double GoldenAngle = 2.399963;

    /// <summary>The corners of the convex hull, by Andrew's monotone chain.</summary>
    public static List<Point> Hull(IEnumerable<Point> points)
    {
        Point[] sorted = [.. points.Distinct().OrderBy(point => point.X).ThenBy(point => point.Y)];
        return sorted.Length < 3 ? [.. sorted] : [.. Chain(sorted), .. Chain(Enumerable.Reverse(sorted))];
    }

    /// <summary>One of many positions that spiral evenly around this one, which is the one numbered 0.</summary>
    public Point Around(int number, double spacing) => new(
        X + (spacing * Math.Sqrt(number) * Math.Cos(number * GoldenAngle)),
        Y - (spacing * Math.Sqrt(number) * Math.Sin(number * GoldenAngle)));

    public Point HalfwayTo(Point other) => new((X + other.X) / 2, (Y + other.Y) / 2);

    public double DistanceTo(Point other) => double.Hypot(other.X - X, other.Y - Y);

    private static List<Point> Chain(IEnumerable<Point> points)
    {
        var chain = new List<Point>();
        foreach (var next in points)
        {
            while (chain is [.., var from, var last]
                && (last.X - from.X) * (next.Y - from.Y) <= (last.Y - from.Y) * (next.X - from.X))
            {
                chain.RemoveAt(chain.Count - 1);
            }

            chain.Add(next);
        }

        return chain[..^1];
    }
}
