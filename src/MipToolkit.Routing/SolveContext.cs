using Microsoft.Extensions.Logging;
using MipToolkit.Modeling;
using MipToolkit.Modeling.Solving;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing;
using MipToolkit.Routing.Search;

namespace MipToolkit.Routing;

/// <summary>
/// What a method needs to work on an instance. Methods end by cancellation, which carries the time limit.
/// </summary>
internal sealed record SolveContext(Ledger Ledger, ILogger Logger, CancellationToken Cancellation)
{
    private const long LeastWorkPerQuestion = 500_000;
    private const long WorkPerNonzero = 300;

    private static readonly Action<ILogger, string, Exception?> LogStep =
        LoggerMessage.Define<string>(LogLevel.Information, default, "{Step}");

    /// <summary>Heuristics need no solver.</summary>
    public Solver? OptionalSolver { get; init; }

    public Solver Solver => OptionalSolver ?? throw new InvalidOperationException("An exact method needs a solver.");

    public int Seed { get; init; }

    public int Threads { get; init; } = 1;

    /// <summary>The threads that may help with the proof.</summary>
    public Crew Crew { get; init; } = Crew.Alone;

    public ProofTally Tally { get; init; } = new();

    public EngineParameters EngineParameters { get; init; } = new();

    /// <summary>Whether other proofs take turns with this one on its thread.</summary>
    public bool HasRivals { get; init; }

    /// <summary>Learns of the proof's counted work. Where a search shares the thread, it has its turns in this call.</summary>
    public Action<long>? Pace { get; init; }

    /// <summary>If given, it searches for a plan from some tours, the surest first, and returns the work that took.</summary>
    public Func<IReadOnlyList<SuggestedTour>, long>? SearchFrom { get; init; }

    /// <summary>If given, the search beside the proof finishes the searches that are left here.</summary>
    public FollowUps? FollowUps { get; init; }

    /// <summary>
    /// If given, it looks for a plan among some trips until it has done about so much work, and returns the work that took.
    /// </summary>
    public Func<IReadOnlyList<DatedTrip>, long, long>? Recombine { get; init; }

    /// <summary>Solver options that look only for plans better than the ledger's.</summary>
    public SolveOptions SolveOptions => new()
    {
        Seed = Seed,
        Threads = Threads,
        Logger = Logger,
        Cutoff = double.IsFinite(Ledger.Cutoff) ? Ledger.Cutoff : null,
        LiveCutoff = () => Ledger.Cutoff,
        HasOwnChecker = true,
    };

    /// <summary>Solves a model that has the instance's optimum, and enters its plans and bounds as they come.</summary>
    public void SolveExactModel(IPlanModel model, SolveOptions? options = null)
    {
        Log($"{model.Model.VariableCount:N0} variables, {model.Model.ConstraintCount:N0} rows");
        options ??= SolveOptions;
        try
        {
            Ledger.RaiseBound(Solve(model, options, Ledger.RaiseBound));
        }
        catch (SolverException failure) when (Ledger.Best is not null && !Cancellation.IsCancellationRequested)
        {
            // Tighter tolerances may yet succeed, unless a plan has contradicted the ledger's bound. Then this throws.
            _ = Ledger.Read();
            Log($"{failure.Message}");
        }

        if (!Ledger.IsSettled && !Cancellation.IsCancellationRequested)
        {
            Log($"The model's optimum is not confirmed. Solving again with tighter tolerances");
            Ledger.RaiseBound(Solve(model, options with { IsCareful = true }, Ledger.RaiseBound));
        }
    }

    /// <summary>
    /// Offers a model's plans to the ledger, and returns a bound that holds for the model's own solutions.
    /// </summary>
    public double Solve(IPlanModel model, SolveOptions options, Action<double>? boundRaised = null)
    {
        Point? offered = null;
        var result = SolvePaced(model.Model, options with { Progress = Enter });
        Offer(result.Solution);
        return BoundOf(result);

        void Enter(SolveProgress progress)
        {
            Offer(progress.Solution);
            boundRaised?.Invoke(progress.Bound ?? double.NegativeInfinity);
        }

        void Offer(Point? solution)
        {
            if (solution is not null && solution != offered)
            {
                offered = solution;
                Ledger.Offer(model.ReadPlan(solution));
            }
        }
    }

    /// <summary>
    /// Solves a model, and tells <see cref="Pace"/> of the work. That is counted by how often the solver asks for the
    /// cutoff, which it does at each of its linear programmes.
    /// </summary>
    public SolveResult SolvePaced(Model model, SolveOptions options)
    {
        var workPerQuestion = LeastWorkPerQuestion + (WorkPerNonzero * model.Rows.Columns.Length);
        return Solver.Solve(model, Pace is null ? options : options with { LiveCutoff = CountAndAnswer }, Cancellation);

        double CountAndAnswer()
        {
            Pace(workPerQuestion);
            return options.LiveCutoff?.Invoke() ?? double.PositiveInfinity;
        }
    }

    /// <summary>Runs a job on one thread, in a context that is cancelled once the job has done so much work.</summary>
    /// <param name="mostWork">In the unit of <see cref="WorkMeter"/>.</param>
    /// <param name="meter">Learns of the work.</param>
    /// <param name="job">The job.</param>
    public void Within(long mostWork, WorkMeter meter, Action<SolveContext> job)
    {
        var workBefore = meter.Total;
        using var brief = CancellationTokenSource.CreateLinkedTokenSource(Cancellation);
        if (!Solver.FollowsTheCutoff && mostWork < long.MaxValue)
        {
            // Its work cannot be counted, so the clock stands in.
            brief.CancelWithin(TimeSpan.FromSeconds((double)mostWork / WorkMeter.Second));
        }

        job(this with { Cancellation = brief.Token, Threads = 1, Pace = Count });

        void Count(long work)
        {
            meter.Add(work);
            if (meter.Total - workBefore > mostWork)
            {
                brief.Cancel();
            }
        }
    }

    /// <summary>A minimisation's bound, which is infinite where it is infeasible.</summary>
    public static double BoundOf(SolveResult result) =>
        result.Status == SolveStatus.Infeasible ? double.PositiveInfinity : result.Bound ?? double.NegativeInfinity;

    public void Log(FormattableString step)
    {
        if (Logger.IsEnabled(LogLevel.Information))
        {
            LogStep(Logger, FormattableString.Invariant(step), null);
        }
    }
}
