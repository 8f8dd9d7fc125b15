using System.Diagnostics;
using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Checking;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;
using static System.FormattableString;

namespace MipToolkit.Problems.Comparing;

/// <summary>
/// Solves one instance in several ways, one at a time and with no heuristic, and sets the results against each other.
/// </summary>
internal static class Comparison
{
    private const double HiddenExcess = 1e-5;

    /// <summary>
    /// Gives each contender an equal part of the time limit. Cancelling leaves out those not yet begun.
    /// </summary>
    public static IEnumerable<Trial> Run(
        Instance instance, IReadOnlyList<Contender> contenders, PlanningOptions options, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        var share = options.TimeLimit / contenders.Count;
        foreach (var contender in contenders.TakeWhile(_ => !cancellation.IsCancellationRequested))
        {
            var left = Math.Clamp((options.TimeLimit - clock.Elapsed).Ticks, 0, share.Ticks);
            yield return Try(instance, contender, options with { TimeLimit = new(left) }, cancellation);
        }
    }

    /// <summary>Says which bound lies above which checked plan, if any does.</summary>
    public static string? FindContradiction(IReadOnlyCollection<Trial> trials)
    {
        var (cheapest, highest) = (trials.MinBy(trial => trial.Cost), trials.MaxBy(trial => trial.HighestBound));
        if (cheapest is null || highest is null || !Proofs.Excludes(highest.HighestBound, cheapest.Cost))
        {
            return null;
        }

        var claim = double.IsFinite(highest.HighestBound)
            ? Invariant($"has the bound {highest.HighestBound}")
            : "says that there is none";
        return Invariant($"Two results contradict each other: {cheapest.Contender} has a checked plan that costs ")
            + Invariant($"{cheapest.Cost}, but {highest.Contender} {claim}.");
    }

    private static Trial Try(
        Instance instance, Contender contender, PlanningOptions options, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        stop.CancelWithin(options.TimeLimit);
        var clock = Stopwatch.StartNew();
        Trial trial = new(contender);
        try
        {
            trial = contender.Formulation == Formulation.Auto
                ? SolveByShape(instance, contender, options, cancellation)
                : SolveModel(instance, contender, options, stop.Token);
        }
        catch (OperationCanceledException)
        {
            trial = trial with { StoppedBy = SolveLimit.Interrupt, Elapsed = clock.Elapsed };
        }
        catch (ModelTooLargeException refusal)
        {
            trial = trial with { Refusal = refusal.Reason, Elapsed = clock.Elapsed };
        }
        catch (SolverException failure)
        {
            trial = trial with { Failure = failure.Message, Elapsed = clock.Elapsed };
        }

        // The solver knows the end of a trial's time only as a cancellation.
        var isTimedOut = trial.StoppedBy == SolveLimit.Interrupt && !cancellation.IsCancellationRequested;
        return isTimedOut ? trial with { StoppedBy = SolveLimit.Time } : trial;
    }

    private static Trial SolveByShape(
        Instance instance, Contender contender, PlanningOptions options, CancellationToken cancellation)
    {
        var proofAlone = options with { Heuristic = null, TimeForCause = TimeSpan.Zero };
        var result = Planner.Solve(instance, contender.Solver, proofAlone, cancellation);
        var withoutBound = result.Status == PlanStatus.Infeasible ? double.PositiveInfinity : double.NegativeInfinity;
        return new(contender)
        {
            Columns = result.Proof?.Columns,
            RootBound = result.Proof?.RootBound,
            RootTime = result.Proof?.RootTime,
            Nodes = result.Proof?.Nodes,
            Cuts = result.Proof?.Cuts,
            Elapsed = result.Elapsed,
            Cost = result.Objective ?? double.PositiveInfinity,
            Plan = result.Plan,
            Bound = result.Bound ?? withoutBound,
            StoppedBy = result.StoppedBy,
        };
    }

    private static Trial SolveModel(
        Instance instance, Contender contender, PlanningOptions options, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        var copy = new WorkingCopy(instance);
        var model = copy.Instance.BuildModel(contender.Formulation, contender.Subtours, cancellation);
        var timeToBuild = clock.Elapsed;
        var relaxation = contender.Solver.SolveRelaxation(model.Model, cancellationToken: cancellation);
        var settings = new SolveOptions
        {
            Gap = options.Gap,
            Seed = options.Seed,
            Threads = options.Threads,
            Logger = options.Logger,
            Progress = options.Progress is { } tell
                ? state => tell(new(copy.Restore(state.Objective), Restore(state.Bound), timeToBuild + state.Elapsed))
                : null,
            SolveAgainForLazyConstraints = contender.Subtours == SubtourMethod.Resolve,
            IsRelaxationTight = contender.Formulation == Formulation.Routes,
            HasOwnChecker = true,
        };
        var result = contender.Solver.Solve(model.Model, settings, cancellation);
        var plan = result.Solution is { } solution ? model.ReadPlan(solution) : null;
        var (cost, fault) = plan is null ? (double.PositiveInfinity, null) : instance.Judge(plan);
        var isAtFault = plan is not null && BreaksARuleClearly(copy.Instance.Check(plan));
        return new(contender)
        {
            Rows = model.Model.ConstraintCount,
            Columns = model.Model.VariableCount,
            LpBound = relaxation.Status == SolveStatus.Infeasible
                ? double.PositiveInfinity
                : Restore(relaxation.Objective),
            RootBound = Restore(result.RootBound),
            Nodes = result.Nodes,
            Cuts = result.Cuts,
            Elapsed = timeToBuild + result.Elapsed,
            Cost = fault is null ? cost : double.PositiveInfinity,
            Plan = fault is null ? plan : null,
            Bound = copy.RestoreBound(SolveContext.BoundOf(result)),
            StoppedBy = result.StoppedBy,
            Failure = isAtFault ? $"The checker refuses its plan: {fault}" : null,
        };

        double? Restore(double? bound) => bound is { } known ? copy.RestoreBound(known) : null;
    }

    // A plan that passes a limit by less than solvers can see is no plan, but nobody's fault.
    private static bool BreaksARuleClearly(CheckResult check) => check.Violations.Count > check.Usages.Count(usage =>
        usage.IsExceeded && usage.Value - usage.Limit <= HiddenExcess * Math.Max(1, usage.Value));
}
