using System.Globalization;

namespace MipToolkit.Files.Reports.Plans;

/// <summary>The map with its controls and legend. Without scripts it shows everything and no controls.</summary>
internal static class MapFigure
{
    public const string Depot = "M-8-8h16v16h-16z";
    public const string Candidate = "M0-7l7 7l-7 7l-7-7z";
    public const string Site = "M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0";

    private const int MostSitesNamed = 60, ManySites = 150;

    /// <summary>The script says here what the filters leave, beside each thing that they apply to.</summary>
    public static Html FilterNotice { get; } = Html.Of($"""<p class="showing" hidden></p>""");

    public static Html Of(PlanView view)
    {
        var (layout, palette) = (new MapLayout(view.Network, view.Depots), new Palette(view));
        var isNamed = view.Network.Sites.Count <= MostSitesNamed;
        return Html.Of($"""
            {Controls(view, isNamed)}{FilterNotice}
            <figure id="atlas"><div id="frame">
            <svg id="map" class="{(isNamed ? "" : "no-names")}{(view.Network.Sites.Count > ManySites ? " dense" : "")}"
            viewBox="0 0 {MapLayout.Width} {layout.Height}" tabindex="0" role="group" aria-label="Map" aria-describedby="keys"
            data-extent="{layout.Extent?.Length.ToString(CultureInfo.InvariantCulture)}" data-unit="{layout.Extent?.Unit}">
            {new MapDrawing(view, layout, palette).ToHtml()}</svg>
            <div id="scale" hidden></div><div id="details" hidden></div></div>
            <figcaption class="legend">{Legend(view, palette)}</figcaption></figure>
            {Blocks.Note(layout.Caveat)}
            <p id="keys" class="note" hidden>Drag to move; Ctrl and the wheel zoom.
            Keys: the arrows step through the map's items, Shift and an arrow move it, + and − zoom, 0 shows all.</p>
            """);
    }

    private static Html Controls(PlanView view, bool isNamed)
    {
        var days = Enumerable.Range(1, view.Days).Union(view.Tours.Select(tour => tour.Day)).Order();
        var hasRoutes = view.Tours.Count > 0;
        return Html.Of($"""
            <div id="controls" hidden>
            {Filter("day", "Day", hasRoutes ? [.. days.Select(day => Option(day, Figures.Exact(day)))] : [])}
            {Filter("material", "Material", hasRoutes ? [.. view.Materials.Select((name, at) => Option(at, name))] : [])}
            <label>Find <select id="find"><option value="">a site</option></select></label>
            {(hasRoutes ? [Layer("routes", "Routes", true), Layer("areas", "Service areas", true)] : Array.Empty<Html>())}
            {Layer("names", "Names", isNamed)}
            <span><button id="zoom-in" aria-label="Zoom in">+</button><button id="zoom-out" aria-label="Zoom out">−</button>
            <button id="zoom-all">Whole map</button></span></div>
            """);
    }

    private static Html Option(int value, string? text) => Html.Of($"""<option value="{value}">{text}</option>""");

    private static Html Filter(string id, string label, Html[] options) => options.Length < 2 ? Html.Empty
        : Html.Of($"""<label>{label} <select id="{id}"><option value="">All</option>{options}</select></label>""");

    private static Html Layer(string name, string label, bool isOn) =>
        Html.Of($"""<label><input type="checkbox" data-layer="{name}"{(isOn ? " checked" : "")}>{label}</label>""");

    private static IEnumerable<Html> Legend(PlanView view, Palette palette)
    {
        (bool IsUsed, string Kind, string Shape, string Meaning)[] signs =
        [
            (view.Depots.Count > 0, "depot", Depot, "Depot"),
            (view.Candidates.Except(view.Depots).Any(), "candidate", Candidate, "Candidate depot"),
            (view.Network.Sites.Any(site => !view.Candidates.Contains(site)), "site", Site, "Site"),
            (view.Plan is not null, "site off", Site, "Hollow: not visited"),
        ];
        return signs.Where(sign => sign.IsUsed)
            .Select(sign => Html.Of($"""
                <span><svg class="{sign.Kind} c7" viewBox="-9 -9 18 18" aria-hidden="true">
                <path d="{sign.Shape}"/></svg>{sign.Meaning}</span>
                """))
            .Concat(palette.Keys.Select(key => Html.Of($"""
                <span><svg class="{key.Classes}" viewBox="0 0 32 14" aria-hidden="true">
                <path class="line" d="M0 7H32"/></svg>{key.Meaning}</span>
                """)))
            .Append(view.Violations.Count == 0 ? Html.Empty : Html.Of($"""<span><b class="flag">1</b>Violation</span>"""));
    }
}
