using MipToolkit.Problems.Checking;
using MipToolkit.Routing;

namespace MipToolkit.Files.Reports.Plans;

/// <summary>
/// The layers of the map. The script filters by <c>data-on</c> and shows each <c>aria-label</c>, and the style sheet
/// keeps a <c>pin</c> at one size under any zoom.
/// </summary>
internal sealed class MapDrawing(PlanView view, MapLayout layout, Palette palette)
{
    private const double MarkSpacing = 26, MarkRadius = 11;
    private const int MarksInARow = 30, MostTurns = 24;

    private readonly Details _details = new(view);
    private readonly HashSet<int?> _faultyTours = [.. view.Violations.Select(violation => violation.Route)];

    private readonly ILookup<Site, (Pickup Pickup, Tour Tour)> _visits = view.Tours
        .SelectMany(tour => tour.Pickups, (tour, pickup) => (pickup, tour))
        .ToLookup(visit => visit.pickup.Site);

    public Html ToHtml() => Html.Of($"""
        <g id="areas">{view.Depots.Select(Area)}</g>
        <g id="routes">{view.Tours.Where(tour => tour.Path.Count > 0).Select(Route)}</g>
        <g id="sites">{view.Network.Sites.Except(view.Depots).Concat(view.Depots).Select(Site)}</g>
        <g id="faults">{Faults()}</g>
        """);

    private static Html Outline(IEnumerable<Point> points) =>
        Html.Of($"M{points.Select(point => Html.Of($"{point.X} {point.Y} "))}");

    private Html Area(Site depot)
    {
        var served = view.Tours.Where(tour => tour.Route.Depot == depot.Id).SelectMany(tour => tour.Path).Append(depot);
        var hull = Point.Hull(served.Select(site => layout[site]));
        return Html.Of($"""<path class="{palette.OfDepot(depot.Id)}" d="{Outline(hull)}z"/>""");
    }

    private Html Route(Tour tour)
    {
        var outline = Outline(tour.Path.Select(site => layout[site]));
        var (from, to) = LongestLeg(tour);
        var (middle, angle) = (from.HalfwayTo(to), double.RadiansToDegrees(Math.Atan2(to.Y - from.Y, to.X - from.X)));
        return Html.Of($"""
            <g id="route{tour.Number}" class="{palette.Of(tour)}{(_faultyTours.Contains(tour.Number) ? " faulty" : "")}"
            role="img" aria-label="{_details.Of(tour)}" data-on="{view.Tags(tour)}">
            <path class="reach" d="{outline}"/><path class="line" d="{outline}"/>
            <g transform="translate({middle.X} {middle.Y}) rotate({angle})"><path class="pin" d="M6 0L-5-4V4z"/></g></g>
            """);
    }

    private (Point From, Point To) LongestLeg(Tour tour) => tour.Path
        .Zip(tour.Path.Skip(1), (from, to) => (From: layout[from], To: layout[to]))
        .DefaultIfEmpty((From: layout[tour.Path[0]], To: layout[tour.Path[0]]))
        .MaxBy(leg => leg.From.DistanceTo(leg.To));

    private Html Site(Site site)
    {
        var isDepot = view.Depots.Contains(site);
        var depots = _visits[site].Select(visit => visit.Tour.Route.Depot).Distinct().ToArray();
        var colour = isDepot ? palette.OfDepot(site.Id) : depots is [var only] ? palette.OfDepot(only) : "c7";
        var tags = isDepot || view.Plan is null
            ? [view.Tag(null, null)]
            : _visits[site].Select(visit => view.Tag(visit.Tour.Day, visit.Pickup.Material)).Distinct();
        var idle = tags.Any() ? "" : " off";
        var (kind, shape) = isDepot ? ("depot", MapFigure.Depot)
            : view.Candidates.Contains(site) ? ("candidate", MapFigure.Candidate)
            : ("site", MapFigure.Site);
        return Html.Of($"""
            <g class="{kind} {colour}{idle}" transform="translate({layout[site].X} {layout[site].Y})" role="img"
            aria-label="{_details.Of(site)}" data-on="{string.Join(' ', tags)}"><g class="pin"><path d="{shape}"/>
            <text x="{(isDepot ? 12 : 8)}" y="-6">{site.Id}</text></g></g>
            """);
    }

    /// <summary>Flags that would cover each other fan out. Those with no place line up along the top edge.</summary>
    private IEnumerable<Html> Faults()
    {
        var (flags, placeless) = (new List<Point>(), 0);
        foreach (var (at, violation) in view.Violations.Index())
        {
            var (foot, flag) = (default(Point), default(Point));
            if (Locate(violation) is { } place)
            {
                var turn = Enumerable.Range(1, MostTurns).FirstOrDefault(IsFree, 1 + (at % MostTurns));
                (foot, flag) = (place, flag.Around(turn, MarkSpacing));
                flags.Add(place.Around(turn, MarkSpacing));

                bool IsFree(int turn) => place.Around(turn, MarkSpacing) is var spot
                    && flags.TrueForAll(other => other.DistanceTo(spot) > 2 * MarkRadius);
            }
            else
            {
                var (row, column) = Math.DivRem(placeless++, MarksInARow);
                foot = new(MarkSpacing * (column + 1), MarkSpacing * (row + 1));
            }

            var material = violation.Route is { } number ? view.Tours[number - 1].Route.Material : null;
            yield return Html.Of($"""
                <g id="fault{at + 1}" transform="translate({foot.X} {foot.Y})" role="img"
                aria-label="Violation {at + 1}: {violation.Rule}&#10;{violation.Message}"
                data-on="{view.Tag(violation.Day?.Number, material)}"><g class="pin"><path d="M0 0L{flag.X} {flag.Y}"/>
                <circle cx="{flag.X}" cy="{flag.Y}" r="{MarkRadius}"/>
                <text x="{flag.X}" y="{flag.Y + 4}">{at + 1}</text></g></g>
                """);
        }
    }

    /// <summary>A fault of a whole route names its depot as the site, but belongs on the route.</summary>
    private Point? Locate(Violation violation)
    {
        var tour = violation.Route is { } number ? view.Tours[number - 1] : null;
        if (violation.Site is { } id && id != tour?.Route.Depot && view.Network.Find(id) is { } site)
        {
            return layout[site];
        }

        return tour is { Path.Count: > 0 } && LongestLeg(tour) is var (from, to) ? from.HalfwayTo(to) : null;
    }
}
