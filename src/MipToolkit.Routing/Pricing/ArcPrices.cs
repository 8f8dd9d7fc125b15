using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Pricing;

/// <summary>
/// What each step of a family's tours adds to their reduced cost. Stops go by their position in the family, and the
/// position after the last is the depot. A stop that is ruled out costs infinitely much to enter.
/// </summary>
internal sealed class ArcPrices
{
    private readonly int _width;
    private readonly double[] _pricesByEnd;
    private readonly bool _isMirrored;

    /// <param name="family">The family.</param>
    /// <param name="subsets">The part of the reduced cost that no arc can carry.</param>
    /// <param name="price">The price of driving from a node to a position, and of stopping there.</param>
    public ArcPrices(RouteFamily family, SubsetPenalties subsets, Func<int, int, double> price)
    {
        (Family, Subsets) = (family, subsets);
        _width = family.Stops.Length + 1;
        _pricesByEnd = new double[_width * _width];
        for (var to = 0; to < _width; to++)
        {
            for (var from = 0; from < _width; from++)
            {
                _pricesByEnd[(to * _width) + from] =
                    NodeAt(from) == NodeAt(to) ? double.PositiveInfinity : price(NodeAt(from), to);
            }
        }
    }

    private ArcPrices(ArcPrices original)
    {
        (Family, Subsets, _width) = (original.Family, original.Subsets, original._width);
        (_pricesByEnd, _isMirrored) = (new double[_width * _width], !original._isMirrored);
        for (var to = 0; to < _width; to++)
        {
            for (var from = 0; from < _width; from++)
            {
                _pricesByEnd[(to * _width) + from] = original[to, from];
            }
        }
    }

    public RouteFamily Family { get; }

    public SubsetPenalties Subsets { get; }

    public int Depot => _width - 1;

    public double this[int from, int to] => _pricesByEnd[(to * _width) + from];

    /// <summary>The prices of reaching one position from each other.</summary>
    public ReadOnlySpan<double> Into(int to) => _pricesByEnd.AsSpan(to * _width, _width);

    /// <summary>The same prices with every arc turned round.</summary>
    public ArcPrices Mirrored() => new(this);

    public bool Allow(int stop) => double.IsFinite(this[Depot, stop] + this[stop, Depot]);

    public double DrivingTime(int from, int to) =>
        Family.Fleet.TimePerDistance * (_isMirrored ? Distance(to, from) : Distance(from, to));

    private double Distance(int tail, int head) => Family.Distance(NodeAt(tail), NodeAt(head));

    private int NodeAt(int position) => position == Depot ? Family.Graph.Size : Family.Stops[position].Node;
}
