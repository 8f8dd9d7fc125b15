using System.Runtime.CompilerServices;
using MipToolkit.Routing.Families;

namespace MipToolkit.Problems.Collaborative.Mixes;

/// <summary>Takes divisible items at the least cost, so that their amounts add up to a volume within limits.</summary>
internal sealed class Knapsack(double[] amounts, int[] items, double leastVolume, double mostVolume)
{
    private readonly (int Item, double CostPerUnit)[] _movable = new (int, double)[items.Length];

    /// <summary>The part of each item that the last call took.</summary>
    public double[] Taken { get; } = new double[amounts.Length];

    /// <summary>The least cost, or infinity if no volume fits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Fill(double[] costs)
    {
        var (cost, volume) = (0.0, 0.0);
        foreach (var item in items)
        {
            Taken[item] = costs[item] < 0 ? 1 : 0;
            (cost, volume) = (cost + (Taken[item] * costs[item]), volume + (Taken[item] * amounts[item]));
        }

        return leastVolume > mostVolume ? double.PositiveInfinity
            : volume < leastVolume ? cost + Mend(costs, 1, leastVolume - volume)
            : volume > mostVolume ? cost + Mend(costs, -1, volume - mostVolume)
            : cost;
    }

    // Few items move, so picking them one by one beats sorting.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Mend(double[] costs, int sign, double misfit)
    {
        var (cost, count) = (0.0, 0);
        foreach (var item in items)
        {
            if (amounts[item] > 0 && Taken[item] == (sign > 0 ? 0 : 1))
            {
                _movable[count++] = (item, sign * costs[item] / amounts[item]);
            }
        }

        while (misfit > 0 && count > 0)
        {
            var cheapest = 0;
            for (var position = 1; position < count; position++)
            {
                cheapest = _movable[position].CostPerUnit < _movable[cheapest].CostPerUnit ? position : cheapest;
            }

            var (item, costPerUnit) = _movable[cheapest];
            var moved = Math.Min(misfit, amounts[item]);
            Taken[item] += sign * moved / amounts[item];
            (cost, misfit) = (cost + (moved * costPerUnit), misfit - moved);
            _movable[cheapest] = _movable[--count];
        }

        return misfit > Fleet.Tolerance ? double.PositiveInfinity : cost;
    }
}
