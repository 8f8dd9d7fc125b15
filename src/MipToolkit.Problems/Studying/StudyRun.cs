using System.Collections.Concurrent;
using System.Diagnostics;
using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Collaborative;
using MipToolkit.Problems.Planning;

namespace MipToolkit.Problems.Studying;

/// <summary>
/// Solves a study's cases side by side within one time limit. A first pass gives each a short try, so that all rows have
/// figures early. Further passes share what is left among those that are still open.
/// </summary>
/// <param name="study">Receives the results.</param>
/// <param name="solver">The back end.</param>
/// <param name="options">Its time and threads are for all cases together.</param>
/// <param name="attempted">Called after each attempt, on any thread.</param>
internal sealed class StudyRun(Study study, Solver solver, PlanningOptions options, Action? attempted = null)
{
    private const double ShareOfTheFirstPass = 0.3;
    private const int NearbyRows = 6;

    // Less time than this seldom yields even a plan, so a few rows are better than many empty ones.
    private static readonly TimeSpan ShortestAttempt = TimeSpan.FromSeconds(0.25);

    private readonly Stopwatch _clock = Stopwatch.StartNew();

    private TimeSpan TimeLeft => options.TimeLimit - _clock.Elapsed;

    /// <summary>Cancelling is no error: the cases keep what was found.</summary>
    public void Execute(CancellationToken cancellation)
    {
        var share = ShareOfTheFirstPass;
        while (!cancellation.IsCancellationRequested && Open() is [_, ..] open && TimeLeft > TimeSpan.Zero
            && (share < 1 || TimeLeft > ShortestAttempt))
        {
            Pass(open, share, cancellation);
            SharePlans();
            share = 1;
        }

        KeepDepotsInTies(cancellation);
        if (cancellation.IsCancellationRequested)
        {
            Open().ForEach(unfinished => unfinished.StoppedBy = SolveLimit.Interrupt);
        }
    }

    private List<StudyCase> Open() => [.. study.Cases.Where(one => one.StoppedBy == SolveLimit.Time)];

    private void Pass(List<StudyCase> open, double share, CancellationToken cancellation)
    {
        var queue = new ConcurrentQueue<StudyCase>(open);
        var workers = Math.Min(options.Threads, open.Count);
        var each = options with { Threads = options.Threads / workers, TimeForCause = TimeSpan.Zero };
        var end = _clock.Elapsed + (share * TimeLeft);
        var tasks = Enumerable.Range(0, workers).Select(_ =>
            Task.Factory.StartNew(Work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        Task.WhenAll(tasks).GetAwaiter().GetResult();

        void Work()
        {
            while (!cancellation.IsCancellationRequested && TimeLeft > TimeSpan.Zero && queue.TryDequeue(out var next))
            {
                var turns = 1 + (queue.Count / workers);
                var time = Math.Max(((end - _clock.Elapsed) / turns).Ticks, ShortestAttempt.Ticks);
                next.Borrow(study.Given);
                var limit = new TimeSpan(Math.Max(0, Math.Min(time, TimeLeft.Ticks)));
                next.Attempt(solver, each with { TimeLimit = limit }, cancellation);
                attempted?.Invoke();
            }
        }
    }

    /// <summary>A growing network must not seem to need other depots where its old ones are just as cheap.</summary>
    private void KeepDepotsInTies(CancellationToken cancellation)
    {
        StudyRow[] rows = [.. study.Tables.SelectMany(table => table.Rows).Where(row => row.Above is not null)];
        foreach (var (position, row) in rows.Index())
        {
            if (row is { AreDepotsChanged: true, Above.Depots: [_, ..] kept, Case.Objective: { } cost }
                && TimeLeft / (rows.Length - position) is { Ticks: > 0 } time && !cancellation.IsCancellationRequested)
            {
                var instance = (CollaborativeInstance)row.Case.Instance;
                var same = new StudyCase(instance.With(
                    from depot in instance.Depots where kept.Contains(depot.Site.Id) select depot with { IsRequired = true }));
                same.Attempt(solver, options with { TimeLimit = time, TimeForCause = TimeSpan.Zero }, cancellation);
                row.Case.Borrow(same);
                row.Plan = same.Objective <= cost + Proofs.Tolerance(cost) ? same.Plan : null;
            }
        }
    }

    /// <summary>A row's plan often holds for its reference and for nearby rows of a sweep. The checker decides.</summary>
    private void SharePlans()
    {
        StudyRow[] rows = [.. study.Tables.SelectMany(table => table.Rows).Where(row => row.Reference is not null)];
        Array.ForEach(rows, row => row.Reference!.Borrow(row.Case));
        foreach (var (position, row) in rows.Index().Where(entry => !entry.Item.Case.IsSettled))
        {
            row.Case.Borrow(row.Reference!);
            foreach (var other in rows.Skip(position - NearbyRows).Take(2 * NearbyRows).Where(other => other.Scaling is not null))
            {
                row.Case.Borrow(other.Case);
            }
        }
    }
}
