using MipToolkit.Problems;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;

namespace MipToolkit.Tests.Routing.Pricing;

/// <summary>
/// A random location-routing instance on one day, large enough to need cuts and branches, with its optimum by dynamic
/// programming over sets of customers.
/// </summary>
internal sealed class OneDayCase
{
    private readonly int _customers;
    private readonly Demand[] _demands;
    private readonly Network _network;

    public OneDayCase(int seed, int customers = 13, double? missingRoad = null)
    {
        var random = new Random(seed);
        var (depots, detour) = (1 + (seed % 3), seed % 2 == 0 ? 0 : 0.6);
        var points = Enumerable.Range(0, customers + depots).Select(_ => (X: random.Next(60), Y: random.Next(60))).ToList();
        var matrix = points.ConvertAll(from => points.ConvertAll(to =>
            double.Hypot(from.X - to.X, from.Y - to.Y) * (1 + (detour * random.NextDouble()))));
        matrix[0][1] = missingRoad ?? matrix[0][1];
        var rounding = seed % 5 < 2 ? Rounding.Nearest : Rounding.None;
        var rule = new DistanceRule(Metric.Matrix) { Values = matrix, Rounding = rounding };
        var once = new ScheduleSet("once", [new([1])]);
        (_customers, _network) = (customers, new(points.Select((_, number) => new Site($"S{number}")), rule));
        _demands = [.. _network.Sites.Take(customers).Select(site =>
            new Demand(site, random.Next(8) == 0 ? 0 : random.Next(10, 40), once) { ServiceTime = random.Next(8) })];
        var total = _demands.Sum(demand => demand.Amount);
        Instance = new(
            $"one-day-{seed}",
            new(1, _network, _demands),
            _network.Sites.Skip(customers).Select(site => new Depot(site)
            {
                Cost = seed % 4 == 0 ? 0 : random.Next(20, 90),
                Capacity = depots == 1 ? null : Math.Ceiling(total * (0.55 + (0.3 * random.NextDouble()))),
            }),
            new() { Capacity = random.Next(60, 110), Cost = 10 * (seed % 7 / 3), MaxDuration = seed % 7 < 2 ? 190 : null });
    }

    public ProdhonInstance Instance { get; }

    /// <summary>Infinite if there is no plan.</summary>
    public double Optimum()
    {
        var loads = Table(set => Members(set).Sum(customer => _demands[customer].Amount));
        var best = Table(set => set == 0 ? 0 : double.PositiveInfinity);
        foreach (var depot in Instance.Depots)
        {
            var (routes, served, earlier) = (RouteCosts(depot, loads), Table(_ => 0), best);
            for (var set = 1; set < served.Length; set++)
            {
                served[set] = LeastSplit(set, routes, served);
            }

            var opened = Table(set => loads[set] > depot.Capacity ? double.PositiveInfinity : depot.Cost + served[set]);
            best = Table(set => Math.Min(earlier[set], LeastSplit(set, opened, earlier)));
        }

        return best[^1];
    }

    // The cheapest way to give some of the customers to one side, and the rest to the other.
    private static double LeastSplit(int set, double[] some, double[] rest)
    {
        var least = double.PositiveInfinity;
        for (var part = set; part > 0; part = (part - 1) & set)
        {
            least = Math.Min(least, some[part] + rest[set ^ part]);
        }

        return least;
    }

    private double[] RouteCosts(Depot depot, double[] loads)
    {
        var (vehicle, paths) = (Instance.Vehicle, new double[1 << _customers, _customers]);
        return Table(set =>
        {
            if (set == 0 || loads[set] > vehicle.Capacity)
            {
                return double.PositiveInfinity;
            }

            foreach (var last in Members(set))
            {
                var before = set ^ (1 << last);
                paths[set, last] = before == 0
                    ? _network.Distance(depot.Site, _demands[last].Site)
                    : Members(before).Min(other =>
                        paths[before, other] + _network.Distance(_demands[other].Site, _demands[last].Site));
            }

            var length = Members(set).Min(last => paths[set, last] + _network.Distance(_demands[last].Site, depot.Site));
            var duration = length + Members(set).Sum(customer => _demands[customer].ServiceTime);
            return duration > vehicle.MaxDuration ? double.PositiveInfinity : length + vehicle.Cost;
        });
    }

    private double[] Table(Func<int, double> ofSet) => [.. Enumerable.Range(0, 1 << _customers).Select(ofSet)];

    private IEnumerable<int> Members(int set) => Enumerable.Range(0, _customers).Where(customer => (set >> customer) % 2 == 1);
}
