using MipToolkit.Problems.Collaborative;
using MipToolkit.Problems.Cubes;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Problems.Selective;
using MipToolkit.Routing;

namespace MipToolkit.Problems.Planning;

/// <summary>How large an instance's numbers are.</summary>
internal sealed class Magnitudes
{
    private const int SitesInSample = 40;

    // "No road" is 8 million or more, and some 100,000 times the next shorter distance. These are powers of two.
    private const int LeastExponentOfNoRoad = 23;
    private const int LeastJumpToNoRoad = 17;

    public Magnitudes(Instance instance)
    {
        var (roads, periodic) = (instance.Roads, instance as PeriodicInstance);
        var amounts = instance is CubesInstance cubes
            ? cubes.Cubes.Select(cube => Math.Max(cube.Fill, cube.DailyDeposit))
            : periodic!.Workload.Demands.Select(demand => demand.Amount);
        LargestAmount = amounts.DefaultIfEmpty().Max();
        double[] fixedCosts = [.. FixedCostsOf(instance).Where(cost => cost != 0).DefaultIfEmpty()];
        DearestFixedCost = fixedCosts.Max(Math.Abs);
        HasRevenues = fixedCosts.Any(cost => cost < 0);
        var rates = periodic?.Fleets.Select(fleet => fleet.CostPerDistance) ?? [1];
        LeastRate = rates.Where(rate => rate > 0).DefaultIfEmpty().Min();
        LongestRealRoad = FindLongestRealRoad(roads);

        var sample = roads.Sites.Take(SitesInSample).ToArray();
        var lengths = sample.SelectMany(_ => sample, roads.Distance)
            .Where(length => length > 0 && length <= LongestRealRoad)
            .Order()
            .ToArray();
        TypicalCost = lengths.Length > 0 && LeastRate > 0 ? LeastRate * lengths[lengths.Length / 2] : fixedCosts.Min(Math.Abs);
    }

    public double LargestAmount { get; }

    /// <summary>The largest cost or revenue other than for driving.</summary>
    public double DearestFixedCost { get; }

    public bool HasRevenues { get; }

    /// <summary>The least cost per distance that is not zero, if there is one.</summary>
    public double LeastRate { get; }

    /// <summary>What a middling road costs or, where driving is free, the least other cost.</summary>
    public double TypicalCost { get; }

    /// <summary>A limit between the real roads and the huge numbers that stand for none. Infinite without those.</summary>
    public double LongestRealRoad { get; }

    /// <summary>The least length up to which a matrix's roads link all sites. Infinite without a matrix.</summary>
    public static double LongestNeededRoad(Network roads)
    {
        if (roads.Rule.Values is not { } values)
        {
            return double.PositiveInfinity;
        }

        // The longest edge of a minimum spanning tree, by Prim's method.
        var waiting = Enumerable.Range(1, values.Count - 1).ToDictionary(site => site, _ => double.PositiveInfinity);
        var (linked, longest) = (0, 0.0);
        while (waiting.Count > 0)
        {
            foreach (var (site, length) in waiting)
            {
                waiting[site] = Math.Min(length, Math.Min(values[linked][site], values[site][linked]));
            }

            (linked, var link) = waiting.MinBy(entry => entry.Value);
            waiting.Remove(linked);
            longest = Math.Max(longest, link);
        }

        return longest * roads.Rule.Scale;
    }

    private static double FindLongestRealRoad(Network roads)
    {
        var values = (roads.Rule.Values ?? []).SelectMany(row => row).Where(value => value > 0);
        var exponents = values.Select(value => Math.ILogB(value * roads.Rule.Scale)).ToHashSet();
        if (values.Distinct().Take(2).ToArray() is [var only] && Math.ILogB(only) >= LeastExponentOfNoRoad)
        {
            // A lone distance has nothing but 1 to be compared with.
            exponents.Add(0);
        }

        int[] rising = [.. exponents.Order()];
        return rising.Zip(rising.Skip(1))
            .Where(step => step.Second >= LeastExponentOfNoRoad && step.Second - step.First >= LeastJumpToNoRoad)
            .Select(step => Math.Ceiling(Math.ScaleB(2, step.First)))
            .FirstOrDefault(double.PositiveInfinity);
    }

    private static IEnumerable<double> FixedCostsOf(Instance instance) => instance switch
    {
        SelectiveInstance selective => selective.Depots.Select(depot => depot.Cost),
        ProdhonInstance prodhon => prodhon.Depots.Select(depot => depot.Cost).Append(prodhon.Vehicle.Cost),
        CollaborativeInstance collaborative =>
        [
            .. collaborative.DepotSizes.Select(size => size.Cost),
            .. collaborative.DepotSizes.SelectMany(collaborative.LevelsOf).Select(level => level.Cost),
            .. collaborative.VehicleTypes.Select(type => type.Cost),
        ],
        CubesInstance { TreatmentCost: var treatment, ServiceCost: var service } =>
            [treatment.Glass, treatment.Paper, service.SameMaterial, service.SameSite, service.OtherSite],
        _ => [],
    };
}
