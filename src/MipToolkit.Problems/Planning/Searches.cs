using MipToolkit.Routing;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Search;
using MipToolkit.Routing.Search.Methods;

namespace MipToolkit.Problems.Planning;

/// <summary>Starts searches on one instance. They share its numbered form, which is made when the first needs it.</summary>
internal sealed class Searches(PeriodicInstance instance)
{
    private SearchSpace? _space;
    private object? _spaceLock;
    private int _suggestions;

    public void Run(Heuristic heuristic, SolveContext context, SearchBudget budget) =>
        new SearchRun(Space(context.Cancellation), context, budget).Execute(heuristic switch
        {
            Heuristic.Vns => Vns.Run,
            Heuristic.Els => Els.Run,
            _ => Alns.Run,
        });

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
        var run = new SearchRun(space, context with { Seed = seed }, new(TimeSpan.MaxValue));
        run.Execute(own => RouteCompletion.Run(own, tours));
        return run.Draft.Work + (WorkOf.BeginningAnIteration * run.Iterations);
    }

    private SearchSpace Space(CancellationToken cancellation) => LazyInitializer.EnsureInitialized(
        ref _space, ref _spaceLock, () => new(instance.BuildSearchRules(), cancellation));
}
