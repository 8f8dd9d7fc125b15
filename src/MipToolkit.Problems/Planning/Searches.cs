using MipToolkit.Modeling.Solving;
using MipToolkit.Routing;
using MipToolkit.Routing.Columns;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Search;
using MipToolkit.Routing.Search.Methods;

namespace MipToolkit.Problems.Planning;

/// <summary>Starts searches on one instance. They share its numbered form, which is made when the first needs it.</summary>
/// <param name="instance">The instance.</param>
/// <param name="followUps">If given, the plans that are made of a proof's tours go there to be improved.</param>
internal sealed class Searches(PeriodicInstance instance, FollowUps? followUps = null)
{
    private SearchSpace? _space;
    private object? _spaceLock;
    private int _suggestions;

    public void Run(Heuristic heuristic, SolveContext context, SearchBudget budget)
    {
        var space = Space(context.Cancellation);
        var recombines = context.OptionalSolver is not null && space.Days.Length > 1 && RouteCompletion.Suits(space);
        var own = recombines ? context with { Recombine = (trips, mostWork) => Recombine(trips, mostWork, context) } : context;
        new SearchRun(space, own, budget).Execute(heuristic switch
        {
            Heuristic.Vns => Vns.Run,
            Heuristic.Els => Els.Run,
            _ => Alns.Run,
        });
    }

    /// <summary>Lets a proof in this context have the tours that it suggests made into plans.</summary>
    public SolveContext Serving(SolveContext context) => context with { SearchFrom = tours => RunFrom(tours, context) };

    private long RunFrom(IReadOnlyList<SuggestedTour> tours, SolveContext context)
    {
        var space = Space(context.Cancellation);
        if (!RouteCompletion.Suits(space))
        {
            return 0;
        }

        var seed = context.Seed + Interlocked.Increment(ref _suggestions);
        var run = new SearchRun(space, context with { Seed = seed }, new(TimeSpan.MaxValue) { HoldsPlansBack = true });
        Snapshot? completed = null;
        run.Execute(own => completed = RouteCompletion.Run(own, tours));
        var work = run.Work;
        if (completed is { Charge.IsFeasible: true })
        {
            followUps?.Add(run, own => RouteCompletion.FollowUp(own, completed));
        }

        return work;
    }

    private long Recombine(IReadOnlyList<DatedTrip> trips, long mostWork, SolveContext context)
    {
        var (workload, meter) = (instance.Workload, new WorkMeter());
        var fleets = instance.Fleets.ToLookup(fleet => fleet.Material);
        var visits = workload.Days.Count * workload.Demands.Sum(demand => (long)fleets[demand.Material].Count());
        var setUp = WorkOf.ModellingAVisit * visits;
        if (setUp > mostWork)
        {
            return 0;
        }

        try
        {
            var daily = instance.BuildRoutingModel(Calendar.Daily(workload));
            context.Within(mostWork, meter, brief => Recombination.Run(daily, trips, brief));
        }
        catch (Exception failure) when (failure is ModelTooLargeException or SolverException)
        {
            // The search does without, and the proof goes on, unless a plan has contradicted its bound. Then this throws.
            _ = context.Ledger.Read();
            context.Log($"{failure.Message}");
        }

        return setUp + meter.Total;
    }

    private SearchSpace Space(CancellationToken cancellation) => LazyInitializer.EnsureInitialized(
        ref _space, ref _spaceLock, () => new(instance.BuildSearchRules(), cancellation));
}
