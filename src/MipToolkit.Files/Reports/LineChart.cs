namespace MipToolkit.Files.Reports;

/// <summary>Lines over two axes. They differ in dashes and marks as well as in colour.</summary>
/// <param name="XLabel">What runs from left to right.</param>
/// <param name="YLabel">What runs upwards.</param>
/// <param name="Lines">The lines, in the order of the legend.</param>
internal sealed record LineChart(string XLabel, string YLabel, IReadOnlyList<Series> Lines)
{
    private const double Width = 960, Height = 320, Left = 96, Right = 936, Top = 28, Bottom = 272;
    private const int Styles = 8, MostMarks = 60;

    private static readonly string[] Marks =
        ["m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0", "m-4-4h8v8h-8z", "m0-5l5 9h-10z", "m0-5l5 5l-5 5l-5-5z", "m0 5l5-9h-10z"];

    /// <summary>Whether a value holds until the next point, as an incumbent or a performance profile does.</summary>
    public bool IsStepped { get; init; }

    /// <summary>Whether the horizontal axis is logarithmic. It leaves out the points that are not positive.</summary>
    public bool IsLogarithmic { get; init; }

    /// <summary>The chart with its legend, or nothing if it has no points.</summary>
    public Html ToHtml()
    {
        var lines = Lines
            .Select((line, at) => (Line: line with { Points = [.. line.Points.Where(CanShow)] }, Style: at))
            .Where(entry => entry.Line.Points.Count > 0)
            .ToArray();
        var points = lines.SelectMany(entry => entry.Line.Points).ToArray();
        if (points.Length == 0)
        {
            return Html.Empty;
        }

        var across = new Axis([.. points.Select(point => point.X)], IsLogarithmic);
        var up = new Axis([.. points.Select(point => point.Y)], isLogarithmic: false);
        var ends = lines.Select(entry => $"{entry.Line.Name} ends at {Figures.Short(entry.Line.Points[^1].Y)}.");
        return Html.Of($"""
            <figure class="chart">
            <svg viewBox="0 0 {Width} {Height}" role="img" aria-label="{YLabel} by {XLabel}. {string.Join(' ', ends)}">
            {up.Ticks.Select(Level)}{across.Ticks.Select(Post)}
            <text class="name" x="{(Left + Right) / 2}" y="{Height - 6}" text-anchor="middle">{XLabel}</text>
            <text class="name" x="{Left}" y="14">{YLabel}</text>
            {lines.Select(entry => Draw(entry.Line, entry.Style, across, up))}</svg>
            <figcaption class="legend">{lines.Select(entry => Key(entry.Line.Name, entry.Style))}</figcaption></figure>
            """);
    }

    private static double X(double share) => Left + (share * (Right - Left));

    private static double Y(double share) => Bottom - (share * (Bottom - Top));

    private static Html Level((double Share, string Label) tick) => Html.Of($"""
        <path class="rule" d="M{Left} {Y(tick.Share)}H{Right}"/>
        <text x="{Left - 8}" y="{Y(tick.Share) + 4}" text-anchor="end">{tick.Label}</text>
        """);

    private static Html Post((double Share, string Label) tick) => Html.Of($"""
        <path class="rule" d="M{X(tick.Share)} {Top}V{Bottom + 5}"/>
        <text x="{X(tick.Share)}" y="{Bottom + 20}" text-anchor="middle">{tick.Label}</text>
        """);

    private static Html Key(string name, int style) => Html.Of($"""
        <span><svg class="c{style % Styles} d{style % Styles}" viewBox="0 0 44 14" aria-hidden="true">
        <path class="line" d="M0 7H44"/><path class="mark" d="M22 7{Marks[style % Marks.Length]}"/></svg>{name}</span>
        """);

    private bool CanShow((double X, double Y) point) =>
        double.IsFinite(point.X) && double.IsFinite(point.Y) && (point.X > 0 || !IsLogarithmic);

    private Html Draw(Series line, int style, Axis across, Axis up)
    {
        var spots = line.Points.Select(point => (X: X(across.Share(point.X)), Y: Y(up.Share(point.Y)), Value: point)).ToArray();
        var path = spots.Select((spot, at) => at == 0 ? Html.Of($"M{spot.X} {spot.Y}")
            : IsStepped ? Html.Of($"H{spot.X}V{spot.Y}")
            : Html.Of($"L{spot.X} {spot.Y}"));
        var marks = spots.TakeLast(spots.Length > MostMarks ? 1 : MostMarks).Select(spot => Html.Of($"""
            <path class="mark" d="M{spot.X} {spot.Y}{Marks[style % Marks.Length]}"><title>{line.Name}
            {XLabel}: {Figures.Short(spot.Value.X)}
            {YLabel}: {Figures.Exact(spot.Value.Y)}</title></path>
            """));
        return Html.Of($"""<g class="c{style % Styles} d{style % Styles}"><path class="line" d="{path}"/>{marks}</g>""");
    }
}
