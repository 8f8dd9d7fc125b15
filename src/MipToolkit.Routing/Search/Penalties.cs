using System.Runtime.CompilerServices;

namespace MipToolkit.Routing.Search;

/// <summary>
/// The price of each kind of excess. A price rises while the search keeps breaking its limit and falls while it seldom
/// does, which holds the search near the boundary where good plans lie.
/// </summary>
internal sealed class Penalties
{
    private const int Window = 50;

    private readonly double[] _weights;
    private readonly double[] _lowest;
    private readonly int[] _timesBroken = new int[Charge.Kinds];
    private int _observations;

    /// <param name="space">Gives the scale of costs, loads and times.</param>
    /// <param name="strictness">1 for a search's first prices; far more to rule excess out where possible.</param>
    public Penalties(SearchSpace space, double strictness = 1)
    {
        var perLoad = space.TypicalTripCost / space.TypicalLoad;
        double[] usual = [perLoad, perLoad, space.TypicalTripCost / space.TypicalTripTime, 2 * space.TypicalTripCost];
        _weights = Array.ConvertAll(usual, weight => weight * strictness);
        _lowest = Array.ConvertAll(usual, weight => weight / 20);
    }

    /// <summary>Prices at which any excess outweighs any cost.</summary>
    public static Penalties Prohibitive(SearchSpace space) =>
        new(space, strictness: 1e4 * (1 + (space.DearestBase / space.TypicalTripCost)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Price(in Charge charge) => charge.Cost + Fine(charge);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Fine(in Charge charge) =>
        (_weights[0] * charge.RouteLoad)
        + (_weights[1] * charge.DepotLoad)
        + (_weights[2] * charge.Time)
        + (_weights[3] * charge.Routes);

    public double PerRouteLoad => _weights[0];

    /// <summary>Notes where the search stands after an iteration.</summary>
    /// <param name="current">Its charge.</param>
    /// <param name="leeway">The excess of each kind that does not yet count as breaking a limit.</param>
    public void Observe(in Charge current, in Charge leeway = default)
    {
        for (var kind = 0; kind < Charge.Kinds; kind++)
        {
            _timesBroken[kind] += current.Excess(kind) >= leeway.Excess(kind) + Charge.Noise ? 1 : 0;
        }

        if (++_observations % Window == 0)
        {
            for (var kind = 0; kind < Charge.Kinds; kind++)
            {
                var factor = PriceFactor(_timesBroken[kind]);
                _weights[kind] = Math.Clamp(_weights[kind] * factor, _lowest[kind], 1e12 * _lowest[kind]);
                _timesBroken[kind] = 0;
            }
        }
    }

    private static double PriceFactor(int timesBroken) => (double)timesBroken switch
    {
        Window => 1.25,
        > 0.4 * Window => 1.1,
        < 0.15 * Window => 0.93,
        _ => 1,
    };
}
