using MipToolkit.Routing;
using MipToolkit.Routing.Families;

namespace MipToolkit.Problems.Cubes.Exact;

/// <summary>The limits on one material. A treatment is a swap for glass and a trip for paper.</summary>
/// <param name="Material">The material.</param>
/// <param name="Clocks">Its cubes.</param>
/// <param name="PerRoute">The most that one route collects, tolerance included. It is finite.</param>
/// <param name="PerTreatment">The most that is collected between two treatments, likewise.</param>
/// <param name="Cost">The cost of a treatment.</param>
internal sealed record Container(
    CubeMaterial Material, IReadOnlyList<CubeClock> Clocks, double PerRoute, double PerTreatment, double Cost)
{
    private const double Noise = 1e-9;
    private const int MostDecimals = 5;
    private const double MostUnits = 1e4;

    /// <summary>The amount that counts as 1 in the models' rows on this material.</summary>
    public double Unit => UnitFor(PerRoute);

    /// <summary>A power of ten that keeps an amount small. With coefficients near 1e9, solvers lose feasible plans.</summary>
    public static double UnitFor(double most) => most <= MostUnits ? 1 : Math.Pow(10, Math.Ceiling(Math.Log10(most / MostUnits)));

    public static Container[] BothOf(CubesInstance instance, IReadOnlyList<CubeClock> clocks)
    {
        var (glass, paper) = instance.TreatmentCost;
        return [Of(CubeMaterial.Glass, 1, glass / 2), Of(CubeMaterial.Paper, 2, paper)];

        Container Of(CubeMaterial material, int containers, double cost)
        {
            CubeClock[] own = [.. clocks.Where(clock => clock.Cube.Material == material)];
            var ample = 1 + Math.Ceiling(own.Sum(clock => clock.Load(0, instance.Days)));
            return new(material, own, Limit(1), Limit(containers), cost);

            double Limit(int count) =>
                instance.ContainerCapacity is { } size && count * size < ample ? Reachable(count * size, own) : ample;
        }
    }

    /// <summary>Whether a load keeps a limit, but for the rounding of its sum.</summary>
    public static bool Fits(double load, double limit) => load <= limit + Noise;

    /// <summary>A plan of these routes, with the days of each material's treatments.</summary>
    public static Plan PlanOf(IReadOnlyList<Route> routes, IEnumerable<(Container Container, int Day)> treatments)
    {
        var days = treatments.OrderBy(one => one.Day).ToLookup(one => one.Container.Material, one => new Day(one.Day));
        return Plan.OpeningDepotsOf(routes) with
        {
            GlassSwaps = [.. days[CubeMaterial.Glass]],
            PaperTrips = [.. days[CubeMaterial.Paper]],
        };
    }

    public double LeastLoad(int first, int final) => Clocks.Sum(clock => clock.LeastLoad(first, final));

    /// <summary>The fewest routes from one day to another, both included.</summary>
    public int FewestRoutes(int first, int final) => Loads(LeastLoad(first, final), PerRoute);

    /// <summary>The fewest treatments after one day and up to another.</summary>
    public int FewestTreatments(int first, int final) => Math.Max(0, Loads(LeastLoad(first, final), PerTreatment) - 1);

    public override string ToString() => Material.ToString().ToLowerInvariant();

    /// <summary>
    /// A limit with the checker's tolerance, cut down to the decimals that loads can have. Solvers would spend the odd
    /// millionth on solutions that are not quite whole, and then have to start again.
    /// </summary>
    private static double Reachable(double limit, CubeClock[] clocks)
    {
        double[] amounts = [.. clocks.SelectMany(clock => new[] { clock.Cube.Fill, clock.Cube.DailyDeposit })];
        return Enumerable.Range(0, MostDecimals + 1)
            .Where(decimals => amounts.All(amount => Math.Round(amount, decimals) == amount))
            .Select(decimals => Math.Round(limit + Fleet.Tolerance + Noise, decimals, MidpointRounding.ToZero))
            .FirstOrDefault(reachable => reachable > 0, limit + Fleet.Tolerance);
    }

    private static int Loads(double amount, double limit) => (int)Math.Min(int.MaxValue, Math.Ceiling((amount / limit) - Noise));
}
