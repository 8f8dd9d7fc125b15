using MipToolkit.Solvers.SelfTests;

namespace MipToolkit.Tests.Solvers;

internal static class RoundTrips
{
    /// <summary>A random travelling salesman problem, in which close pairs of cities invite subtours.</summary>
    public static RoundTrip Draw(int size, int seed, bool atFractionalPoints = false, double constant = 0)
    {
        var (random, cities) = (new Random(seed), Enumerable.Range(0, size).ToArray());
        var distances = Array.ConvertAll(cities, from => Array.ConvertAll(cities, to => Distance(from, to)));
        return new(distances, atFractionalPoints, constant);

        double Distance(int from, int to) => from == to ? 0 : random.Next(1, from / 2 == to / 2 ? 500 : 10_000) / 100.0;
    }
}
