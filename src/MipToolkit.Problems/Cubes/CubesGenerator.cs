using MipToolkit.Routing;
using static System.FormattableString;

namespace MipToolkit.Problems.Cubes;

/// <summary>
/// Random instances like the case of Elbek and Wøhlk (2016), in minutes and cubic metres. The paper gives the counts,
/// the capacities and the service times. Positions, rates and treatment costs are ours, fitted to its yearly totals.
/// </summary>
public static class CubesGenerator
{
    internal const int CaseSites = 211;
    internal const int CaseCubes = 438;
    internal const int CaseDays = 365;
    internal const int MostCubesAtSite = 6;

    private const int CaseGlassCubes = 240;
    private const double CubeCapacity = 1.6;
    private const double CaseContainer = 36;
    private const double MeanDaysToFill = 60;
    private const double FewestDaysToFill = 3;
    private const int SitesInTown = 15;

    /// <summary>Makes a feasible instance. The same arguments give the same one on every platform.</summary>
    /// <param name="sites">The sites that have cubes.</param>
    /// <param name="cubes">From one to six times the sites.</param>
    /// <param name="days">The horizon. On one under 60 days the cubes fill faster, so that there is work to do.</param>
    /// <param name="seed">Seeds the positions, rates and fills.</param>
    /// <exception cref="ArgumentOutOfRangeException">A number is not positive, or the cubes do not fit the sites.</exception>
    public static CubesInstance Generate(int sites = CaseSites, int cubes = CaseCubes, int days = CaseDays, int seed = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(sites);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(days);
        ArgumentOutOfRangeException.ThrowIfLessThan(cubes, sites);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(cubes, (long)MostCubesAtSite * sites);

        var random = new GeneratorRandom(seed, sites);
        var side = Math.Max(20, (int)(5.3 * Math.Sqrt(sites)));
        var depot = new Site("depot") { Planar = (side / 2.0, side / 2.0) };
        var places = ScatterWithTowns(random, sites, side);
        var haste = Math.Max(1, MeanDaysToFill / days);
        var all = new List<Cube>();
        foreach (var (site, counts) in places.Zip(Share(random, sites, cubes)))
        {
            var (daysToFill, percentFull) = (DaysToFill(random), random.Below(71));
            foreach (var material in Enum.GetValues<CubeMaterial>())
            {
                var ownDays = Math.Max(11, daysToFill * (85 + random.Below(31)) / 100.0);
                var deposit = Math.Round(CubeCapacity / Math.Max(FewestDaysToFill, ownDays / haste), 4);
                var fill = Math.Round(CubeCapacity * (percentFull + random.Below(11)) / 100, 3);
                all.AddRange(
                    from number in Enumerable.Range(1, counts[(int)material])
                    let id = Invariant($"{site.Id}-{(material == CubeMaterial.Glass ? 'g' : 'p')}{number}")
                    select new Cube(id, site, material, CubeCapacity, fill, deposit));
            }
        }

        var container = Math.Ceiling(Math.Max(CaseContainer * haste * cubes / CaseCubes, PeakLoad(all, days)));
        return new(
            Invariant($"cubes-l{sites}-c{cubes}-t{days}-s{seed}"),
            days,
            new([depot, .. places], new(Metric.Euclidean)),
            depot,
            all,
            container,
            new(Glass: 200, Paper: 187),
            new(SameMaterial: 1, SameSite: 2, OtherSite: 3));
    }

    /// <summary>Every second site lies in a town, and the others anywhere.</summary>
    private static Site[] ScatterWithTowns(GeneratorRandom random, int count, int side)
    {
        const int TownSide = 4;
        var towns = Enumerable.Range(0, 1 + (count / (2 * SitesInTown)))
            .Select(_ => random.PointInSquare(side - TownSide))
            .ToArray();
        return
        [
            .. from number in Enumerable.Range(1, count)
               select new Site(Invariant($"S{number}")) { Planar = number % 2 == 0 ? InTown() : random.PointInSquare(side) },
        ];

        (double, double) InTown()
        {
            var (town, offset) = (towns[random.Below(towns.Length)], random.PointInSquare(TownSide));
            return (Math.Round(town.X + offset.X, 1), Math.Round(town.Y + offset.Y, 1));
        }
    }

    /// <summary>Each site's cubes by material: one of each as far as they go, and the rest anywhere.</summary>
    private static int[][] Share(GeneratorRandom random, int sites, int cubes)
    {
        var glass = (int)Math.Round((double)cubes * CaseGlassCubes / CaseCubes);
        int[] totals = [glass, cubes - glass];
        int[][] counts =
            [.. Enumerable.Range(0, sites).Select(site => new[] { site < glass ? 1 : 0, sites - site <= totals[1] ? 1 : 0 })];
        foreach (var (material, total) in totals.Index())
        {
            for (var placed = sites; placed < total;)
            {
                if (counts[random.Below(sites)] is var site && site.Sum() < MostCubesAtSite)
                {
                    site[material]++;
                    placed++;
                }
            }
        }

        return counts;
    }

    /// <summary>A few busy sites, some that need a monthly visit, and many quiet ones.</summary>
    private static int DaysToFill(GeneratorRandom random) => random.Below(100) switch
    {
        < 3 => 11 + random.Below(10),
        < 18 => 21 + random.Below(30),
        _ => 51 + random.Below(70),
    };

    /// <summary>The largest load when each cube is emptied on its last day. With such a container a plan exists.</summary>
    private static double PeakLoad(List<Cube> cubes, int days)
    {
        var loads = new Dictionary<(CubeMaterial, int), double>();
        foreach (var cube in cubes)
        {
            var fill = cube.Fill;
            for (var day = 1; day <= days; day++, fill += cube.DailyDeposit)
            {
                if (fill + cube.DailyDeposit > cube.Capacity)
                {
                    loads[(cube.Material, day)] = loads.GetValueOrDefault((cube.Material, day)) + fill;
                    fill = 0;
                }
            }
        }

        return loads.Values.Append(CubeCapacity).Max();
    }
}
