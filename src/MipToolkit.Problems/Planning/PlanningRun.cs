using System.Diagnostics;
using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Decomposing;
using MipToolkit.Problems.Explaining;
using MipToolkit.Routing;

namespace MipToolkit.Problems.Planning;

/// <summary>
/// One call of the planner. The method works on its own thread and the result is read from the ledger, so limits hold
/// even while a native solver does not answer.
/// </summary>
internal sealed class PlanningRun(Instance instance, PlanningOptions options)
{
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan Look = TimeSpan.FromSeconds(0.2);

    private readonly Stopwatch _clock = Stopwatch.StartNew();

    private WorkingCopy? _copy;
    private Plan? _bestOfCopy;
    private PlanningResult? _firstResult;
    private DecompositionRun? _decomposition;
    private volatile string? _refusal;
    private volatile IReadOnlyList<string> _plainCauses = [];

    private TimeSpan TimeLeft => options.TimeLimit - _clock.Elapsed;

    public PlanningResult Prove(Solver solver, CancellationToken cancellation)
    {
        _copy = new(instance);
        var result = ProveCopy(_copy, solver, cancellation);
        if (result is { Status: PlanStatus.Feasible or PlanStatus.Unknown, StoppedBy: null }
            && _decomposition is null
            && _bestOfCopy is not null
            && _copy.RefitTo(_bestOfCopy) is { } refitted)
        {
            (_copy, _firstResult) = (refitted, result);
            result = ProveCopy(_copy, solver, cancellation);
        }

        result = result.Status == PlanStatus.Infeasible ? Explained(result, solver, cancellation) : result;
        return solver.HasFaultyCuts ? Unconfirmed(result) : result;
    }

    public PlanningResult Search(CancellationToken cancellation)
    {
        var heuristic = options.Heuristic ?? Heuristic.Alns;
        return Execute(
            context => new Teamwork((PeriodicInstance)instance, heuristic, TimeLeft)
                .Search(context, options.Iterations),
            new(heuristic.ToString().ToLowerInvariant(), null, null, options.Seed),
            solver: null,
            cancellation);
    }

    // The ledger acts on each bound as it comes, so a second opinion at the end of a solve would be too late.
    private static PlanningResult Unconfirmed(PlanningResult result)
    {
        var claimsSomething = result.Bound is not null || result.Status == PlanStatus.Infeasible;
        if (!claimsSomething || result.Method.Solver is not { } solver)
        {
            return result;
        }

        var note = $"The result is unconfirmed: on rare occasions {solver} cuts off an optimum. "
            + "To confirm it, solve again with another solver.";
        return result with { Notes = [.. result.Notes, note] };
    }

    private PlanningResult ProveCopy(WorkingCopy copy, Solver solver, CancellationToken cancellation)
    {
        var working = copy.Instance;
        _decomposition = options.Decomposition is { } decomposition ? new(working, decomposition, options) : null;
        var method = _decomposition is null
            ? options.MethodFor(working)
            : ExactMethod.InOneStep("decomposition", _decomposition.Run);
        var description = new PlanningMethod(method.Name, solver.Name, solver.Version, options.Seed);
        return Execute(Work, description with { Subtours = options.Subtours }, solver, cancellation);

        void Work(SolveContext context)
        {
            if (IsPlainlyInfeasible(context.Cancellation))
            {
                context.Ledger.RaiseBound(double.PositiveInfinity);
            }
            else if (_decomposition is null && options.Heuristic is { } heuristic && working is PeriodicInstance periodic)
            {
                var team = new Teamwork(periodic, heuristic, TimeLeft);
                team.Prove(method, context, options.Formulation == Formulation.Auto ? Note : null);
            }
            else
            {
                if (options.Heuristic is not null)
                {
                    working.OfferStartingPlans(context, options.Formulation);
                }

                using var crew = new Crew(_decomposition is null ? context.Threads - 1 : 0);
                method.Run(context with { Crew = crew });
            }
        }
    }

    // Whoever chooses a method gets that method's own proof, which keeps it a test of the method.
    private bool IsPlainlyInfeasible(CancellationToken cancellation)
    {
        if (options is { Formulation: Formulation.Auto, Heuristic: not null, Decomposition: null, Start: null })
        {
            _plainCauses = [.. instance.NewExplainer().PlainCauses(cancellation)];
        }

        return _plainCauses.Count > 0;
    }

    private PlanningResult Explained(PlanningResult result, Solver solver, CancellationToken cancellation)
    {
        if (_plainCauses.Count > 0)
        {
            return result with { Notes = _plainCauses, Method = new("inspection", null, null, options.Seed) };
        }

        var time = TimeLeft < options.TimeForCause ? TimeLeft : options.TimeForCause;
        var causes = new Inquiry(solver, options, time, cancellation).Explain(instance.NewExplainer());
        return result with { Notes = [.. result.Notes, .. causes], Elapsed = _clock.Elapsed };
    }

