using MipToolkit.Problems.Checking;
using MipToolkit.Routing;

namespace MipToolkit.Problems.Cubes;

/// <summary>Judges a plan for the cubes problem by playing it day by day. It shares no logic with the models.</summary>
internal sealed class CubesChecker(CubesInstance instance, Plan plan)
{
    private readonly Findings _findings = new();
    private readonly Dictionary<string, Cube> _cubes = instance.Cubes.ToDictionary(cube => cube.Id);
    private readonly Dictionary<string, Day> _emptied = [];
    private double _distance;
    private double _service;

    public CheckResult Check()
    {
        foreach (var listed in plan.Depots)
        {
            CheckDepot(listed.Site, new(Site: listed.Site), "The plan");
        }

        var trips = plan.Routes.Select((route, position) => new Trip(position + 1, route)).ToList();
        trips.ForEach(Price);
        var swaps = CheckDays(plan.GlassSwaps, "glass swap");
        var paperTrips = CheckDays(plan.PaperTrips, "paper trip");
        Play(trips.ToLookup(trip => trip.Day), swaps, paperTrips);

        var costs = new Dictionary<string, double>
        {
            [CheckResult.Travel] = _distance,
            ["service"] = _service,
            ["glassSwaps"] = plan.GlassSwaps.Count * instance.TreatmentCost.Glass / 2,
            ["paperTrips"] = plan.PaperTrips.Count * instance.TreatmentCost.Paper,
        };
        return _findings.Conclude(plan, costs, _distance);
    }

    private void CheckDepot(string id, Place place, string subject)
    {
        if (id != instance.Depot.Id)
        {
            _findings.AddUnpriced(Rule.UnknownDepot, place, $"{subject} uses \"{id}\", which is not the depot.");
        }
    }

    private void CheckDay(Place place, string subject)
    {
        if (place.Day!.Value.Number < 1 || place.Day.Value.Number > instance.Days)
        {
            _findings.Add(Rule.DayOutsideHorizon, place, $"{subject} is outside the horizon of 1 to {instance.Days}.");
        }
    }

    private HashSet<Day> CheckDays(IEnumerable<Day> days, string kind)
    {
        var seen = new HashSet<Day>();
        foreach (var day in days)
        {
            CheckDay(new(day), $"The {kind} on day {day}");
            if (!seen.Add(day))
            {
                _findings.Add(Rule.RepeatedTreatment, new(day), $"Day {day} has more than one {kind}.");
            }
        }

        return seen;
    }

    private void Price(Trip trip)
    {
        CheckDepot(trip.Route.Depot, trip.Place, trip.ToString());
        CheckDay(trip.Place, trip.ToString());
        if (trip.Route.Stops.Count == 0)
        {
            _findings.Add(Rule.EmptyRoute, trip.Place, $"{trip} has no stops.");
        }

        Cube? last = null;
        var seen = new HashSet<string>();
        foreach (var id in trip.Route.Stops)
        {
            if (!_cubes.TryGetValue(id, out var cube))
            {
                _findings.AddUnpriced(Rule.UnknownCube, trip.At(id), $"{trip} stops at \"{id}\", which is no cube.");
                continue;
            }

            if (!seen.Add(id))
            {
                _findings.Add(Rule.RepeatedVisit, trip.At(cube.Site.Id), $"{trip} empties cube \"{id}\" again.");
            }

            _distance += instance.Network.Distance(last?.Site ?? instance.Depot, cube.Site);
            _service += last?.Site != cube.Site ? instance.ServiceCost.OtherSite
                : last.Material == cube.Material ? instance.ServiceCost.SameMaterial
                : instance.ServiceCost.SameSite;
            last = cube;
        }

        _distance += last is null ? 0 : instance.Network.Distance(last.Site, instance.Depot);
    }

    private void Play(ILookup<Day, Trip> trips, HashSet<Day> swaps, HashSet<Day> paperTrips)
    {
        var (glass, paper) = (0.0, 0.0);
        var overflowing = new HashSet<string>();
        foreach (var day in Enumerable.Range(1, instance.Days).Select(number => new Day(number)))
        {
            glass = swaps.Contains(day) ? 0 : glass;
            paper = paperTrips.Contains(day) ? 0 : paper;
            var subject = $"On day {day}, the vehicle drives {Trip.List([.. trips[day]])}";
            _findings.CheckLimit(Rule.MaxTrips, new(day), $"{subject}: that is", trips[day].Count(), 1);
            foreach (var trip in trips[day])
            {
                var (newGlass, newPaper) = (Collect(trip, CubeMaterial.Glass), Collect(trip, CubeMaterial.Paper));
                (glass, paper) = (glass + newGlass, paper + newPaper);
                overflowing.ExceptWith(trip.Route.Stops);

                // Only a route that adds to an excess is blamed for it.
                CheckLoad(Rule.GlassCapacity, trip, "brings the glass since the last swap to", newGlass > 0 ? glass : 0, 1);
                CheckLoad(Rule.PaperCapacity, trip, "brings the paper since the last trip to", newPaper > 0 ? paper : 0, 2);
                CheckLoad(Rule.VehicleCapacity, trip, "carries a paper load of", newPaper, 1);
            }

            foreach (var cube in instance.Cubes)
            {
                var fill = MorningFill(cube, day.Number + 1);
                if (fill > cube.Capacity + Findings.Tolerance && overflowing.Add(cube.Id))
                {
                    var place = new Place(day, Site: cube.Site.Id);
                    _findings.CheckLimit(Rule.Overflow, place, $"After day {day}, cube \"{cube}\" holds", fill, cube.Capacity);
                }
            }
        }
    }

    private void CheckLoad(string rule, Trip trip, string verb, double load, int containers) =>
        _findings.CheckLimit(rule, trip.Place, $"{trip} {verb}", load, containers * instance.ContainerCapacity);

    private double Collect(Trip trip, CubeMaterial material)
    {
        var load = 0.0;
        foreach (var cube in trip.Route.Stops.Select(_cubes.GetValueOrDefault).Where(cube => cube?.Material == material))
        {
            load += MorningFill(cube!, trip.Day.Number);
            _emptied[cube!.Id] = trip.Day;
        }

        return load;
    }

    private double MorningFill(Cube cube, int day) => _emptied.TryGetValue(cube.Id, out var last)
        ? (day - last.Number) * cube.DailyDeposit
        : cube.Fill + ((day - 1) * cube.DailyDeposit);
}
