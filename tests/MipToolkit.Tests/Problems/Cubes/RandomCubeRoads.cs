using MipToolkit.Problems.Cubes;
using MipToolkit.Routing;

namespace MipToolkit.Tests.Problems.Cubes;

internal static class RandomCubeRoads
{
    /// <summary>The instance on one-way roads that break the triangle inequality, and charge for staying at a site.</summary>
    public static CubesInstance Under(CubesInstance plain, int seed)
    {
        var (random, sites) = (new Random(seed), plain.Network.Sites);
        double[][] roads = [.. sites.Select(_ => sites.Select(_ => (double)random.Next(1, 30)).ToArray())];
        var network = new Network(sites, new(Metric.Matrix) { Values = roads });
        return new(
            "roads", plain.Days, network, plain.Depot, plain.Cubes, plain.ContainerCapacity, plain.TreatmentCost, new(1, 2, 3));
    }
}
