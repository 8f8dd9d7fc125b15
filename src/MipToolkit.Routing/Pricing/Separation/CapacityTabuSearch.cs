using System.Runtime.CompilerServices;
using MipToolkit.Routing.Cuts;

namespace MipToolkit.Routing.Pricing.Separation;

/// <summary>
/// Finds the capacity cuts that greedy growth misses (Augerat and others 1998). Whenever a growing set comes to need another
/// route, a short tabu search adds and drops nodes to lower the flow into it, while it keeps that need.
/// </summary>
internal sealed class CapacityTabuSearch(VisitNeeds needs, SupportGraph support, EngineParameters parameters)
{
    private const int Tenure = 4;

    // A set that is entered more often than this above its need is not worth a search.
    private const double MostSlack = 0.6;

    // Keeps rounding noise from passing for the need of another route.
    private const double Margin = 1e-7;

    private readonly double[] _shares = [.. needs.Shares];
    private readonly bool[] _isInside = new bool[support.Size];
    private readonly double[] _attachment = new double[support.Size];
    private readonly int[] _tabuUntil = new int[support.Size];
    private readonly List<(CapacityCut Cut, double Violation)> _found = [];
    private double _share;
    private double _inflow;

    /// <summary>In the unit of <see cref="WorkMeter"/>.</summary>
    public long Work { get; private set; }

    /// <summary>The deepest cuts first. Some may come twice.</summary>
    public IEnumerable<CapacityCut> Separate()
    {
        for (var seed = 0; seed < support.Size && needs.AreCertain; seed++)
        {
            Array.Clear(_isInside);
            Array.Clear(_attachment);
            (_share, _inflow) = (0, 0);
            foreach (var (node, _) in support.Grow(seed, seed % 2 == 0 ? null : _shares))
            {
                var routesBefore = Math.Ceiling(_share - Margin);
                Toggle(node);
                var routes = Math.Ceiling(_share - Margin);
                if (routes > Math.Max(1, routesBefore) && _inflow < routes + MostSlack)
                {
                    Search(routes);
                }
            }
        }

        return _found.OrderByDescending(entry => CapacityCut.Depth(entry.Violation, entry.Cut.Nodes.Length))
            .Select(entry => entry.Cut);
    }

    // It leaves the set as it found it.
    private void Search(double routes)
    {
        var (moves, leastInflow, bestLength) = (new List<int>(), _inflow, 0);
        Array.Clear(_tabuUntil);
        while (moves.Count < parameters.TabuMoves && BestMove(routes, moves.Count) is var node and >= 0)
        {
            Toggle(node);
            moves.Add(node);
            _tabuUntil[node] = moves.Count + Tenure;
            (leastInflow, bestLength) = _inflow < leastInflow - Margin ? (_inflow, moves.Count) : (leastInflow, bestLength);
        }

        moves[bestLength..].ForEach(Toggle);
        if (routes - _inflow >= parameters.LeastViolation)
        {
            int[] nodes = [.. Enumerable.Range(0, support.Size).Where(node => _isInside[node])];
            _found.Add((new(nodes, needs.LeastEntries(nodes)), routes - _inflow));
        }

        moves[..bestLength].ForEach(Toggle);
        Work += WorkOf.LookingAtATabuMove * moves.Count * support.Size;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int BestMove(double routes, int step)
    {
        var (best, least, spare) = (-1, double.PositiveInfinity, _share - Margin - (routes - 1));
        for (var node = 0; node < _shares.Length; node++)
        {
            var more = _isInside[node] ? _attachment[node] - support.Visits[node] : support.Visits[node] - _attachment[node];
            if (more < least
                && _tabuUntil[node] <= step
                && (_isInside[node] ? _shares[node] < spare : _attachment[node] > Margin))
            {
                (best, least) = (node, more);
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Toggle(int node)
    {
        var sign = _isInside[node] ? -1 : 1;
        _isInside[node] = !_isInside[node];
        _share += sign * _shares[node];
        _inflow += sign * (support.Visits[node] - _attachment[node]);
        var links = support.LinksOf(node);
        for (var link = 0; link < links.Count; link++)
        {
            _attachment[links[link].Node] += sign * links[link].Flow;
        }
    }
}
