using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Checking;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;

namespace MipToolkit.Problems.Studying;

/// <summary>An instance that a study solves, and all that its attempts have found. Several rows may share one.</summary>
internal sealed class StudyCase(Instance instance)
{
    private Ledger _ledger = instance.NewLedger();

    public Instance Instance { get; } = instance;

    /// <summary>
    /// A rule that the instance only approximates from below. Its bounds hold, but only plans that pass here count.
    /// </summary>
    public Func<Plan, bool>? Admits { get; init; }

    /// <summary>Puts a plan for the instance as given into this instance's ids.</summary>
    public Func<Plan, Plan> Translate { get; init; } = plan => plan;

    /// <summary>No admitted plan costs this much, so a bound that reaches it proves that there is none.</summary>
    public double Ceiling { get; init; } = double.PositiveInfinity;

    public Plan? Plan => _ledger.Best;

    /// <summary>The checker's cost of the plan.</summary>
    public double? Objective => Plan is null ? null : _ledger.Cost;

    public double? Bound => double.IsFinite(_ledger.Bound) ? _ledger.Bound : null;

    public PlanStatus Status => PlanStatuses.Of(_ledger.Cost, _ledger.Bound);

    public bool IsSettled => _ledger.IsSettled;

    public double? Gap => PlanningResult.GapOf(Objective - Bound, Objective);

    public double? TravelGap => Plan is null
        ? null
        : PlanningResult.GapOf(Objective - Bound, Instance.Check(Plan).Costs[CheckResult.Travel]);

    /// <summary>Where the optimum lies, or null if there is none or nothing is known.</summary>
    public Interval? Optimum => Status switch
    {
        PlanStatus.Optimal => Interval.Exactly(_ledger.Cost),
        PlanStatus.Infeasible => null,
        _ => (Objective ?? Bound) is null ? null : new Interval(_ledger.Bound, _ledger.Cost),
    };

    public SolveLimit? StoppedBy { get => IsSettled || Failure is not null ? null : field; set; } = SolveLimit.Time;

    public TimeSpan Elapsed { get; private set; }

    /// <summary>Why there is no plan or no proof, if the planner said.</summary>
    public string? Note { get; private set; }

    /// <summary>What a solver failed with.</summary>
    public string? Failure { get; private set; }

    /// <summary>Tries another case's plan.</summary>
    public void Borrow(StudyCase other) => Offer(other.Plan is { } plan ? Translate(plan) : null);

    /// <summary>Keeps a plan if it holds here and is the best so far.</summary>
    public void Offer(Plan? plan)
    {
        if (plan is not null && Admits?.Invoke(plan) != false)
        {
            Record(() => _ledger.Offer(plan));
        }
    }

    /// <summary>Solves from the best plan so far.</summary>
    public void Attempt(Solver solver, PlanningOptions options, CancellationToken cancellation) => Record(() =>
    {
        var result = Planner.Solve(Instance, solver, options with { Start = Plan }, cancellation);
        Offer(result.Plan);
        _ledger.RaiseBound(result.Status == PlanStatus.Infeasible || result.Bound >= Ceiling
            ? double.PositiveInfinity
            : result.Bound ?? double.NegativeInfinity);
        (StoppedBy, Elapsed) = (result.StoppedBy, Elapsed + result.Elapsed);
        Note = Admits is null ? result.Notes.ElementAtOrDefault(0)
            : IsSettled || StoppedBy is not null ? null
            : "The rule of this row could only be approximated, so the row is not proved.";
    });

    /// <summary>A solver's failure, or a plan below the bound, ends this case only. Its bound is then not trusted.</summary>
    private void Record(Action step)
    {
        try
        {
            step();
        }
        catch (ModelTooLargeException refusal)
        {
            (StoppedBy, Note) = (SolveLimit.Memory, refusal.Reason);
        }
        catch (SolverException failure)
        {
            var plan = Plan;
            (_ledger, Failure) = (Instance.NewLedger(), failure.Message);
            Offer(plan);
        }
    }
}
