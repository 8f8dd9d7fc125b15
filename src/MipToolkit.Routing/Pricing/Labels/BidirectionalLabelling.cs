using System.Runtime.CompilerServices;

namespace MipToolkit.Routing.Pricing.Labels;

/// <summary>
/// Finds routes of least reduced cost by labelling from both ends up to a midpoint, and joining the halves across it
/// (Righini and Salani 2006). Where distances are the same both ways, one pass serves as both halves.
/// </summary>
internal sealed class BidirectionalLabelling(EngineParameters parameters, Crew crew, CancellationToken cancellation)
{
    private const int RoutesPerStop = 4;
    private const float MidpointStep = 0.02f;
    private const double Imbalance = 0.1;

    private readonly Labelling _forward = new(parameters, crew, cancellation);
    private readonly Labelling _ownBackward = new(parameters, crew, cancellation);

    // By family. A midpoint moves towards the direction with more labels, which evens the halves out next time.
    private readonly Dictionary<Resources, float> _midpoints = [];
    private bool _isSymmetric;

    /// <summary>The work of the last call.</summary>
    public long Work => _forward.Work + (_isSymmetric ? 0 : Backward.Work);

    private Labelling Backward => _isSymmetric ? _forward : _ownBackward;

    /// <summary>
    /// Routes whose reduced cost is below the threshold, by rising cost. At the exact level the cheapest of all is among
    /// them. Null if the allowance does not suffice.
    /// </summary>
    /// <param name="problem">What to price.</param>
    /// <param name="level">How hard to look.</param>
    /// <param name="threshold">A reduced cost.</param>
    /// <param name="allowance">When to give up.</param>
    public List<PricedRoute>? Price(PricingProblem problem, PricingLevel level, double threshold, Allowance allowance)
    {
        var routes = LabelHalves(problem, level, allowance) ? Join(threshold) : null;
        var excess = _forward.LabelCount - Backward.LabelCount;
        if (level == PricingLevel.Exact && Math.Abs(excess) > Imbalance * (_forward.LabelCount + Backward.LabelCount))
        {
            _midpoints[problem.Resources] = Math.Clamp(MidpointOf(problem) - (MidpointStep * Math.Sign(excess)), 0.2f, 0.8f);
        }

        return routes;
    }

    /// <summary>
    /// Labels both directions to their ends, as far as paths can be completed to a route below the threshold. Null if
    /// the allowance does not suffice. The result holds until the next call.
    /// </summary>
    public CompletionBounds? LabelBelow(PricingProblem problem, double threshold, Allowance allowance)
    {
        const float End = 1 + Labelling.Blur;
        var isComplete = LabelHalves(problem, PricingLevel.Exact, allowance)
            && _forward.GrowTo(End, allowance, Backward, threshold)
            && (_isSymmetric || Backward.GrowTo(End, allowance, _forward, threshold));
        if (!isComplete)
        {
            return null;
        }

        SealBoth();
        return new(_forward, Backward, threshold, MidpointOf(problem), crew);
    }

    private float MidpointOf(PricingProblem problem) => _midpoints.GetValueOrDefault(problem.Resources, 0.5f);

    private bool LabelHalves(PricingProblem problem, PricingLevel level, Allowance allowance)
    {
        var mostArcs = level switch
        {
            PricingLevel.Quick => parameters.ArcsInQuickPricing,
            PricingLevel.Thorough => parameters.ArcsInThoroughPricing,
            _ => int.MaxValue,
        };
        _isSymmetric = problem.Prices.Family.IsSymmetric;
        var midpoint = MidpointOf(problem);
        _forward.Start(new(problem, isBackward: false, mostArcs), level);
        if (!_isSymmetric)
        {
            Backward.Start(new(problem, isBackward: true, mostArcs), level);
        }

        if (!_forward.GrowTo(midpoint + Labelling.Blur, allowance)
            || (!_isSymmetric && !Backward.GrowTo(1 - midpoint + Labelling.Blur, allowance)))
        {
            return false;
        }

        SealBoth();
        return true;
    }

    private void SealBoth()
    {
        _forward.Seal();
        if (!_isSymmetric)
        {
            Backward.Seal();
        }
    }

    private List<PricedRoute> Join(double threshold)
    {
        var found = new List<PricedRoute>[_forward.Graph.Into.Length];
        crew.For(found.Length, head => found[head] = JoinAt(head, threshold));
        return [.. found.SelectMany(routes => routes).OrderBy(route => route.ReducedCost)];
    }

    // A route is found at the arc on which it crosses the midpoint or, if it never does, at its arc to the depot.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<PricedRoute> JoinAt(int head, double threshold)
    {
        cancellation.ThrowIfCancellationRequested();
        var best = new PriorityQueue<(int Tail, int Label, int Completion), double>();
        var (rests, isDepot) = (Backward[head], head == _forward.Graph.Depot);
        foreach (ref readonly var arc in _forward.Graph.Into[head].AsSpan())
        {
            var tails = _forward[arc.Tail];
            var leastAhead = _forward.Graph.Problem.Prices.PerRoute + arc.Price + rests.LeastCost;
            for (var index = tails.Count - 1; index >= 0 && tails.LeastCostUpTo(index) + leastAhead < threshold; index--)
            {
                rests.Work += WorkOf.LookingAtALabel;
                if (!isDepot && !_forward.Crosses(tails[index], arc))
                {
                    continue;
                }

                var (rest, cost) = _forward.Complete(index, arc, head, rests, threshold);
                for (; rest >= 0; (rest, cost) = _forward.Complete(index, arc, head, rests, threshold, before: rest))
                {
                    best.Enqueue((arc.Tail, index, rest), -cost);
                    if (best.Count > RoutesPerStop && best.TryDequeue(out _, out var dearest))
                    {
                        threshold = -dearest;
                    }
                }
            }
        }

        var routes = new List<PricedRoute>();
        while (best.TryDequeue(out var join, out var negatedCost))
        {
            var stops = new List<int>();
            _forward.Trace(join.Tail, join.Label, stops);
            stops.Reverse();
            Backward.Trace(head, join.Completion, stops);
            routes.Add(new([.. stops], -negatedCost));
        }

        return routes;
    }
}
