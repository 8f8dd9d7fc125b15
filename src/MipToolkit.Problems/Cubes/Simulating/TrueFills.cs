using MathNet.Numerics.Distributions;

namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>What the cubes really hold. The <see cref="Dispatcher"/> never gets hold of this.</summary>
/// <param name="cubes">The instance's cubes.</param>
/// <param name="families">All families.</param>
/// <param name="seed">Seeds the way deposits spread over a family.</param>
internal sealed class TrueFills(IReadOnlyList<Cube> cubes, Family[] families, int seed)
{
    private const int DepositStream = -1;
    private const int SpreadStream = -2;

    private readonly GeneratorRandom _random = new(seed, SpreadStream);
    private readonly double[] _fills = [.. cubes.Select(cube => cube.Fill)];
    private readonly double[] _unspread = new double[families.Length];

    /// <summary>What a cube held when its family was last opened.</summary>
    public double this[int cube] => _fills[cube];

    /// <summary>A family's deposit of a day. It is drawn for each day and family in turn, so no policy can change it.</summary>
    public static Func<Family, double> RandomDeposits(District district, int seed)
    {
        var random = new GeneratorRandom(seed, DepositStream);
        return district.IsExact
            ? family => family.Forecast.Mean
            : family => Math.Max(0, family.Forecast.Mean + (family.Forecast.Deviation * Normal.InvCDF(0, 1, Fraction(random))));
    }

    public void Deposit(Family family, double amount) => _unspread[family.Number] += amount;

    /// <summary>Spreads the deposits since the last visit by Algorithm 3, and returns what fits in no cube.</summary>
    public double Open(Family family)
    {
        var rest = _unspread[family.Number];
        _unspread[family.Number] = 0;
        for (var left = family.Cubes.Length; left > 0; left--)
        {
            Put(family.Cubes[left - 1], left == 1 ? rest : rest / left * (1 + (Fraction(_random) / 2)));
        }

        // People look for a cube with room before they overfill one.
        foreach (var cube in family.Cubes)
        {
            Put(cube, rest);
        }

        return rest;

        void Put(int cube, double amount)
        {
            var taken = Math.Clamp(cubes[cube].Capacity - _fills[cube], 0, amount);
            _fills[cube] += taken;
            rest -= taken;
        }
    }

    public void Empty(int cube) => _fills[cube] = 0;

    /// <summary>Uniform between 0 and 1, and neither of them.</summary>
    private static double Fraction(GeneratorRandom random) => (random.Below(int.MaxValue) + 0.5) / int.MaxValue;
}
