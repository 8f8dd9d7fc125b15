using MipToolkit.Problems.Planning;
using MipToolkit.Routing;
using MipToolkit.Routing.Families;

namespace MipToolkit.Problems.Collaborative.Mixes;

/// <summary>
/// Bounds all costs by a tree: first over how many depots of each kind open, then over the regions that they lie in.
/// The least bound of any leaf holds for all plans, so that leaf is worked on. models/collaborative.md gives the proof.
/// </summary>
internal sealed class MixBound
{
    // Below this, an exact method has a better bound just as soon.
    private const int FewestDemands = 13;

    // Memory: each candidate depot has a price for each site and period.
    private const int MostSites = 500;
    private const int MostDays = 14;
    private const int MostPricesByDay = 500_000;
    private const int MostLeaves = 20_000;

    // Nodes share their prices, so one keeps its turn until it is ahead of the next by this part of its driving.
    private const double Lead = 0.05;

    // A step's work, roughly, by which a search on the same thread gets its turns.
    private const long WorkPerPairOfSites = 1000;

    private readonly MixSites _sites;
    private readonly SolveContext _context;
    private readonly MixRelaxation _withoutDays;
    private readonly MixRelaxation _finest;
    private readonly PriorityQueue<Mix, double> _mixes = new();
    private readonly PriorityQueue<MixNode, double> _nodes = new();
    private double[] _latestPrizes;

    public MixBound(CollaborativeInstance instance, SolveContext context)
    {
        (_sites, _context) = (new(instance), context);
        _latestPrizes = new double[_sites.Count];
        _withoutDays = new(_sites, Calendar.AsOnePeriod(instance.Workload));
        _finest = instance.Rules is { SameDepot: true, MultipleTrips: false }
            && instance.Workload.Days.Count <= MostDays
            && instance.Workload.Days.Count * instance.Depots.Count * _sites.Count <= MostPricesByDay
            ? new(_sites, Calendar.Daily(instance.Workload), _withoutDays)
            : _withoutDays;
        Add(new Mix(instance));
    }

    private double LeastOfMixes => _mixes.TryPeek(out _, out var bound) ? bound : double.PositiveInfinity;

    private double LeastOfNodes => _nodes.TryPeek(out _, out var bound) ? bound : double.PositiveInfinity;

    private double Least => Math.Min(LeastOfMixes, LeastOfNodes);

    /// <summary>The method with this bound ahead of it, on an instance of a size that it suits.</summary>
    public static ExactMethod Before(ExactMethod method, CollaborativeInstance instance) =>
        instance.Workload.Demands.Count is < FewestDemands or > MostSites || instance.Depots.Count > MostSites
            ? method
            : method with
            {
                Name = "mixes",
                Steps = context => new MixBound(instance, context).Steps()
                    .Concat(method.Steps(context))
                    .TakeWhile(_ => !double.IsPositiveInfinity(context.Ledger.Bound)),
            };

    /// <summary>Raises the ledger's bound until the leaf that holds it down can gain no more.</summary>
    public IEnumerable<Pause> Steps()
    {
        while (Least < _context.Ledger.Cutoff && _mixes.Count + _nodes.Count < MostLeaves)
        {
            if (LeastOfMixes < LeastOfNodes)
            {
                Expand(_mixes.Dequeue());
            }
            else if (_nodes.Peek().IsSpent)
            {
                break;
            }
            else
            {
                Improve(_nodes.Dequeue());
            }

            _context.Ledger.RaiseBound(Least);
            yield return Pause.BetweenSteps;
        }

        _context.Ledger.RaiseBound(Least);
    }

    private void Add(Mix mix)
    {
        if (mix.LeastCost() is var cost and < double.PositiveInfinity)
        {
            _mixes.Enqueue(mix, cost);
        }
    }

    private void Expand(Mix mix)
    {
        if (!mix.IsComplete)
        {
            mix.Split().ToList().ForEach(Add);
            return;
        }

        Quota[] quotas = [.. mix.Parts.Select(part => new Quota(part.Kind, _sites.Allowing(part.Kind), part.Count))];
        if (quotas.All(quota => quota.Count <= quota.Sites.Length))
        {
            Improve(new(_sites, quotas, _latestPrizes));
        }
    }

    private void Improve(MixNode node)
    {
        do
        {
            node.Step(node.UsesDays ? _finest : _withoutDays, _context.Cancellation);
            _context.Ledger.RaiseBound(Math.Min(node.Bound, Least));
            _context.Pace?.Invoke(WorkPerPairOfSites * _sites.Count * _sites.Count);
        }
        while (!node.IsBetweenRounds && node.Bound < Math.Min(_context.Ledger.Cutoff, Least + (Lead * node.Driving)));

        _latestPrizes = node.Prizes;
        var children = node.Split();
        _nodes.EnqueueRange(children.DefaultIfEmpty(node), node.Bound);
    }
}
