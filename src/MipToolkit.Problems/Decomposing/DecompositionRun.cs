using System.Collections.Immutable;
using System.Diagnostics;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;

namespace MipToolkit.Problems.Decomposing;

/// <summary>
/// Plans an instance by a decomposition. The steps restrict the instance, so their bounds say nothing about it; the
/// bound comes from the exact method on the whole instance, whose own plans are not delivered.
/// </summary>
internal sealed class DecompositionRun(Instance instance, Decomposition decomposition, PlanningOptions options)
{
    private const double ShareOfTimeForBound = 0.1;

    private readonly IDecomposable _whole = decomposition.FindFault(instance) is { } fault
        ? throw new ArgumentException($"The decomposition does not fit: {fault}.")
        : (IDecomposable)instance;

    private readonly Stopwatch _clock = Stopwatch.StartNew();

    /// <summary>The steps so far, dead ends and the running one included.</summary>
    public ImmutableList<DecompositionStep> Steps { get; private set; } = [];

    private TimeSpan TimeLeft => options.TimeLimit - _clock.Elapsed;

    public void Run(SolveContext context)
    {
        using var boundStop = CancellationTokenSource.CreateLinkedTokenSource(context.Cancellation);
        var bounds = instance.NewLedger(ledger => context.Ledger.RaiseBound(ledger.Bound));
        bounds.Whole = context.Ledger;
        var boundContext = context with { Ledger = bounds, Cancellation = boundStop.Token };
        var bounding = new Task(
            () => instance.MethodFor(Formulation.Auto).TryRun(boundContext),
            TaskCreationOptions.LongRunning);
        if (context.Threads > 1)
        {
            bounding.Start();
        }

        try
        {
            if (PlanInSteps(context) is { } plan)
            {
                context.Ledger.Offer(plan);
                bounds.Offer(plan);
            }

            var ticksForBound = Math.Max(_clock.Elapsed.Ticks, (options.TimeLimit * ShareOfTimeForBound).Ticks);
            boundStop.CancelWithin(TimeSpan.FromTicks(ticksForBound));
            if (context.Threads == 1)
            {
                bounding.RunSynchronously();
            }

            bounding.GetAwaiter().GetResult();
        }
        finally
        {
            boundStop.Cancel();
        }
    }

    private Plan? PlanInSteps(SolveContext context)
    {
        var waiting = new Stack<IReadOnlyList<Material>>(decomposition.Groups.Reverse());
        var planned = new Stack<(IReadOnlyList<Material> Materials, IReadOnlyList<Route> Routes)>();
        while (waiting.TryPop(out var materials))
        {
            var share = TimeLeft / (waiting.Count + (context.Threads > 1 ? 1.1 : 2));
            Material[] earlier = [.. planned.SelectMany(step => step.Materials)];
            Route[] fixedRoutes = [.. planned.SelectMany(step => step.Routes)];
            var ledger = Solve(materials, earlier, fixedRoutes, share, context);
            if (ledger.Best is { } plan)
            {
                planned.Push((materials, plan.Routes));
            }
            else if (!ledger.IsSettled)
            {
                return null;
            }
            else if (planned.TryPop(out var before))
            {
                // A dead end. Planning the step before together with this one frees the decisions that led into it.
                waiting.Push([.. before.Materials, .. materials]);
            }
            else
            {
                // Nothing was fixed, so these materials have no plan even on their own.
                context.Ledger.RaiseBound(double.PositiveInfinity);
                return null;
            }
        }

        return Plan.OpeningDepotsOf([.. planned.Reverse().SelectMany(step => step.Routes)]);
    }

    /// <summary>Works on a step until it is settled, or has a plan and has used its share of the time.</summary>
    private Ledger Solve(
        IReadOnlyList<Material> materials,
        Material[] earlier,
        Route[] fixedRoutes,
        TimeSpan share,
        SolveContext context)
    {
        var started = _clock.Elapsed;
        var (part, soFar) = (_whole.Part(materials, fixedRoutes), _whole.Part([.. earlier, .. materials], []));
        var fixedCost = _whole.Part(earlier, []).Check(new(fixedRoutes)).Objective;
        var finishedSteps = Steps;

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(context.Cancellation);
        var ledger = new Ledger(
            plan => (part.Check(plan).Objective, soFar.Judge(new([.. fixedRoutes, .. plan.Routes])).Fault),
            improved =>
            {
                Steps = finishedSteps.Add(Describe(improved));
                stop.CancelWithin(improved.Best is null ? TimeSpan.MaxValue : started + share - _clock.Elapsed);
            });
        Steps = finishedSteps.Add(Describe(ledger));
        try
        {
            var method = options.MethodFor(part);
            var own = context with { Ledger = ledger, Cancellation = stop.Token, Threads = 1, Tally = new() };
            if (options.Heuristic is { } heuristic)
            {
                new Teamwork(part, heuristic, share).Prove(
                    method,
                    own,
                    options.Formulation == Formulation.Auto ? refusal => own.Log($"{refusal.Reason}") : null);
            }
            else
            {
                method.Run(own);
            }
        }
        catch (OperationCanceledException)
        {
            // The step ends with the plan that it has, if any.
        }

        Steps = finishedSteps.Add(Describe(ledger));
        context.Log($"Step {Steps.Count}, {string.Join('+', materials)}: {Steps[^1].Status} at {Steps[^1].Cost}");
        return ledger;

        DecompositionStep Describe(Ledger step)
        {
            double? cost = step.Best is null ? null : fixedCost + step.Cost;
            var gap = step.IsSettled || cost == 0 ? 0 * cost : (step.Cost - Math.Max(0, step.Bound)) / cost;
            return new(materials, PlanStatuses.Of(step.Cost, step.Bound), cost, gap, _clock.Elapsed - started);
        }
    }
}
