using MipToolkit.Routing;

namespace MipToolkit.Problems.Cubes.Exact;

/// <summary>
/// Quick plans, made day by day: a route goes out when a cube cannot wait, and takes along cubes that are due soon.
/// </summary>
internal sealed class StartingPlans
{
    private static readonly int[] DaysEarly = [0, 1, 2, 4, 8, 16];

    private readonly int _days;
    private readonly Stations _stations;
    private readonly Container[] _containers;
    private readonly Dictionary<CubeClock, int> _stationOf;

    public StartingPlans(CubesInstance instance)
    {
        var clocks = CubeClock.AllOf(instance);
        (_days, _stations, _containers) = (instance.Days, new(instance, clocks), Container.BothOf(instance, clocks));
        _stationOf = _stations.WithCubes.SelectMany(_stations.At, (site, clock) => (clock, site)).ToDictionary();
    }

    /// <summary>Tries several degrees of haste. The ledger drops the plans that fail.</summary>
    public void Offer(SolveContext context)
    {
        var settings =
            from anywhere in DaysEarly
            from onTheWay in DaysEarly.Where(days => days >= anywhere)
            from share in (double[])[1, 0.7]
            select new Haste(anywhere, onTheWay, share);
        foreach (var haste in settings)
        {
            if (Build(haste, context.Cancellation) is { } plan)
            {
                context.Ledger.Offer(plan);
            }
        }
    }

    private Plan? Build(Haste haste, CancellationToken cancellation)
    {
        var last = _stationOf.Keys.ToDictionary(clock => clock, _ => 0);
        var held = new double[_containers.Length];
        var (routes, treatments) = (new List<Route>(), new List<(Container, int)>());
        for (var day = 1; day <= _days; day++)
        {
            cancellation.ThrowIfCancellationRequested();
            var queues = Array.ConvertAll(_containers, container => Waiting(container, last, day));
            var taken = _containers.Zip(queues).SelectMany(own => Urgent(own.First, own.Second, haste.Share)).ToHashSet();
            if (taken.Count == 0)
            {
                continue;
            }

            var sites = taken.Select(clock => _stationOf[clock]).ToHashSet();
            foreach (var (kind, container) in _containers.Index())
            {
                var load = queues[kind].Where(cube => taken.Contains(cube.Clock)).Sum(cube => cube.Load);
                if (!Container.Fits(load, container.PerRoute))
                {
                    return null;
                }

                if (!Container.Fits(held[kind] + load, container.PerTreatment))
                {
                    treatments.Add((container, day));
                    held[kind] = 0;
                }

                var room = Math.Min(container.PerRoute, container.PerTreatment - held[kind]);
                foreach (var (clock, more, slack) in queues[kind])
                {
                    var early = sites.Contains(_stationOf[clock]) ? haste.OnTheWay : haste.Anywhere;
                    load += slack <= early && Container.Fits(load + more, room) && taken.Add(clock) ? more : 0;
                }

                held[kind] += load;
                sites.UnionWith(taken.Select(clock => _stationOf[clock]));
            }

            routes.Add(_stations.RouteOf(day, Tour(sites), taken.Contains));
            foreach (var clock in taken)
            {
                last[clock] = day;
            }
        }

        return Container.PlanOf(routes, treatments);
    }

    /// <summary>The cubes that need another emptying, the most pressing first.</summary>
    private static WaitingCube[] Waiting(Container container, Dictionary<CubeClock, int> last, int day) =>
    [
        .. container.Clocks.Where(clock => clock.Deadline(last[clock]) < clock.End)
            .Select(clock => new WaitingCube(clock, clock.Load(last[clock], day), clock.Deadline(last[clock]) - day))
            .OrderBy(cube => cube.Slack),
    ];

    /// <summary>The cubes that are due today, and those for which the coming days' routes will have no room.</summary>
    private static IEnumerable<CubeClock> Urgent(Container container, WaitingCube[] queue, double share)
    {
        var (total, excess, load) = (0.0, 0.0, 0.0);
        foreach (var cube in queue)
        {
            total += cube.Load + (cube.Slack * cube.Clock.Cube.DailyDeposit);
            excess = Math.Max(excess, total - (cube.Slack * share * container.PerRoute));
        }

        foreach (var cube in queue.Where(cube => cube.Slack <= 0 || (load < excess && load + cube.Load <= container.PerRoute)))
        {
            load += cube.Load;
            yield return cube.Clock;
        }
    }

    /// <summary>Inserts the sites from the farthest in, and then each once more, where it adds least.</summary>
    private List<int> Tour(HashSet<int> sites)
    {
        List<int> tour = [Stations.Depot, Stations.Depot];
        int[] order = [.. sites.OrderByDescending(site => _stations.Distance(Stations.Depot, site))];
        foreach (var site in order.Concat(order))
        {
            tour.Remove(site);
            tour.Insert(_stations.BestPlace(site, tour).Place, site);
        }

        return tour[1..^1];
    }

    /// <param name="Anywhere">How many days early a cube is emptied once a route goes out.</param>
    /// <param name="OnTheWay">The same at a site that the route visits anyway.</param>
    /// <param name="Share">How much of a later route's room is counted on.</param>
    private readonly record struct Haste(int Anywhere, int OnTheWay, double Share);

    private readonly record struct WaitingCube(CubeClock Clock, double Load, int Slack);
}
