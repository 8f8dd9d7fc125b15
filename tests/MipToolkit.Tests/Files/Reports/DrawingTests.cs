using MipToolkit.Files.Reports;
using MipToolkit.Files.Reports.Plans;
using MipToolkit.Routing;

namespace MipToolkit.Tests.Files.Reports;

public sealed class DrawingTests
{
    private static readonly Point[] Corners = [new(0, 0), new(40, 0), new(40, 30), new(0, 30), new(10, 5)];

    [Fact]
    public void HolesAreEscapedAndNumbersReadAlikeInEveryLocale()
    {
        using var german = new CultureScope("de-DE");

        var html = Html.Of($"<p>{"<a b=\"'&\u202e"}{1.5}{Html.Of($"<br>")}</p>");

        Assert.Equal(@"<p>&#60;a b=&#34;&#39;&#38;\u202e1.5<br></p>", html.ToString());
    }

    [Theory]
    [InlineData(false, "0 20 40 60 80 100", 3, 97)]
    [InlineData(false, "-1 -0.5 0 0.5 1", -0.7, 0.7)]
    [InlineData(false, "34 35 36", 35, 35)]
    [InlineData(true, "1 2 4 8 16", 1, 9)]
    public void AnAxisEndsAtRoundNumbers(bool isLogarithmic, string ticks, double least, double most) =>
        Assert.Equal(ticks, string.Join(' ', new Axis([least, most], isLogarithmic).Ticks.Select(tick => tick.Label)));

    [Fact]
    public void TheHullLeavesOutInnerPoints() => Assert.Equal(Corners[..4], Point.Hull([.. Corners, new(20, 0)]));

    [Fact]
    public void AMatrixOfStraightLinesIsDrawnToScale()
    {
        var network = WithMatrix([.. Corners.Select((_, at) => new Site($"{at}"))]);

        var layout = new MapLayout(network, []);

        var factor = layout[network.Sites[0]].DistanceTo(layout[network.Sites[1]]) / 40;
        Assert.All(network.Sites, from => Assert.All(network.Sites, to =>
            Assert.Equal(network.Distance(from, to), layout[from].DistanceTo(layout[to]) / factor, 0.01)));
        Assert.Null(layout.Extent);
    }

    [Fact]
    public void ASiteWithoutCoordinatesLiesByItsNearestNeighbour()
    {
        Site[] sites = [.. Corners[..4].Select((at, id) => new Site($"{id}") { Planar = (at.X, at.Y) }), new("lost")];

        var layout = new MapLayout(WithMatrix(sites), []);

        Assert.Same(sites[0], sites[..4].MinBy(site => layout[site].DistanceTo(layout[sites[4]])));
        Assert.StartsWith("1 site without coordinates", layout.Caveat);
    }

    [Fact]
    public void NorthIsUpAndDegreesNarrowEvenAcrossTheDateLine()
    {
        Site west = new("west") { Geographic = (59.5, 179) }, east = new("east") { Geographic = (60.5, -179) };

        var layout = new MapLayout(new([west, east], new(Metric.GreatCircle)), []);

        // At 60 degrees, two of longitude are as long as one of latitude.
        Assert.Equal((512, -512), (Math.Round(layout[east].X - layout[west].X), Math.Round(layout[east].Y - layout[west].Y)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void SitesAtOnePlaceAreDrawnApart(int count)
    {
        Site[] sites = [.. Enumerable.Range(0, count).Select(id => new Site($"{id}") { Planar = (5, 5) })];

        var layout = new MapLayout(new(sites, new(Metric.Euclidean)), []);

        Assert.Equal(count, sites.Select(site => layout[site]).Where(point => double.IsFinite(point.X)).Distinct().Count());
    }

    private static Network WithMatrix(Site[] sites) =>
        new(sites, new(Metric.Matrix) { Values = [.. Corners.Select(from => Corners.Select(from.DistanceTo).ToArray())] });
}
