using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing.Days;

namespace MipToolkit.Routing.Pricing;

/// <summary>
/// Branch-cut-and-price over a problem's model. Its root may forget the days, and each node takes on finer calendars as far as
/// it needs them. Free threads of the crew take open nodes as long as the tree is not disposed.
/// </summary>
internal sealed class BranchAndPrice : IDisposable
{
    // Of one material. With more, even the root takes many minutes.
    private const int MostDemands = 500;

    private readonly CancellationTokenSource _end;
    private readonly CalendarLadder _ladder;
    private readonly Engine _engine;
    private readonly OpenNodes _nodes;
    private readonly ConcurrentDictionary<int, NodeExplorer> _explorersByRung = [];
    private ExceptionDispatchInfo? _failure;

    /// <param name="build">Builds the problem's model for a calendar.</param>
    /// <param name="calendar">The calendar of the root: one period, or single days.</param>
    /// <param name="context">Its ledger receives plans and bounds.</param>
    public BranchAndPrice(Func<Calendar, RoutingModel> build, Calendar calendar, SolveContext context)
    {
        _end = CancellationTokenSource.CreateLinkedTokenSource(context.Cancellation);
        _ladder = new(build, calendar, context with { Cancellation = _end.Token });
        _engine = _ladder.First;
        _nodes = new(_engine, new(RouteSpace.Whole(_engine.Routing, _engine.Parameters.Neighbours)));
    }

    public static bool CanSolve(Workload workload) =>
        workload.Demands.GroupBy(demand => demand.Material).All(demands => demands.Count() <= MostDemands);

    public void Dispose()
    {
        _engine.Context.Crew.Offer(null);
        _nodes.Close();
        _end.Cancel();
        _engine.Context.Crew.HelpUntil(() => _nodes.InHand == 0);
        _ladder.Dispose();
        _end.Dispose();
    }

    /// <summary>
    /// Works on one node. Exhausting the tree settles the instance, unless some node could neither be split nor have its
    /// routes listed.
    /// </summary>
    /// <returns>False once there is nothing more that this method can do.</returns>
    public bool Step()
    {
        var crew = _engine.Context.Crew;
        if (!TryWork())
        {
            crew.HelpUntil(() => _nodes.Waiting > 0 || _nodes.InHand == 0);
        }

        // A node records its failure before it leaves the tree, so none is missed in this order.
        var isExhausted = _nodes.IsExhausted;
        if (_failure?.SourceException is PricingFailedException failure)
        {
            _engine.Context.Log($"{failure.Message}");
            return false;
        }

        _failure?.Throw();
        crew.Offer(TryWork);
        return !isExhausted;
    }

    // A node that fails keeps its bound, so whatever has been reported still holds.
    private bool TryWork()
    {
        if (_nodes.Take() is not { } node)
        {
            return false;
        }

        try
        {
            var explorer = _explorersByRung.GetOrAdd(node.Rung, rung => new(_ladder, rung, _nodes.ReportBound));
            _nodes.Replace(node, node.Bound < _engine.Cutoff ? explorer.Explore(node) : []);
        }
        catch (Exception failure)
        {
            Interlocked.CompareExchange(ref _failure, ExceptionDispatchInfo.Capture(failure), null);
            _nodes.Abandon(node);
        }

        return true;
    }
}
