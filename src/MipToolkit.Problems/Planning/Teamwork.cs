using System.Diagnostics;
using MipToolkit.Routing;
using MipToolkit.Routing.Search;

namespace MipToolkit.Problems.Planning;

/// <summary>
/// Runs heuristics on an instance, alone or beside a proof. They meet only in the ledger: the proof prunes by the best
/// plan, and a search takes up a better plan than its own between rounds.
/// </summary>
internal sealed class Teamwork(PeriodicInstance instance, Heuristic heuristic, TimeSpan timeLimit)
{
    /// <summary>The share of a core that a search keeps once it has stopped finding plans.</summary>
    public const double ShareOfAStalledSearch = 0.12;

    private const int FirstIterationsPerDemand = 40;

    // Easy proofs end within this time, and would only be slowed by compiling the search.
    private static readonly TimeSpan HeadStart = TimeSpan.FromSeconds(0.15);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Searches _searches = new(instance);
    private readonly FollowUps _followUps = new();

    private TimeSpan TimeLeft => timeLimit - _clock.Elapsed;

    /// <summary>
    /// Searches on every thread or, so that the result can be repeated, on one if the iterations are given.
    /// </summary>
    public void Search(SolveContext context, long? iterations) => RunSideBySide(
        context,
        [.. Enumerable.Range(0, iterations is null ? context.Threads : 1).Select(thread =>
            (Action<SolveContext>)(own => Search(own, thread, new(TimeLeft, iterations))))]);

    /// <summary>Runs the proof with a search beside it or, on one thread, in turns with it.</summary>
    /// <param name="proof">The exact method.</param>
    /// <param name="context">Its threads say which way.</param>
    /// <param name="refused">
    /// If given, it learns of a model that is too large, and the search takes the proof's place.
    /// </param>
    public void Prove(ExactMethod proof, SolveContext context, Action<ModelTooLargeException>? refused)
    {
        if (context.Threads > 1)
        {
            ProveBesideSearch(ProveOrSearch, context);
        }
        else
        {
            ProveInTurnsWithSearch(ProveOrSearch, context);
        }

        void ProveOrSearch(SolveContext own)
        {
            try
            {
                proof.Run(_searches.Serving(own with { FollowUps = _followUps }));
            }
            catch (ModelTooLargeException refusal) when (refused is not null)
            {
                refused(refusal);
                Search(own, 1, new(TimeLeft));
            }
        }
    }

    /// <summary>The end of the first job, or a failure of any, ends them all.</summary>
    private static void RunSideBySide(SolveContext context, Action<SolveContext>[] jobs)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(context.Cancellation);
        var tasks = jobs.Select((job, position) => Task.Factory.StartNew(
            () => Run(job, endsAll: position == 0),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default));
        Task.WhenAll(tasks).GetAwaiter().GetResult();

        void Run(Action<SolveContext> job, bool endsAll)
        {
            try
            {
                job(context with { Cancellation = stop.Token, Threads = 1 });
            }
            catch (OperationCanceledException)
            {
                // The ledger has all that the job found.
            }
            catch
            {
                endsAll = true;
                throw;
            }
            finally
            {
                if (endsAll)
                {
                    stop.Cancel();
                }
            }
        }
    }

    private void ProveBesideSearch(Action<SolveContext> prove, SolveContext context)
    {
        using var crew = new Crew(context.Threads - 2, hasVolunteer: true);
        RunSideBySide(context with { Crew = crew }, [prove, SearchAndHelp]);

        void SearchAndHelp(SolveContext own)
        {
            if (!own.Cancellation.WaitHandle.WaitOne(HeadStart))
            {
                Search(own, 0, new(TimeLeft) { Pacer = new Volunteer(crew), FollowUps = _followUps });
                crew.HelpUntil(() => own.Cancellation.IsCancellationRequested);
            }
        }
    }

    // The search is not told the time limit, since the clock would then have a say in its plans.
    private void ProveInTurnsWithSearch(Action<SolveContext> prove, SolveContext context)
    {
        using var turns = new Turns(FirstIterationsPerDemand * instance.Workload.Demands.Count);
        RunSideBySide(context, [own => EndingTurns(Prove, own), own => EndingTurns(SearchInTurns, own)]);

        void Prove(SolveContext own)
        {
            turns.AwaitFirstTurn();
            prove(own with { Pace = turns.Pace });
        }

        void SearchInTurns(SolveContext own) =>
            Search(own, 0, new(TimeSpan.MaxValue, long.MaxValue) { Pacer = turns, FollowUps = _followUps });

        void EndingTurns(Action<SolveContext> job, SolveContext own)
        {
            try
            {
                job(own);
            }
            finally
            {
                turns.End();
            }
        }
    }

    private void Search(SolveContext context, int stream, SearchBudget budget) =>
        _searches.Run(heuristic, context with { Seed = context.Seed ^ (stream << 20) }, budget);
}
