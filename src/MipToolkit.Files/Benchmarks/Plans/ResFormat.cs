using MipToolkit.Files.Text;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;
using static System.FormattableString;

namespace MipToolkit.Files.Benchmarks.Plans;

/// <summary>
/// Cordeau's solutions: the cost, then a line for each route. One column holds the day or, where there are several
/// depots, the depot. Customers and depots are numbered from 1.
/// </summary>
internal sealed class ResFormat : WritablePlanFormat
{
    private const int RoutesToRecognise = 5;

    public override string Name => ".res";

    protected override string Needs => "one depot or one day";

    /// <summary>Many files begin with a lone number, so it also takes a route from the depot, or the extension.</summary>
    protected override bool Recognises(TextFile file) => BenchmarkParts.Shape(file, 2) switch
    {
        [1] => true,
        [1, > 2] => IsNamedBy(file.Path) || TextLine.Of(file).Skip(1).Take(RoutesToRecognise).Any(IsRoundTrip),
        _ => false,
    };

    protected override bool Holds(ProdhonInstance instance) => instance is { Depots: [_] } or { Workload.Days: [_] };

    protected override Plan ReadRoutes(TextFile file, ProdhonInstance instance)
    {
        TextLine[] lines = [.. TextLine.Of(file)];
        var claim = TakeClaim(lines[0]);
        if (lines.Length == 1 && instance.Workload.Demands.Count > 0)
        {
            throw lines[0].Error(null, $"the file ends after the cost");
        }

        var vehicles = lines[1..].Select(line => ReadRoute(line, instance));
        Route[] routes = [.. vehicles.Where(route => route.Stops.Count > 0)];
        return new([.. routes, .. OmittedDummyRoutes(routes, instance)]) { Claim = claim };
    }

    protected override IEnumerable<string> WriteLines(Route[] routes, double cost, ProdhonInstance instance)
    {
        var workload = instance.Workload;
        var depots = instance.Depots.Select(depot => depot.Site.Id).ToList();
        var customers = workload.Demands.Index().ToDictionary(entry => entry.Item.Site.Id);
        var loads = new RouteLoads(workload, routes);
        return routes
            .GroupBy(route => depots.Count == 1 ? route.Day.Number : depots.IndexOf(route.Depot) + 1)
            .OrderBy(group => group.Key)
            .SelectMany(group => group.Select((route, index) => Invariant($"{group.Key} {index + 1} {Line(route)}")))
            .Prepend(Invariant($"{cost:F2}"));

        string Line(Route route)
        {
            Demand[] demands = [.. route.Stops.Select(stop => customers[stop].Item)];
            var depot = workload.Network.Find(route.Depot)!;
            Site[] path = [depot, .. demands.Select(demand => demand.Site), depot];
            var duration = path.Zip(path[1..], workload.Network.Distance).Sum() + demands.Sum(one => one.ServiceTime);
            var stops = string.Join(' ', route.Stops.Select(stop => customers[stop].Index + 1));
            return Invariant($"{duration:F2} {loads.Of(route):0.##} 0 {stops} 0");
        }
    }

    private static bool IsRoundTrip(TextLine line) =>
        line.Words.ToArray() is [_, _, _, _, var start, .., var end] && start == end;

    private static Route ReadRoute(TextLine line, ProdhonInstance instance)
    {
        var (depots, demands) = (instance.Depots, instance.Workload.Demands);
        var period = line.TakeInteger(depots.Count == 1 ? "day" : "depot", least: 0);
        var (day, depot) = depots.Count == 1 ? (period, 1) : (1, period);
        line.TakeInteger("vehicle", least: 0);
        line.TakeNumber("duration");
        line.TakeNumber("load");

        // Some published files give the depot's id, which follows those of the customers, in place of 0.
        var path = line.TakeIntegers("stops", line.Left, least: 0);
        var depotId = demands.Count + depot;
        if (path is not [var start, .. var stops, var end] || start != end || (end != 0 && end != depotId))
        {
            throw line.Error("stops", $"must begin and end with 0 for the depot");
        }

        return new(
            new(day),
            depots.ElementAtOrDefault(depot - 1)?.Site.Id ?? Unknown(depot),
            [.. stops.Select(number => demands.ElementAtOrDefault(number - 1)?.Site.Id ?? Unknown(number))]);
    }

    /// <summary>
    /// A full load at the depot, on fixed days, is the format's way to take a vehicle out of service. Published plans
    /// leave out its route of length 0, but the vehicle must still count.
    /// </summary>
    private static IEnumerable<Route> OmittedDummyRoutes(Route[] routes, ProdhonInstance instance)
    {
        var visited = routes.SelectMany(route => route.Stops).ToHashSet();
        var (network, depot) = (instance.Workload.Network, instance.Depots[0].Site);
        return
            from demand in instance.Workload.Demands
            where instance.Depots.Count == 1 && !visited.Contains(demand.Site.Id)
                && demand.ScheduleSet.Schedules.Count == 1
                && network.Distance(depot, demand.Site) + network.Distance(demand.Site, depot) == 0
            from visit in demand.ScheduleSet.Schedules[0].Split(demand.Amount)
            where visit.Load == instance.Vehicle.Capacity
            select new Route(visit.Day, depot.Id, [demand.Site.Id]);
    }
}
