using MipToolkit.Problems.Cubes;
using MipToolkit.Routing;
using MipToolkit.Tests.Problems.Oracles;

namespace MipToolkit.Tests.Problems.Cubes;

/// <summary>Tries every swap, trip and order of cubes on every day, keeping the cheapest way to each state.</summary>
internal static class CubesBruteForce
{
    private const double Tolerance = 1e-6;

    /// <summary>The optimum with a plan that has it, or null if there is no plan.</summary>
    public static (double Cost, Plan Plan)? Solve(CubesInstance instance)
    {
        var limit = instance.ContainerCapacity ?? double.PositiveInfinity;
        var routes = Every.Subset(instance.Cubes)
            .Select(cubes => Every.Order(cubes).Select(order => (Stops: order, Cost: Cost(instance, order))).MinBy(r => r.Cost))
            .ToList();
        List<State> states = [new([.. instance.Cubes.Select(cube => cube.Fill)], 0, 0, 0, new([]))];
        foreach (var day in Enumerable.Range(1, instance.Days).Select(number => new Day(number)))
        {
            var next =
                from state in states
                from route in routes
                let taken = instance.Cubes.Zip(state.Fills).Where(cube => route.Stops.Contains(cube.First)).ToList()
                let glass = taken.Where(cube => cube.First.Material == CubeMaterial.Glass).Sum(cube => cube.Second)
                let paper = taken.Where(cube => cube.First.Material == CubeMaterial.Paper).Sum(cube => cube.Second)
                let fills = instance.Cubes.Zip(state.Fills, (c, fill) => (route.Stops.Contains(c) ? 0 : fill) + c.DailyDeposit)
                    .ToArray()
                where paper <= limit + Tolerance && instance.Cubes.Zip(fills).All(c => c.Second <= c.First.Capacity + Tolerance)
                from swaps in (int[])[0, 1]
                from trips in (int[])[0, 1]
                let held = (Glass: ((1 - swaps) * state.Glass) + glass, Paper: ((1 - trips) * state.Paper) + paper)
                where held.Glass <= limit + Tolerance && held.Paper <= (2 * limit) + Tolerance
                let treatment = (swaps * instance.TreatmentCost.Glass / 2) + (trips * instance.TreatmentCost.Paper)
                select new State(fills, held.Glass, held.Paper, state.Cost + route.Cost + treatment, state.Plan with
                {
                    Routes = route.Stops.Length == 0
                        ? state.Plan.Routes
                        : [.. state.Plan.Routes, new(day, instance.Depot.Id, [.. route.Stops.Select(cube => cube.Id)])],
                    GlassSwaps = [.. state.Plan.GlassSwaps, .. Enumerable.Repeat(day, swaps)],
                    PaperTrips = [.. state.Plan.PaperTrips, .. Enumerable.Repeat(day, trips)],
                });
            states = [.. next.OrderBy(s => s.Cost).DistinctBy(s => (string.Join(' ', s.Fills), s.Glass, s.Paper))];
        }

        return states is [var best, ..] ? (best.Cost, best.Plan) : null;
    }

    private static double Cost(CubesInstance instance, Cube[] stops)
    {
        Site[] path = [instance.Depot, .. stops.Select(cube => cube.Site), instance.Depot];
        var (sameMaterial, sameSite, otherSite) = instance.ServiceCost;
        var steps = stops.Zip(stops.Skip(1), (a, b) =>
            a.Site != b.Site ? otherSite : a.Material == b.Material ? sameMaterial : sameSite);
        return stops.Length == 0 ? 0 : path.Zip(path.Skip(1), instance.Network.Distance).Sum() + otherSite + steps.Sum();
    }

    private sealed record State(double[] Fills, double Glass, double Paper, double Cost, Plan Plan);
}
