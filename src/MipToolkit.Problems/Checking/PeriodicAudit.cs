using MipToolkit.Routing;

namespace MipToolkit.Problems.Checking;

/// <summary>
/// Checks the rules that all periodic problems share, and works out the open depots, distances and loads that a
/// problem's own rules need.
/// </summary>
internal sealed class PeriodicAudit
{
    private readonly Workload _workload;
    private readonly Findings _findings;
    private readonly HashSet<Site> _candidates;
    private readonly Dictionary<string, Material> _materials;
    private readonly Dictionary<(Site, Material?), Demand> _demands;
    private readonly HashSet<Site> _open = [];
    private readonly HashSet<Site> _selfServing;
    private readonly VisitLog _visits;
    private readonly List<Trip> _trips = [];

    /// <summary>Reads the plan and reports what is wrong with it.</summary>
    /// <param name="workload">What must be collected.</param>
    /// <param name="candidates">The sites that may be depots.</param>
    /// <param name="materials">The materials; none where the problem has none.</param>
    /// <param name="plan">The plan.</param>
    /// <param name="findings">Receives the violations.</param>
    /// <param name="depotsServeThemselves">Whether an open depot keeps its own amount, and so is never a stop.</param>
    public PeriodicAudit(
        Workload workload,
        IEnumerable<Site> candidates,
        IEnumerable<Material> materials,
        Plan plan,
        Findings findings,
        bool depotsServeThemselves = false)
    {
        _workload = workload;
        _findings = findings;
        _candidates = [.. candidates];
        _materials = materials.ToDictionary(material => material.Id);
        _demands = workload.Demands.ToDictionary(demand => (demand.Site, demand.Material));
        _selfServing = depotsServeThemselves ? _open : [];
        _visits = new(findings);

        foreach (var listed in plan.Depots)
        {
            Open(listed.Site, new(Site: listed.Site), "The plan");
        }

        // All depots must be open before any stop is judged.
        var trips = plan.Routes.Select((route, position) => Begin(position + 1, route)).ToList();
        trips.ForEach(Follow);
        AreLoadsKnown = _visits.AssignLoads(workload.Demands.Where(demand => !_selfServing.Contains(demand.Site)));
    }

    /// <summary>The routes that have stops, in the order of the plan.</summary>
    public IReadOnlyList<Trip> Trips => _trips;

    /// <summary>The trips that count against a depot's daily limits: those with a real depot and day.</summary>
    public IEnumerable<Trip> DepotTrips => _trips.Where(trip => trip.Depot is not null && IsInHorizon(trip.Day));

    public double Distance => _trips.Sum(trip => trip.Distance);

    /// <summary>Whether every demand follows a schedule. If not, the loads of the trips are lower bounds.</summary>
    public bool AreLoadsKnown { get; }

    public bool IsOpen(Site site) => _open.Contains(site);

    public void CheckVehicleCapacity(Trip trip, double? capacity) =>
        _findings.CheckLimit(Rule.VehicleCapacity, trip.Place, $"{trip} carries", trip.Load, capacity);

    public void CheckRouteDuration(Trip trip, double duration, double? limit) =>
        _findings.CheckLimit(Rule.RouteDuration, trip.Place, $"{trip} lasts", duration, limit);

    /// <summary>Limits the number and the load of trips that share a depot and a day.</summary>
    public void CheckDepotDay(List<Trip> trips, string subject, int? maxVehicles, double? capacity)
    {
        var place = trips[0].Place with { Route = null, Part = trips[0].Material?.Id };
        var load = trips.Sum(trip => trip.Load);
        _findings.CheckLimit(Rule.MaxVehicles, place, $"{subject}: that is", trips.Count, maxVehicles);
        _findings.CheckLimit(Rule.DepotCapacity, place, $"{subject}: a load of", load, capacity);
    }

