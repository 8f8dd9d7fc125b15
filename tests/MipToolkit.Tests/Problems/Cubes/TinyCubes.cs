using System.Collections.Concurrent;
using MipToolkit.Problems.Cubes;
using MipToolkit.Routing;
using MipToolkit.Tests.Problems.Oracles;

namespace MipToolkit.Tests.Problems.Cubes;

/// <summary>Seeded instances of up to five cubes and five days, each with its optimum by brute force.</summary>
internal static class TinyCubes
{
    private static readonly ConcurrentDictionary<int, (CubesInstance, (double, Plan)?)> Cases = [];

    public static (CubesInstance Instance, (double Cost, Plan Plan)? Best) Case(int seed) => Cases.GetOrAdd(seed, _ =>
    {
        var random = new Random(seed);
        while (true)
        {
            var instance = Draw(random, seed);
            if (CubesBruteForce.Solve(instance) is var best && best is null == (seed % 6 == 5))
            {
                return (instance, best);
            }
        }
    });

    private static CubesInstance Draw(Random random, int seed)
    {
        Site[] sites = [.. Enumerable.Range(0, random.Next(2, 5)).Select(number => new Site($"S{number}"))];
        var unit = random.OneOf(1, 1, 0.1);
        var values = sites.Select(_ => sites.Select(_ => unit * random.OneOf(0, 1, 2, 5, 9, 30)).ToArray()).ToArray();
        var (isSymmetric, hasDiagonal) = (random.Chance(0.5), random.Chance(0.25));
        var matrix = values.Select((row, a) => row.Select((value, b) =>
            a == b && !hasDiagonal ? 0 : isSymmetric && a > b ? values[b][a] : value).ToArray());
        var count = seed == 0 ? 0 : random.Next(3, 6);
        var cubes = Enumerable.Range(1, count).Select(number =>
        {
            var capacity = random.Next(4, 10);
            return new Cube(
                $"K{number}",
                random.OneOf(sites),
                random.OneOf(CubeMaterial.Glass, CubeMaterial.Paper),
                random.Chance(0.08) ? double.PositiveInfinity : unit * capacity,
                unit * random.Next(capacity + 1),
                unit * random.Next(6));
        });
        return new(
            $"tiny-{seed}",
            random.Next(1, count == 5 ? 4 : 6),
            new(sites, new(Metric.Matrix) { Values = [.. matrix] }),
            sites[0],
            cubes,
            random.Chance(0.1) ? null : unit * random.Next(4, 15),
            new(random.Next(30), random.Next(30)),
            seed % 3 == 0 ? new(1, 2, 3) : new(random.Next(8), random.Next(8), random.Next(8)));
    }
}
