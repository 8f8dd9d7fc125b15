using System.Diagnostics;

namespace MipToolkit.Routing.Search;

/// <summary>What any heuristic needs on its thread: a draft, its budget, and the way to the ledger.</summary>
internal sealed class SearchRun
{
    // Checking a plan takes linear time, so plans wait until this many times as long has passed.
    private const int WorkPerOffer = 20;

    // One order of insertion can leave a customer no place where another does not.
    private const int AttemptsToStart = 5;

    // Iterations without a better plan, for each pair of customers.
    private const int PatiencePerPair = 10;

    // Over several days, a long round finds nothing until it has cooled, and a wide gap is often the plan's fault.
    private const int PatiencePerPairInAWideGap = 200;
    private const double WideGapOfTravel = 0.007;

    // A cool plan changes less often, and compiled code runs faster.
    private const double SpeedUpToAllowFor = 1.4;

    private readonly SolveContext _context;
    private readonly SearchBudget _budget;
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private Snapshot? _unoffered;
    private TimeSpan _nextOffer;
    private long _lastImprovement;

    public SearchRun(SearchSpace space, SolveContext context, SearchBudget budget)
    {
        (_context, _budget) = (context, budget);
        Draft = new(space);
        Random = new(context.Seed);
        Rebuilder = new(Draft, Random, Penalties.Prohibitive(space));
        LocalSearch = new(Draft, context.Cancellation);
    }

    public Draft Draft { get; }

    public Random Random { get; }

    public Rebuilder Rebuilder { get; }

    public LocalSearch LocalSearch { get; }

    /// <summary>The cheapest feasible state so far.</summary>
    public Snapshot? Best { get; private set; }

    public long Iterations { get; private set; }

    /// <summary>All that it has done, in the unit of <see cref="WorkMeter"/>.</summary>
    public long Work => Draft.Work + (WorkOf.BeginningAnIteration * Iterations);

    /// <summary>Whether it has gone without a better plan for long, and for longer than it took to find the last.</summary>
    public bool HasStalled =>
        Iterations - _lastImprovement > Math.Max(_lastImprovement, Patience * Math.Pow(Draft.Space.Customers.Length, 2));

    /// <summary>
    /// The iterations that the budget still allows. Under a time limit alone, this goes by the speed so far.
    /// </summary>
    public double IterationsLeft => _budget.Iterations - Iterations
        ?? (_budget.Time - _clock.Elapsed) / _clock.Elapsed * Math.Max(1, Iterations);

    /// <summary>The time until the budget ends. It is endless where the iterations are given, so that runs repeat.</summary>
    public double SecondsLeft => _budget.Iterations is null ? (_budget.Time - _clock.Elapsed).TotalSeconds : double.MaxValue;

    /// <summary>
    /// The iterations for a run that is to end with the budget. Under a time limit alone there are some to spare, so that the
    /// clock ends it. If the search has become faster still, there is time for a longer round.
    /// </summary>
    public long IterationsToTheEnd => (long)Math.Max(1, (_budget.Iterations is null ? SpeedUpToAllowFor : 1) * IterationsLeft);

    public bool CanRecombine => _context.Recombine is not null;

    private int Patience =>
        Draft.Space.Days.Length > 1 && _context.Ledger.Cost - _context.Ledger.Bound > WideGapOfTravel * Best?.TravelCost
            ? PatiencePerPairInAWideGap
            : PatiencePerPair;

    /// <summary>Runs a heuristic until it returns or the budget ends, and hands in its best plan either way.</summary>
    public void Execute(Action<SearchRun> heuristic) => Resume(run =>
    {
        if (Start() && Draft.Space.Customers.Length > 0)
        {
            heuristic(run);
        }
    });

    /// <summary>The same, from the draft as it is.</summary>
    public void Resume(Action<SearchRun> heuristic)
    {
        try
        {
            heuristic(this);
        }
        catch (OperationCanceledException)
        {
            // This is how a heuristic ends at a limit.
        }
        finally
        {
            Offer();
        }
    }

    /// <summary>Counts an iteration that is about to begin.</summary>
    /// <exception cref="OperationCanceledException">The budget is spent, or the run was cancelled.</exception>
    public void Tick()
    {
        _context.Cancellation.ThrowIfCancellationRequested();
        if (Iterations >= _budget.Iterations)
        {
            throw new OperationCanceledException();
        }

        Iterations++;
        FollowUp();
        if (_budget.Pacer is { } pacer && pacer.IsBreakDue(this))
        {
            Offer();
            pacer.TakeBreak();
            _context.Cancellation.ThrowIfCancellationRequested();
        }
        else if (_unoffered is not null && !_budget.HoldsPlansBack && _clock.Elapsed >= _nextOffer)
        {
            Offer();
        }
    }

    /// <summary>Keeps a state if it is feasible and the best so far.</summary>
    public void Report(Snapshot state)
    {
        if (state.Charge.IsFeasible && !(state.Charge.Cost >= Best?.Charge.Cost - 1e-9))
        {
            Best = _unoffered = state;
            _lastImprovement = Iterations;
        }
    }

    /// <summary>Puts the ledger's plan into the draft, if somebody else has found a better one.</summary>
    public bool TryAdopt()
    {
        if (_context.Ledger.Best is not { } plan || _context.Ledger.Cost >= Best?.Charge.Cost - 1e-6)
        {
            return false;
        }

        Snapshot.Load(plan, Draft);
        Report(new(Draft));
        return true;
    }

    /// <summary>Has the integer solver look for a plan among some trips, for about so much work.</summary>
    public void Recombine(TripArchive archive, long mostWork)
    {
        Offer();
        Draft.Work += _context.Recombine?.Invoke(archive.Trips, mostWork) ?? 0;
    }

    public void Log(FormattableString step) => _context.Log(step);

    private bool Start()
    {
        if (!TryAdopt() && !Enumerable.Range(0, AttemptsToStart).Any(_ => Rebuilder.Construct()))
        {
            return false;
        }

        Draft.Commit();
        Report(new(Draft));
        Offer();
        return true;
    }

    private void FollowUp()
    {
        if (_budget.FollowUps is { } followUps && !HasStalled)
        {
            var (iterations, draftWork) = followUps.RunNext();
            Iterations += iterations;
            Draft.Work += draftWork;
        }
    }

    private void Offer()
    {
        if (_unoffered is { } state)
        {
            var started = _clock.Elapsed;
            _unoffered = null;
            _context.Ledger.Offer(state.ToPlan());
            _nextOffer = _clock.Elapsed + PauseAfter(_clock.Elapsed - started);
        }
    }

    private static TimeSpan PauseAfter(TimeSpan offering) =>
        TimeSpan.FromSeconds(Math.Min(1, WorkPerOffer * offering.TotalSeconds));
}
