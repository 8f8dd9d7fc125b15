using MipToolkit.Routing;

namespace MipToolkit.Problems.Cubes.Exact;

/// <summary>
/// The days on which each cube is emptied, with a tour for each day, as a plan that can be changed and changed back. It
/// may break limits, and measures by how much.
/// </summary>
internal sealed class Timetable
{
    private readonly ServiceCost _service;
    private readonly Stations _stations;
    private readonly Container[] _containers;
    private readonly Dictionary<CubeClock, (int Site, List<int> Days)> _cubes;
    private readonly List<int>[] _tours;
    private readonly double[][] _loads;
    private readonly Dictionary<(int Site, int Day), (int Glass, int Paper)> _stops = [];
    private readonly List<(CubeClock Cube, int Day)> _toggled = [];
    private readonly Dictionary<int, int[]> _keptTours = [];
    private (double Now, double Kept) _routeCost;
    private int _daysLate;

    public Timetable(CubesInstance instance, Stations stations, Container[] containers)
    {
        (_service, _stations, _containers) = (instance.ServiceCost, stations, containers);
        _cubes = stations.WithCubes.SelectMany(stations.At, (site, cube) => (cube, (site, new List<int> { 0, cube.End })))
            .ToDictionary();
        _tours = [.. Enumerable.Range(0, instance.Days + 1).Select(_ => new List<int> { Stations.Depot, Stations.Depot })];
        _loads = Array.ConvertAll(containers, _ => new double[instance.Days + 2]);
        foreach (var cube in _cubes.Keys)
        {
            Count(cube, 0, cube.End, 1);
        }
    }

    public int SiteOf(CubeClock cube) => _cubes[cube].Site;

    /// <summary>The cube's emptyings in order, between day 0 and the end.</summary>
    public IReadOnlyList<int> DaysOf(CubeClock cube) => _cubes[cube].Days;

    public bool Empties(CubeClock cube, int day) => _cubes[cube].Days.BinarySearch(day) >= 0;

    /// <summary>Adds the emptying, or takes it away if it is there.</summary>
    public void Toggle(CubeClock cube, int day)
    {
        _toggled.Add((cube, day));
        var (site, tour) = (SiteOf(cube), _tours[day]);
        var before = _stops.GetValueOrDefault((site, day));
        var after = Flip(cube, day);
        _routeCost.Now += Service(after) - Service(before);
        if (before == default || after == default)
        {
            _keptTours.TryAdd(day, [.. tour]);
            var (place, detour) = after == default ? _stations.PlaceOf(site, tour) : _stations.BestPlace(site, tour);
            _routeCost.Now += after == default ? -detour : detour;
            if (!tour.Remove(site))
            {
                tour.Insert(place, site);
            }
        }
    }

    public void Keep()
    {
        _routeCost.Kept = _routeCost.Now;
        _toggled.Clear();
        _keptTours.Clear();
    }

    public void Undo()
    {
        _toggled.ForEach(change => Flip(change.Cube, change.Day));
        foreach (var (day, tour) in _keptTours)
        {
            _tours[day] = [.. tour];
        }

        _routeCost.Now = _routeCost.Kept;
        Keep();
    }

    /// <summary>The cost with each treatment as late as it can be, and the breach of limits, which is 0 for a plan.</summary>
    public (double Cost, double Breach) Measure(List<(Container, int)>? treatments = null)
    {
        var (cost, breach) = (_routeCost.Now, (double)_daysLate);
        foreach (var container in _containers)
        {
            var (loads, held) = (_loads[(int)container.Material], 0.0);
            for (var day = 1; day < _tours.Length; day++)
            {
                breach += Container.Fits(loads[day], container.PerRoute) ? 0 : loads[day] / container.PerRoute;
                held += loads[day];
                if (!Container.Fits(held, container.PerTreatment))
                {
                    (cost, held) = (cost + container.Cost, loads[day]);
                    treatments?.Add((container, day));
                }
            }
        }

        return (cost, breach);
    }

    public Plan ToPlan()
    {
        var treatments = new List<(Container, int)>();
        Measure(treatments);
        var routes = _tours.Index().Where(day => day.Item.Count > 2)
            .Select(day => _stations.RouteOf(day.Index, day.Item[1..^1], cube => Empties(cube, day.Index)));
        return Container.PlanOf([.. routes], treatments);
    }

    private (int Glass, int Paper) Flip(CubeClock cube, int day)
    {
        var (site, days) = _cubes[cube];
        var at = days.BinarySearch(day);
        var (sign, last, next) = at < 0 ? (1, days[~at - 1], days[~at]) : (-1, days[at - 1], days[at + 1]);
        Count(cube, last, next, -sign);
        Count(cube, last, day, sign);
        Count(cube, day, next, sign);
        if (!days.Remove(day))
        {
            days.Insert(~at, day);
        }

        var (glass, paper) = _stops.GetValueOrDefault((site, day));
        return _stops[(site, day)] = cube.Cube.Material == CubeMaterial.Glass ? (glass + sign, paper) : (glass, paper + sign);
    }

    private void Count(CubeClock cube, int last, int next, int sign)
    {
        _loads[(int)cube.Cube.Material][next] += sign * cube.Load(last, next);
        _daysLate += sign * Math.Max(0, next - cube.Deadline(last));
    }

    /// <summary>The cost of one pass, a material at a time. It only guides the search, as the checker prices plans.</summary>
    private double Service((int Glass, int Paper) cubes) => cubes == default ? 0
        : _service.OtherSite + ((cubes.Glass + cubes.Paper - 1) * _service.SameMaterial)
            + (cubes is ( > 0, > 0) ? _service.SameSite - _service.SameMaterial : 0);
}
