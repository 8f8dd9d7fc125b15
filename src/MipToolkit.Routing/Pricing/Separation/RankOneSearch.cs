using System.Runtime.CompilerServices;

namespace MipToolkit.Routing.Pricing.Separation;

/// <summary>Evaluates rank-1 cuts at a solution, and looks for the nodes that make given multipliers most violated.</summary>
/// <param name="support">The solution.</param>
/// <param name="isCandidate">The nodes that the search may take in.</param>
internal sealed class RankOneSearch(RouteSupport support, bool[] isCandidate)
{
    private const double Noise = 1e-7;
    private const int LargestNumerator = 3;

    // What each route has gathered from the nodes that are placed, and the left-hand side that follows.
    private readonly int[] _gathered = new int[support.Routes.Length];
    private readonly double[] _gains = new double[isCandidate.Length];
    private readonly int[] _lastSeen = new int[support.Routes.Length];
    private int _look;
    private double _leftSide;

    // For each sum of numerators, how many whole denominators it holds. Looking that up is quicker than dividing.
    private readonly int[] _wholes = new int[LargestNumerator * (support.Routes.Max(route => route.Length) + 2) + 1];
    private int _denominator;

    /// <summary>The left-hand side of a cut with full memory.</summary>
    public double LeftSide(ReadOnlySpan<int> nodes, ReadOnlySpan<int> numerators, int denominator)
    {
        Begin(denominator);
        PlaceAll(nodes, numerators, 1);
        var leftSide = _leftSide;
        PlaceAll(nodes, numerators, -1);
        return leftSide;
    }

    /// <summary>
    /// Fills the places after the given ones greedily, and then exchanges nodes and numerators as long as that raises the
    /// left-hand side, which it returns. It is zero if too few nodes share routes.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Improve(int[] nodes, int given, int[] numerators, int denominator)
    {
        Begin(denominator);
        PlaceAll(nodes.AsSpan(0, given), numerators, 1);
        var placed = given;
        for (; placed < nodes.Length && BestNode(nodes.AsSpan(0, placed), numerators[placed], -1) is var best and >= 0; placed++)
        {
            Place(nodes[placed] = best, numerators[placed]);
        }

        for (var before = 0.0; placed == nodes.Length && _leftSide > before + Noise;)
        {
            before = _leftSide;
            SwapNumerators(nodes, numerators);
            ExchangeNodes(nodes, numerators);
        }

        var leftSide = placed == nodes.Length ? _leftSide : 0;
        PlaceAll(nodes.AsSpan(0, placed), numerators, -1);
        return leftSide;
    }

    private void Begin(int denominator)
    {
        _leftSide = 0;
        for (var sum = 0; sum < _wholes.Length && denominator != _denominator; sum++)
        {
            _wholes[sum] = sum / denominator;
        }

        _denominator = denominator;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ExchangeNodes(int[] nodes, int[] numerators)
    {
        for (var place = 0; place < nodes.Length; place++)
        {
            var (old, before) = (nodes[place], _leftSide);
            Place(old, -numerators[place]);
            var best = BestNode(nodes, numerators[place], skipped: place);
            Place(nodes[place] = best >= 0 ? best : old, numerators[place]);
            if (_leftSide < before + Noise && nodes[place] != old)
            {
                Place(nodes[place], -numerators[place]);
                Place(nodes[place] = old, numerators[place]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SwapNumerators(int[] nodes, int[] numerators)
    {
        for (var one = 0; one < nodes.Length; one++)
        {
            for (var other = 0; other < one; other++)
            {
                var (difference, before) = (numerators[other] - numerators[one], _leftSide);
                if (difference == 0)
                {
                    continue;
                }

                Place(nodes[one], difference);
                Place(nodes[other], -difference);
                if (_leftSide > before + Noise)
                {
                    (nodes[one], nodes[other]) = (nodes[other], nodes[one]);
                }
                else
                {
                    Place(nodes[other], difference);
                    Place(nodes[one], -difference);
                }
            }
        }
    }

    // The new node with which most routes reach another whole number, or -1.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int BestNode(ReadOnlySpan<int> nodes, int numerator, int skipped)
    {
        var (gains, wholes) = (_gains, _wholes);
        _look++;
        Array.Clear(gains);
        for (var place = 0; place < nodes.Length; place++)
        {
            foreach (var route in place == skipped ? [] : support.RoutesThrough[nodes[place]])
            {
                if (_lastSeen[route] != _look && wholes[_gathered[route] + numerator] > wholes[_gathered[route]])
                {
                    _lastSeen[route] = _look;
                    var times = support.Times[route];
                    foreach (var node in support.Routes[route])
                    {
                        gains[node] += times;
                    }
                }
            }
        }

        foreach (var node in nodes)
        {
            gains[node] = 0;
        }

        var (best, most) = (-1, 0.0);
        for (var node = 0; node < gains.Length; node++)
        {
            if (gains[node] > most && isCandidate[node])
            {
                (best, most) = (node, gains[node]);
            }
        }

        return best;
    }

    private void PlaceAll(ReadOnlySpan<int> nodes, ReadOnlySpan<int> numerators, int sign)
    {
        for (var place = 0; place < nodes.Length; place++)
        {
            Place(nodes[place], sign * numerators[place]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Place(int node, int numerator)
    {
        var (wholes, times, leftSide) = (_wholes, support.Times, _leftSide);
        foreach (var route in support.RoutesThrough[node])
        {
            var before = _gathered[route];
            _gathered[route] = before + numerator;
            leftSide += times[route] * (wholes[before + numerator] - wholes[before]);
        }

        _leftSide = leftSide;
    }
}
