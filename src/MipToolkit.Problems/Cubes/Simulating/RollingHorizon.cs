using MipToolkit.Routing;

namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>
/// One replication (Algorithm 1). It plays the driver, who alone stands between the true fills and the dispatcher.
/// </summary>
/// <param name="instance">The cubes and their opening fills.</param>
/// <param name="district">The instance as the scenario sees it.</param>
/// <param name="seed">Seeds the search and the spread of deposits.</param>
/// <param name="deposits">Gives a family's next deposit.</param>
internal sealed class RollingHorizon(CubesInstance instance, District district, int seed, Func<Family, double> deposits)
{
    private readonly TrueFills _fills = new(instance.Cubes, district.Families, seed);
    private readonly Dictionary<Measure, double> _sums = Enum.GetValues<Measure>().ToDictionary(measure => measure, _ => 0.0);
    private readonly double[] _held = [0, 0];
    private readonly List<Day>[] _sends = [[], []];
    private readonly List<Route> _routes = [];

    private double Cost => _sums[Measure.RoutingCost] + _sums[Measure.ServiceCost] + _sums[Measure.TransportCost];

    public Replication Run(CancellationToken cancellation)
    {
        var dispatcher = new Dispatcher(district, district.Families.Select(Content), seed);
        var dailyCost = new double[district.Days];
        for (var day = 1; day <= district.Days; day++)
        {
            var (before, orders) = (Cost, dispatcher.Plan(day, [.. _held], cancellation));
            Send(orders, day);
            Drive(orders, day, dispatcher);
            dailyCost[day - 1] = Cost - before;
            foreach (var family in district.Families)
            {
                var amount = deposits(family);
                _fills.Deposit(family, amount);
                _sums[Measure.Deposited] += amount;
            }
        }

        Array.ForEach(district.Families, Open);
        (_sums[Measure.TotalCost], _sums[Measure.Left]) = (Cost, district.Families.Sum(Content));
        foreach (var material in Enum.GetValues<CubeMaterial>())
        {
            var measures = MeasuresOf(material);
            _sums[measures.CubeFill] *= 100 / _sums[measures.Emptied];
            _sums[measures.ContainerFill] *= 100.0 / _sends[(int)material].Count;
        }

        var plan = new Plan(_routes)
        {
            InstanceName = instance.Name,
            GlassSwaps = _sends[(int)CubeMaterial.Glass],
            PaperTrips = _sends[(int)CubeMaterial.Paper],
        };
        return new(seed, _sums) { Plan = plan, DailyCost = dailyCost };
    }

    private static (Measure Emptied, Measure CubeFill, Measure Trips, Measure ContainerFill) MeasuresOf(CubeMaterial material) =>
        material == CubeMaterial.Glass
            ? (Measure.GlassCubesEmptied, Measure.GlassCubeFill, Measure.GlassTrips, Measure.GlassContainerFill)
            : (Measure.PaperCubesEmptied, Measure.PaperCubeFill, Measure.PaperTrips, Measure.PaperContainerFill);

    private static double Share(double amount, double capacity) => capacity > 0 ? amount / capacity : 1;

    private double Content(Family family) => family.Cubes.Sum(cube => _fills[cube]);

    private void Send(Orders orders, int day)
    {
        foreach (var (material, haulage) in district.Haulages.Index().Where(entry => orders.Sends[entry.Index]))
        {
            var measures = MeasuresOf((CubeMaterial)material);
            _sums[Measure.TransportCost] += haulage.BatchCost;
            _sums[measures.Trips] += haulage.IsOffloaded ? 1 : 0.5;
            _sums[measures.ContainerFill] += Share(_held[material], haulage.Batch);
            _sends[material].Add(new(day));
            _held[material] = 0;
        }
    }

    private void Drive(Orders orders, int day, Dispatcher dispatcher)
    {
        var (node, hasLeft, stops, loads) = (district.Depot, false, new List<string>(), new double[_held.Length]);
        foreach (var site in orders.Route)
        {
            var location = district.Locations[site];
            int[] emptied = [0, 0];
            foreach (var family in location.Families)
            {
                emptied[(int)family.Material] += Serve(family, orders.Thresholds[family.Number], stops, loads);
            }

            // Without noise it is known beforehand that a site has nothing to empty, so nobody drives there.
            if (emptied.Sum() > 0 || !district.IsExact)
            {
                _sums[Measure.RoutingCost] += district.Distances[node, location.Node];
                _sums[Measure.RoutingCost] += district.Shunting(location, emptied.Sum());
                _sums[Measure.ServiceCost] += district.Service(emptied[0], emptied[1]);
                (node, hasLeft) = (location.Node, true);
            }

            dispatcher.Observe(site, day, [.. location.Families.Select(Content)]);
        }

        _sums[Measure.RoutingCost] += hasLeft ? district.Distances[node, district.Depot] : 0;
        if (stops.Count > 0)
        {
            _routes.Add(new(new(day), instance.Depot.Id, stops));
        }

        foreach (var (material, load) in loads.Index())
        {
            var excess = district.Haulages[material].Excess(_held[material], load);
            _sums[Measure.OverfilledContainers] += excess > 0 ? 1 : 0;
            _sums[Measure.ContainerOverflow] += excess;
            _sums[Measure.Collected] += load;
            _held[material] += load;
        }
    }

    /// <summary>Empties the cubes that reach the threshold, and returns their number.</summary>
    private int Serve(Family family, double threshold, List<string> stops, double[] loads)
    {
        Open(family);
        var (before, measures) = (stops.Count, MeasuresOf(family.Material));
        foreach (var cube in family.Cubes)
        {
            if (Share(_fills[cube], instance.Cubes[cube].Capacity) is var level && level >= threshold)
            {
                stops.Add(instance.Cubes[cube].Id);
                loads[(int)family.Material] += _fills[cube];
                _sums[measures.Emptied]++;
                _sums[measures.CubeFill] += level;
                _fills.Empty(cube);
            }
        }

        return stops.Count - before;
    }

    private void Open(Family family)
    {
        if (_fills.Open(family) is > Haulage.Slack and var overflow)
        {
            _sums[Measure.OverfilledCubes]++;
            _sums[Measure.CubeOverflow] += overflow;
        }
    }
}