    /// <summary>Requires all visits to a site, of all materials, to come from one depot.</summary>
    public void CheckSameDepot()
    {
        var visits = DepotTrips.SelectMany(trip => trip.Demands, (trip, demand) => (Trip: trip, demand.Site));
        foreach (var site in visits.GroupBy(visit => visit.Site.Id, visit => visit.Trip))
        {
            var first = site.First();
            foreach (var trip in site.DistinctBy(trip => trip.Depot).Skip(1))
            {
                _findings.Add(
                    Rule.SameDepot,
                    trip.At(site.Key),
                    $"{trip} visits \"{site.Key}\", which route {first.Number} serves from \"{first.Depot}\".");
            }
        }
    }

    private bool IsInHorizon(Day day) => day.Number >= 1 && day.Number <= _workload.Days.Count;

    private Site? Open(string id, Place place, string subject)
    {
        if (_workload.Network.Find(id) is { } site && _candidates.Contains(site))
        {
            _open.Add(site);
            return site;
        }

        _findings.AddUnpriced(Rule.UnknownDepot, place, $"{subject} uses \"{id}\", which is no candidate depot.");
        return null;
    }

    private Trip Begin(int number, Route route)
    {
        var trip = new Trip(number, route);
        trip.Depot = Open(route.Depot, trip.Place, trip.ToString());
        return trip;
    }

    private void Follow(Trip trip)
    {
        if (!IsInHorizon(trip.Day))
        {
            _findings.Add(
                Rule.DayOutsideHorizon, trip.Place, $"{trip} is outside the horizon of 1 to {_workload.Days.Count}.");
        }

        if (trip.Route.Stops.Count == 0)
        {
            _findings.Add(Rule.EmptyRoute, trip.Place, $"{trip} has no stops.");
            return;
        }

        _trips.Add(trip);
        trip.Material = FindMaterial(trip);
        var stops = trip.Route.Stops.Select(id => FindStop(trip, id)).OfType<Site>().ToList();
        List<Site> path = trip.Depot is { } depot ? [depot, .. stops, depot] : stops;
        trip.Distance = path.Zip(path.Skip(1), _workload.Network.Distance).Sum();
        stops.ForEach(site => Visit(trip, site));
    }

    private Material? FindMaterial(Trip trip)
    {
        var id = trip.Route.Material;
        if (_materials.Count == 0 || (id is null && _materials.Count == 1))
        {
            return _materials.Values.SingleOrDefault();
        }

        if (id is null)
        {
            _findings.Add(Rule.MissingMaterial, trip.Place, $"{trip} does not say which material it carries.");
            return null;
        }

        if (!_materials.TryGetValue(id, out var material))
        {
            _findings.Add(Rule.UnknownMaterial, trip.Place, $"{trip} carries \"{id}\", which is no material.");
        }

        return material;
    }

    private Site? FindStop(Trip trip, string id)
    {
        var site = _workload.Network.Find(id);
        if (site is null)
        {
            _findings.AddUnpriced(Rule.UnknownSite, trip.At(id), $"{trip} stops at \"{id}\", which is no site.");
        }

        return site;
    }

    private void Visit(Trip trip, Site site)
    {
        if (_selfServing.Contains(site))
        {
            _findings.Add(Rule.DepotAsStop, trip.At(site.Id), $"{trip} stops at \"{site}\", which is an open depot.");
        }
        else if (trip.Material is null && _materials.Count > 0)
        {
            _visits.Excuse(site);
        }
        else if (!_demands.TryGetValue((site, trip.Material), out var demand))
        {
            var material = trip.Material is null ? "" : $" for \"{trip.Material}\"";
            _findings.Add(
                Rule.NoDemand, trip.At(site.Id), $"{trip} stops at \"{site}\", which has no demand{material}.");
        }
        else if (IsInHorizon(trip.Day))
        {
            _visits.Record(demand, trip);
        }
        else
        {
            _visits.Excuse(demand);
        }
    }
}
