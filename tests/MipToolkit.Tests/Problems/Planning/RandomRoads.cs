using MipToolkit.Routing;

namespace MipToolkit.Tests.Problems.Planning;

/// <summary>Workloads on roads with random detours, which are asymmetric and break the triangle inequality.</summary>
internal static class RandomRoads
{
    private static readonly ScheduleSet[] ScheduleSets =
    [
        new("once", [new([1]), new([3]), new([4])]),
        new("twice", [new([1, 3]), new([2, 4]), new([1, 4])]),
        new("uneven", [new([1, 3], [1, 2]), new([2, 4], [2, 1]), new([2])]),
    ];

    /// <summary>Four days, with a demand of 10 to 45 at each of the first sites.</summary>
    public static Workload Workload(Random random, int sites, int demands, Material? material, bool isSymmetric = false)
    {
        var points = Enumerable.Range(0, sites).Select(_ => (X: random.Next(40), Y: random.Next(40))).ToList();
        var matrix = points.ConvertAll(from => points.ConvertAll(to =>
            double.Hypot(from.X - to.X, from.Y - to.Y) * (isSymmetric ? 1 : 1 + (random.NextDouble() / 2))));
        var network = new Network(
            points.Select((_, number) => new Site($"S{number}")), new(Metric.Matrix) { Values = matrix });
        return new(4, network, network.Sites.Take(demands).Select(site =>
            new Demand(site, random.Next(10, 46), ScheduleSets[random.Next(ScheduleSets.Length)])
            {
                Material = material,
            }));
    }
}
