using MipToolkit.Routing;

namespace MipToolkit.Files.Reports.Plans;

/// <summary>A row for each demand or cube, which shows the days of its visits.</summary>
internal sealed class CalendarTable(PlanView view, Plan plan)
{
    private const int MostColumns = 31;

    private readonly Palette _palette = new(view);
    private readonly bool _isLong = view.Days > MostColumns;
    private readonly bool _hasMaterials = view.Materials.Count > 0;
    private readonly int[] _days = [.. Enumerable.Range(1, view.Days)];

    public Html ToHtml()
    {
        Html[] labels =
        [
            Blocks.Heading(view.HasCubes ? "Cube" : "Site"),
            _hasMaterials ? Blocks.Heading("Material") : Html.Empty,
            Blocks.FigureHeading("Amount"),
            Blocks.Heading(view.HasCubes ? "Site" : "Depot"),
        ];
        var days = _isLong
            ? [Html.Of($"""<th scope="col" class="wide">Days 1 to {view.Days}</th>""")]
            : _days.Select(day => Html.Of($"""<th scope="col" class="day">{(view.Days <= 10 ? "Day " : "")}{day}</th>"""));
        Html[] treatments = [Treatments("Glass swaps", plan.GlassSwaps), Treatments("Paper trips", plan.PaperTrips)];
        var table = Blocks.Grid([.. labels, .. days], [.. treatments, .. view.Pickups.Select(Row)]);
        var key = _isLong ? "Each stroke is a visit." : "Each visit shows the number of its route.";
        return Html.Of($"""
            {MapFigure.FilterNotice}<div id="calendar">{table}</div>{Blocks.Note($"{key} Amounts are for the whole horizon.")}
            """);
    }

    private Html Row(Pickup pickup)
    {
        var tours = view.Visits[pickup].ToArray();
        var source = view.HasCubes ? pickup.Site.Id
            : tours.Length > 0 ? string.Join(", ", tours.Select(tour => tour.Route.Depot).Distinct())
            : view.Depots.Contains(pickup.Site) ? "(is a depot)"
            : "(not visited)";
        var tags = tours.Select(tour => view.Tag(tour.Day, pickup.Material)).DefaultIfEmpty(view.Tag(null, pickup.Material));
        var visits = tours.ToLookup(tour => tour.Day, tour => Html.Of($"""<b class="{_palette.Of(tour)}">{tour.Number}</b>"""));
        return Html.Of($"""
            <tr data-on="{string.Join(' ', tags)}"><th scope="row">{pickup.Id}</th>
            {(_hasMaterials ? Blocks.Cell(pickup.Material) : Html.Empty)}{Blocks.FigureCell(Figures.Short(pickup.Amount))}
            {Blocks.Cell(source)}{Days(visits)}</tr>
            """);
    }

    private Html Treatments(string kind, IReadOnlyList<Day> days) => days.Count == 0 || !view.HasCubes ? Html.Empty : Html.Of($"""
        <tr><th scope="row" colspan="4">{kind}</th>{Days(days.ToLookup(day => day.Number, _ => Html.Of($"✓")))}</tr>
        """);

    private Html Days(ILookup<int, Html> visits)
    {
        if (!_isLong)
        {
            return Html.Join(_days.Select(day => Html.Of($"""<td class="day">{visits[day]}</td>""")));
        }

        var days = string.Join(", ", visits.Select(visit => new Day(visit.Key)));
        return Html.Of($"""
            <td><svg class="strip" viewBox="0 0 {view.Days} 1" preserveAspectRatio="none" role="img"><title>Days {days}</title>
            <path d="{visits.Select(visit => Html.Of($"M{visit.Key - 1} 0h.8v1h-.8z"))}"/></svg></td>
            """);
    }
}
