using MipToolkit.Problems.Checking;
using MipToolkit.Routing;

namespace MipToolkit.Files.Reports.Plans;

/// <summary>The routes and the depots, with what the checker measured against their limits.</summary>
internal sealed class LoadTables(PlanView view)
{
    private readonly Usage[] _usages = [.. view.Check?.Usages.Where(IsShown) ?? []];

    /// <summary>For cubes, a container is measured only when a route adds to it, and a cube only if it overflows.</summary>
    public static bool IsShown(Usage usage) => usage.Rule switch
    {
        Rule.GlassCapacity or Rule.PaperCapacity => usage.Value > 0,
        Rule.VehicleCapacity or Rule.DepotCapacity => true,
        Rule.Overflow => false,
        Rule.MaxTrips => usage is { Limit: not null, Place.Site: not null },
        _ => usage.Limit is not null,
    };

    public static string Name(string rule, PlanView view) => rule switch
    {
        Rule.GlassCapacity => "Glass since the last swap",
        Rule.PaperCapacity => "Paper since the last trip",
        Rule.VehicleCapacity when view.HasCubes => "Paper on the route",
        Rule.VehicleCapacity or Rule.DepotCapacity => "Load",
        Rule.RouteDuration or Rule.DayDuration => "Duration",
        Rule.MaxVehicles or Rule.MaxTrips => "Routes",
        Rule.VehicleCount => "Vehicles",
        _ => rule,
    };

    public static string Amount(Usage usage) => usage.Limit is null ? $"{Figures.Short(usage.Value)}"
        : usage.IsExceeded ? $"{Figures.Exact(usage.Value)} of {Figures.Exact(usage.Limit)}, too much"
        : $"{Figures.Short(usage.Value)} of {Figures.Short(usage.Limit)}";

    public Html Routes()
    {
        var usages = _usages.Where(usage => usage.Place.Route is not null).ToLookup(usage => usage.Place.Route);
        string[] rules = [.. usages.SelectMany(own => own).Select(usage => usage.Rule).Distinct()];
        (string Heading, Func<Route, string?> Cell)[] all =
            [("Depot", route => route.Depot), ("Material", route => route.Material), ("Vehicle", route => route.Vehicle)];
        var labels = Array.FindAll(all, column => view.Tours.Any(tour => column.Cell(tour.Route) is not null));
        var rows = view.Tours.OrderBy(tour => tour.Day).Select(tour => Html.Of($"""
            <tr data-on="{view.Tags(tour)}"><th scope="row">{Link(tour)}</th>{Blocks.FigureCell(Figures.Exact(tour.Day))}
            {labels.Select(column => Blocks.WordCell(column.Cell(tour.Route)))}{Blocks.FigureCell(Figures.Short(tour.Distance))}
            {Gauges(rules, usages[tour.Number])}<td class="stops">{tour.Stops}</td></tr>
            """));
        var isPartial = !view.HasCubes && view.Violations.Any(found => found.Rule is Rule.Schedule or Rule.DayOutsideHorizon);
        return view.Tours.Count == 0 ? Html.Empty : Html.Join(
            MapFigure.FilterNotice,
            Blocks.Grid(
                [
                    Blocks.Heading("Route"), Blocks.FigureHeading("Day"),
                    .. labels.Select(column => Blocks.Heading(column.Heading)),
                    Blocks.FigureHeading("Distance"), .. Headings(rules), Blocks.Heading("Stops"),
                ],
                rows),
            Blocks.Note(isPartial ? "Loads leave out the demands whose visits follow no schedule." : null));
    }

    public Html Depots()
    {
        var tours = view.Tours.ToLookup(tour => tour.Route.Depot);
        var open = Blocks.Table(
            [
                ("Depot", depot => depot.Site),
                ("Size", depot => depot.Size),
                ("Vehicle", depot => depot.Vehicle),
                ("Sites served", depot => Figures.Exact(Served(tours[depot.Site]))),
                ("Routes", depot => Figures.Exact(tours[depot.Site].Count())),
                ("Distance", depot => Figures.Short(tours[depot.Site].Sum(tour => tour.Distance))),
            ],
            (view.Plan?.Depots ?? []).UnionBy(tours.Select(own => new OpenDepot(own.Key)), depot => depot.Site).ToArray());
        return Html.Join(open, DepotLimits());

        static int Served(IEnumerable<Tour> own) =>
            own.SelectMany(tour => tour.Pickups).DistinctBy(pickup => pickup.Site).Count();
    }

    private static Html Link(Tour tour) => tour.Path.Count == 0
        ? Html.Of($"{tour.Number}")
        : Html.Of($"""<a href="#route{tour.Number}" aria-label="Route {tour.Number} on the map">{tour.Number}</a>""");

    private static IEnumerable<Html> Gauges(string[] rules, IEnumerable<Usage> usages) =>
        rules.Select(rule => usages.Where(usage => usage.Rule == rule).Select(Gauge).FirstOrDefault(Blocks.Cell(null)));

    private static Html Gauge(Usage usage)
    {
        var bar = usage.Limit is { } limit ? Blocks.Bar(usage.Value / limit) : Html.Empty;
        return Html.Of($"""<td class="gauge{(usage.IsExceeded ? " over" : "")}">{bar}{Amount(usage)}</td>""");
    }

    private IEnumerable<Html> Headings(string[] rules) => rules.Select(rule => Blocks.Heading(Name(rule, view)));

    private Html DepotLimits()
    {
        var places = _usages.Where(usage => usage.Place.Route is null).GroupBy(usage => usage.Place).ToArray();
        string[] rules = [.. places.SelectMany(place => place).Select(usage => usage.Rule).Distinct()];
        var rows = places.OrderBy(place => place.Key.Day?.Number).Select(place => Html.Of($"""
            <tr data-on="{view.Tag(place.Key.Day?.Number, place.Key.Part)}">
            <th scope="row">{place.Key.Site ?? "All together"}{(place.Key.Part is { } part ? $", {part}" : "")}</th>
            {Blocks.Cell(place.Key.Day?.ToString() ?? "All")}{Gauges(rules, place)}</tr>
            """));
        return places.Length == 0 ? Html.Empty : Html.Join(
            MapFigure.FilterNotice, Blocks.Grid([Blocks.Heading("Depot"), Blocks.Heading("Day"), .. Headings(rules)], rows));
    }
}
