using MipToolkit.Files.Json;
using MipToolkit.Problems;
using MipToolkit.Problems.Cubes;
using MipToolkit.Routing;

namespace MipToolkit.Files;

/// <summary>Writes a plan as a map in GeoJSON (RFC 7946): a line for each route, and above those a point for each site.</summary>
internal sealed class PlanGeoJson
{
    private readonly Plan _plan;
    private readonly Instance _instance;
    private readonly string _path;
    private readonly Dictionary<string, Site>? _sitesOfCubes;
    private readonly ILookup<Site, Demand>? _demands;
    private readonly RouteLoads? _loads;
    private readonly ILookup<Site, Route> _visits;

    private PlanGeoJson(Plan plan, Instance instance, string path)
    {
        (_plan, _instance, _path) = (plan, instance, path);
        _sitesOfCubes = (instance as CubesInstance)?.Cubes.ToDictionary(cube => cube.Id, cube => cube.Site);
        if (instance is PeriodicInstance { Workload: var workload })
        {
            _demands = workload.Demands.ToLookup(demand => demand.Site);
            _loads = new(workload, plan.Routes);
        }

        _visits = plan.Routes.SelectMany(route => route.Stops, (route, stop) => (Site: SiteOfStop(stop), Route: route))
            .ToLookup(visit => visit.Site, visit => visit.Route);
    }

    public static bool IsFor(string path) => path.EndsWith(".geojson", StringComparison.OrdinalIgnoreCase);

    /// <summary>Refuses a GeoJSON path for an instance that has no place on the globe.</summary>
    public static void RequireFit(Instance instance, string path)
    {
        if (IsFor(path) && instance.Roads.Sites.FirstOrDefault(site => site.Geographic is null) is { } site)
        {
            throw new InputException(
                path, $"GeoJSON needs lat and lon for every site, but \"{site.Id}\" has none; add them, or name a .json file");
        }
    }

    public static string Write(Plan plan, Instance? instance, string path)
    {
        RequireFit(instance ?? throw new InputException(path, "a map of a plan needs its instance"), path);
        return new PlanGeoJson(plan, instance, path).Collection().ToString();
    }

    private static JsonOutput Feature(JsonOutput geometry, JsonOutput properties) =>
        new() { { "type", "Feature" }, { "geometry", geometry }, { "properties", properties } };

    private JsonOutput Collection()
    {
        var candidates = Conventions.Of(_instance).DepotIds.ToHashSet();
        var open = _plan.Depots.Concat(_plan.Routes.Select(route => new OpenDepot(route.Depot)))
            .DistinctBy(depot => depot.Site)
            .ToDictionary(depot => SiteOf(depot.Site));
        var points = _instance.Roads.Sites
            .Select(site => Point(site, open.GetValueOrDefault(site), candidates.Contains(site.Id)));
        var check = _instance.Check(_plan);
        return new()
        {
            { "type", "FeatureCollection" },
            { "name", _instance.Name },
            { "feasible", check.IsFeasible },
            { "objective", check.Objective },
            PlanJsonWriter.WriteTreatments(_plan),
            { "features", _plan.Routes.Select(Line).Concat(points) },
        };
    }

    private JsonOutput Point(Site site, OpenDepot? depot, bool isCandidate) => Feature(GeoJsonShapes.Point(site), new()
    {
        { "kind", depot is null ? "site" : "depot" },
        { "site", site.Id },
        { "candidate", isCandidate },
        { "size", depot?.Size, null },
        { "vehicle", depot?.Vehicle, null },
        { "amount", _demands?[site].Sum(demand => demand.Amount), null },
        { "days", _visits[site].Select(route => route.Day.Number).Distinct().Order() },
        { "servedFrom", _visits[site].Select(route => route.Depot).Distinct() },
    });

    private JsonOutput Line(Route route, int index)
    {
        var depot = SiteOf(route.Depot);
        Site[] path = [depot, .. route.Stops.Select(SiteOfStop), depot];
        return Feature(GeoJsonShapes.Line(path), new()
        {
            { "kind", "route" },
            { "route", index + 1 },
            PlanJsonWriter.Write(route),
            { "distance", route.Stops.Count == 0 ? 0 : path.Zip(path[1..], _instance.Roads.Distance).Sum() },
            { "load", _loads?.Of(route), null },
        });
    }

    private Site SiteOfStop(string stop) =>
        _sitesOfCubes is null ? SiteOf(stop) : _sitesOfCubes.GetValueOrDefault(stop) ?? throw Unknown(stop, "cubes");

    private Site SiteOf(string id) => _instance.Roads.Find(id) ?? throw Unknown(id, "sites");

    private InputException Unknown(string id, string kind) =>
        new(_path, $"a map cannot show this plan: \"{id}\" is not one of the {kind}");
}
