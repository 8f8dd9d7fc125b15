using System.Diagnostics;
using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;

namespace MipToolkit.Problems.CrossChecking;

/// <summary>Judges anybody's plans and published costs. Cancelling only ends the solve early.</summary>
public static class CrossCheck
{
    /// <summary>Judges a plan's feasibility and claimed cost, with no solver.</summary>
    public static Verdict Plan(Instance instance, Plan plan) => PlanJudge.Judge(instance, plan, best: null);

    /// <summary>Judges plans against one solve, which starts from the cheapest feasible one.</summary>
    /// <exception cref="SolverException">The solver failed, or a bound contradicts a checked plan.</exception>
    public static CrossCheckResult Plans(
        Instance instance,
        IReadOnlyList<Plan> plans,
        Solver solver,
        PlanningOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        options ??= new();
        var start = plans.Append(options.Start).OfType<Plan>()
            .Select(plan => (Plan: plan, Check: instance.Check(plan)))
            .Where(entry => entry.Check.IsFeasible)
            .OrderBy(entry => entry.Check.Objective)
            .Select(entry => entry.Plan)
            .FirstOrDefault();
        var best = Planner.Solve(instance, solver, options with { Start = start }, cancellationToken);
        return new([.. plans.Select(plan => PlanJudge.Judge(instance, plan, best))], best);
    }

    /// <summary>
    /// Judges a cost that came with no plan. If it is impossible, the time that the solve left goes to the conventions
    /// that could allow it.
    /// </summary>
    /// <exception cref="SolverException">The solver failed, or a bound contradicts a checked plan.</exception>
    public static CrossCheckResult Claim(
        Instance instance,
        ClaimedCost claim,
        Solver solver,
        PlanningOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        options ??= new();
        var clock = Stopwatch.StartNew();
        var best = Planner.Solve(instance, solver, options, cancellationToken);
        var verdict = ClaimJudge.Judge(claim, best);
        Variant[] variants = verdict.IsRefuted ? [.. ClaimJudge.VariantsThatMayCostLess(instance)] : [];
        var alternatives = new List<Alternative>();
        while (alternatives.Count < variants.Length && !alternatives.Exists(tried => tried.Explains))
        {
            var variant = variants[alternatives.Count];
            var changed = variant.Apply(instance);
            var share = (options.TimeLimit - clock.Elapsed) / (variants.Length - alternatives.Count);
            var own = options with
            {
                TimeLimit = share > TimeSpan.Zero ? share : TimeSpan.Zero,
                Start = best.Plan is { } plan && changed.Check(plan).IsFeasible ? plan : null,
                Progress = null,
                TimeForCause = TimeSpan.Zero,
            };
            alternatives.Add(ClaimJudge.Under(variant, claim, Planner.Solve(changed, solver, own, cancellationToken)));
        }

        return new([verdict with { Alternatives = alternatives }], best);
    }

    /// <summary>Why the plan seems to be meant for another instance, or null. Its name alone is no reason.</summary>
    public static string? FindMismatch(Instance instance, Plan plan) =>
        instance is PeriodicInstance periodic ? Mismatch.Find(periodic, plan) : null;
}
