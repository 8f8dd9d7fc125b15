using System.Collections.Immutable;
using System.Diagnostics;
using MipToolkit.Routing.Columns;
using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Pricing;

/// <summary>
/// Branch-cut-and-price over a problem's model, best bound first. The model may be one without days: its bounds are
/// valid all the same, and plans come only from daily models.
/// </summary>
internal sealed class BranchAndPrice : IDisposable
{
    // Of one material. With more, even the root takes many minutes.
    private const int MostDemands = 500;

    // The work goes on in the next step, so that a rival tree whose bound is now the least can have its turn first.
    private static readonly TimeSpan LongestTurnAtTheRoot = TimeSpan.FromSeconds(0.5);

    private readonly SolveContext _context;
    private readonly MasterLayout _layout;
    private readonly Master _master;
    private readonly ColumnGenerator _generator;
    private readonly Brancher _brancher;
    private readonly NodeFinisher _finisher;
    private readonly PriorityQueue<ImmutableStack<Decision>, double> _open = new();
    private double _leastLeafBound = double.PositiveInfinity;
    private double _nodeBound;
    private Plan? _seededWith;
    private CuttingProgress _cutting = new();
    private bool _isPaused;
    private bool _isWarm;

    /// <param name="build">Builds the problem's model for a calendar.</param>
    /// <param name="calendar">The calendar of the master.</param>
    /// <param name="context">Its ledger receives plans and bounds.</param>
    public BranchAndPrice(Func<Calendar, RoutingModel> build, Calendar calendar, SolveContext context)
    {
        _context = context;
        _layout = new(build(calendar));
        _master = new(_layout, context.Solver);
        var pricer = new Pricer(_layout.Routing, context.Cancellation);
        _generator = new(_layout, _master, pricer, context.Cancellation);
        _brancher = new(_layout, _master, _generator.Groups);
        _finisher = new(pricer, _master, new(build, calendar), context);
        _open.Enqueue([], double.NegativeInfinity);
    }

    private double Cutoff => Math.Min(_context.Ledger.Cutoff, _layout.Ceiling);

    public static bool CanSolve(Workload workload) =>
        workload.Demands.GroupBy(demand => demand.Material).All(demands => demands.Count() <= MostDemands);

    public void Dispose() => _master.Dispose();

    /// <summary>
    /// Works on the node with the least bound. Exhausting the tree settles the instance, unless some node could neither
    /// be split nor have its tours listed.
    /// </summary>
    /// <returns>False once there is nothing more that this method can do.</returns>
    public bool Step()
    {
        if (!_open.TryDequeue(out var decisions, out _nodeBound))
        {
            return false;
        }

        try
        {
            _isPaused = false;
            var branch = _nodeBound < Cutoff ? Explore(decisions) : null;
            _context.Log($"A node at depth {decisions.Count()} has the bound {_nodeBound}; {_open.Count} are open");
            if (_isPaused)
            {
                _open.Enqueue(decisions, _nodeBound);
            }
            else if (branch is null)
            {
                _leastLeafBound = Math.Min(_leastLeafBound, ProvenBound(_nodeBound));
            }
            else
            {
                _open.Enqueue(decisions.Push(branch.Up), _nodeBound);
                _open.Enqueue(decisions.Push(branch.Down), _nodeBound);
            }
        }
        catch (PricingFailedException failure)
        {
            _context.Log($"{failure.Message}");
            _open.Clear();
            return false;
        }

        ReportBound(double.PositiveInfinity);
        return true;
    }

    /// <summary>Raises the node's bound, and returns what to branch on unless the node is a leaf.</summary>
    private Brancher.Candidate? Explore(ImmutableStack<Decision> decisions)
    {
        if (Domains.Under(_layout.Matrix, decisions) is not { } domains)
        {
            _nodeBound = double.PositiveInfinity;
            return null;
        }

        if (_context.Ledger.Best is { } plan && plan != _seededWith)
        {
            _seededWith = plan;
            _master.AddColumns(PlanColumns.Of(plan, _layout.Routing));
        }

        _generator.MoveTo(domains, decisions);
        if (!_isWarm)
        {
            _generator.WarmUp(domains);
            _isWarm = true;
        }

        var node = Relax(domains, decisions);
        if (_nodeBound >= Cutoff || _isPaused)
        {
            return null;
        }

        _master.RemoveIdleRows(decisions);
        if (_brancher.StrategicCandidate(node) is { } strategic)
        {
            return strategic;
        }

        var candidates = _brancher.RoutingCandidates(node.Solution, decisions);
        var bound = candidates.Count == 0 ? _finisher.Force(node, () => Cutoff) : _finisher.Try(node, () => Cutoff);
        return Settles(bound) || candidates.Count == 0
            ? null
            : _brancher.Choose(candidates, node, decisions, Cutoff, _context.Cancellation);
    }

    // Subset rows slow pricing down, so they wait until the other cuts are spent.
    private NodeRelaxation Relax(Domains domains, ImmutableStack<Decision> decisions)
    {
        var started = Stopwatch.GetTimestamp();
        var node = _generator.Solve(domains, Settles, Pauses);
        _cutting = decisions.IsEmpty ? _cutting : new();
        while (!_isPaused && _nodeBound < Cutoff && _brancher.StrategicCandidate(node) is null && _cutting.GoesOn(node))
        {
            _master.RemoveIdleRows(decisions);
            var hasCuts = _generator.Strengthen(node.Solution);
            if (!(((!hasCuts || _cutting.HasStalled) && _generator.AddSubsetRows(node.Solution)) || hasCuts))
            {
                break;
            }

            node = _generator.Solve(domains, Settles, Pauses);
            Pauses();
        }

        return node;

        bool Pauses() => _isPaused = decisions.IsEmpty && Stopwatch.GetElapsedTime(started) > LongestTurnAtTheRoot;
    }

    private bool Settles(double bound)
    {
        _nodeBound = Math.Max(_nodeBound, bound);
        ReportBound(_nodeBound);
        return _nodeBound >= Cutoff;
    }

    private double ProvenBound(double bound) => bound >= _layout.Ceiling ? double.PositiveInfinity : bound;

    private void ReportBound(double boundInHand)
    {
        var leastOpen = _open.TryPeek(out _, out var bound) ? bound : double.PositiveInfinity;
        _context.Ledger.RaiseBound(ProvenBound(Math.Min(_leastLeafBound, Math.Min(leastOpen, boundInHand))));
    }
}