    private PlanningResult Execute(
        Action<SolveContext> method, PlanningMethod description, Solver? solver, CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(options.TimeLimit, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Gap, 0);
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        stop.CancelWithin(TimeLeft);
        var resumed = options with { Start = _firstResult?.Plan ?? options.Start };
        var ledgers = new RunLedgers(instance, _copy?.Instance == instance ? null : _copy, resumed, _clock);
        ledgers.Original.RaiseBound(_firstResult?.Bound ?? double.NegativeInfinity);
        var context = new SolveContext(ledgers.Working, options.Logger, stop.Token)
        {
            OptionalSolver = solver,
            Seed = options.Seed,
            Threads = options.Threads,
            Tally = ledgers.Tally,
        };
        var work = Task.Factory.StartNew(
            () => method(context), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        IAsyncResult finished = Task.WhenAny(work, ledgers.GoalReached);
        var isOutOfMemory = false;
        while (!isOutOfMemory
            && WaitHandle.WaitAny([finished.AsyncWaitHandle, stop.Token.WaitHandle], Look) == WaitHandle.WaitTimeout)
        {
            isOutOfMemory = IsOverMemoryLimit();
        }

        var isOutOfTime = stop.IsCancellationRequested;
        stop.Cancel();
        var hiddenLimit = Collect(work, ledgers);

        var stoppedBy = ledgers.Working.IsSettled ? (SolveLimit?)null
            : ledgers.GoalReached.IsCompleted ? SolveLimit.Gap
            : cancellation.IsCancellationRequested ? SolveLimit.Interrupt
            : isOutOfTime ? SolveLimit.Time
            : isOutOfMemory || _refusal is not null ? SolveLimit.Memory
            : hiddenLimit;
        return ResultOf(ledgers.Original, ledgers.Working, description, stoppedBy) with { Proof = ledgers.Figures };
    }

    // Garbage, of an earlier run perhaps, must not count.
    private bool IsOverMemoryLimit()
    {
        if (Environment.WorkingSet > options.MemoryLimit)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }

        return Environment.WorkingSet > options.MemoryLimit;
    }

    private void Note(ModelTooLargeException refusal) =>
        _refusal = $"{refusal.Reason} For a proof, try an instance with fewer sites, depots or days.";

    /// <summary>
    /// Gives the method a moment to hand in its last findings, and rethrows its failure if it had one.
    /// </summary>
    /// <returns>The limit that the method ran into, if it is one that the caller cannot see.</returns>
    private SolveLimit? Collect(Task work, RunLedgers ledgers)
    {
        try
        {
            if (Task.WaitAny([work], Grace) == 0)
            {
                work.GetAwaiter().GetResult();
            }
        }
        catch (OperationCanceledException)
        {
            // This is how a method ends at a limit. The ledger has all that it found.
        }
        catch (ModelTooLargeException refusal) when (options.Formulation == Formulation.Auto)
        {
            Note(refusal);
        }
        catch (Exception failure) when (failure.GetBaseException() is OutOfMemoryException)
        {
            // One large request may fail long before the watched limit is reached.
            return SolveLimit.Memory;
        }
        finally
        {
            ledgers.EndProgress();
        }

        return null;
    }

    private PlanningResult ResultOf(Ledger ledger, Ledger working, PlanningMethod method, SolveLimit? stoppedBy)
    {
        _bestOfCopy = working.Read().Plan;
        var (best, bound) = ledger.Read();
        var plan = best is null ? null : best with
        {
            Routes = [.. best.Routes.OrderBy(route => route.Day.Number)],
            InstanceName = instance.Name,
            Claim = null,
        };
        var check = plan is null ? null : instance.Check(plan);
        var status = PlanStatuses.Of(check?.Objective ?? double.PositiveInfinity, bound);
        DecompositionStep[] steps =
            [.. (_decomposition?.Steps ?? []).Select(step => step with { Cost = _copy!.Restore(step.Cost) })];
        List<string> notes = [.. DecompositionNotes.For(steps, status), .. _refusal is null ? [] : new[] { _refusal }];
        var isIncomplete = stoppedBy is null && !ledger.IsSettled && _decomposition is null && method.Solver is not null;
        if (isIncomplete)
        {
            const string Incomplete = "The proof is incomplete, as the data lies too close to the solver's tolerances.";
            notes.Add($"{Incomplete} {ledger.LastRejection ?? working.LastRejection}".Trim());
        }

        notes.AddRange(_copy?.Warnings(_bestOfCopy, isIncomplete) ?? []);

        return new()
        {
            Status = status,
            StoppedBy = status is PlanStatus.Optimal or PlanStatus.Infeasible ? null : stoppedBy,
            Plan = plan,
            Check = check,
            Bound = RunLedgers.Finite(Math.Min(bound, check?.Objective ?? bound)),
            Elapsed = _clock.Elapsed,
            Method = method,
            Steps = steps,
            Notes = notes,
        };
    }
}
