using MipToolkit.Problems.Checking;
using MipToolkit.Routing;

namespace MipToolkit.Files.Reports.Plans;

/// <summary>What the map says of the site or route under the pointer or in focus, a fact a line.</summary>
internal sealed class Details(PlanView view)
{
    private const int MostDaysListed = 14, MostStopsListed = 30;

    private readonly ILookup<Site, Pickup> _pickups = view.Pickups.ToLookup(pickup => pickup.Site);
    private readonly ILookup<int?, Usage> _usages = (view.Check?.Usages ?? []).ToLookup(usage => usage.Place.Route);

    public string Of(Site site)
    {
        var own = view.Tours.Where(tour => tour.Route.Depot == site.Id).ToArray();
        var distance = Figures.Short(own.Sum(tour => tour.Distance));
        var listed = view.Plan?.Depots.FirstOrDefault(depot => depot.Site == site.Id);
        var role = view.Depots.Contains(site) ? "Depot" : view.Candidates.Contains(site) ? "Candidate depot" : "Site";
        return Lines(
        [
            $"{role} {site.Id}",
            listed?.Size is { } size ? $"Size: {size}" : null,
            listed?.Vehicle is { } vehicle ? $"Vehicle: {vehicle}" : null,
            own.Length == 0 ? null : $"{Figures.Count(own.Length, "route")}, distance {distance}",
            .. _pickups[site].Select(Of),
        ]);
    }

    public string Of(Tour tour) => Lines(
    [
        $"Route {Figures.Exact(tour.Number)} on day {tour.Route.Day} from {tour.Route.Depot}",
        tour.Route.Material is { } material ? $"Material: {material}" : null,
        tour.Route.Vehicle is { } vehicle ? $"Vehicle: {vehicle}" : null,
        $"Distance: {Figures.Short(tour.Distance)}",
        .. _usages[tour.Number].Where(LoadTables.IsShown)
            .Select(usage => $"{LoadTables.Name(usage.Rule, view)}: {LoadTables.Amount(usage)}"),
        tour.Route.Stops.Count > MostStopsListed ? Figures.Count(tour.Route.Stops.Count, "stop") : tour.Stops,
    ]);

    private static string Lines(IEnumerable<string?> lines) => string.Join('\n', lines.OfType<string>());

    private string Of(Pickup pickup)
    {
        var name = view.HasCubes ? $"{pickup.Id} ({pickup.Material})" : pickup.Material ?? "Amount";
        var tours = view.Visits[pickup].ToArray();
        var days = tours.Length > MostDaysListed
            ? Figures.Count(tours.Length, "visit")
            : $"day{(tours.Length == 1 ? "" : "s")} {string.Join(", ", tours.Select(tour => tour.Route.Day))}";
        var visits = tours.Length > 0 ? $", {days} from {string.Join(", ", tours.Select(tour => tour.Route.Depot).Distinct())}"
            : view.Plan is null ? ""
            : ", not visited";
        return $"{name}: {Figures.Short(pickup.Amount)}{visits}";
    }
}
