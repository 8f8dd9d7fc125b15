using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Checking;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;
using static MipToolkit.Problems.CrossChecking.Figures;

namespace MipToolkit.Problems.CrossChecking;

/// <summary>Reaches the verdict on a plan.</summary>
internal static class PlanJudge
{
    public static Verdict Judge(Instance instance, Plan plan, PlanningResult? best)
    {
        var check = instance.Check(plan);
        var measured = check.IsFeasible && best is not null ? best with { Check = check } : null;
        var verdict = Conclude(plan, check, best, measured?.Gap);
        var remark = check.NoiseInClaim is null ? "" : $" Its claimed cost is {Noise(plan, check)}.";
        return verdict with
        {
            Summary = verdict.Summary + remark,
            Claim = plan.Claim,
            Check = check,
            Gap = measured?.Gap,
            TravelGap = measured?.TravelGap,
            Alternatives = check.Violations.Count == 0 ? [] : Alternatives(instance, plan, check),
        };
    }

    private static Verdict Conclude(Plan plan, CheckResult check, PlanningResult? best, double? gap)
    {
        var cost = check.Objective;
        if (!check.IsFeasible)
        {
            string[] rules = [.. check.Violations.Select(violation => violation.Rule).Distinct()];
            var which = rules.Length == 1 ? "the rule" : "the rules";
            return new(
                VerdictKind.BreaksRules,
                $"The plan is infeasible: it breaks {which} {string.Join(", ", rules)}.");
        }

        if (MisstatesCost(check))
        {
            return new(
                VerdictKind.MisstatesCost,
                $"The plan is feasible, but it misstates its cost: "
                + $"it claims {plan.Claim} and costs {CostBeside(plan.Claim, cost)}.");
        }

        if (best?.Bound is { } proved && PlanStatuses.Of(cost, proved) == PlanStatus.Optimal)
        {
            return new(VerdictKind.Optimal, $"The plan is proved optimal, at a cost of {Cost(cost)}.");
        }

        var opening = $"The plan is feasible and costs {Cost(cost)}";
        var share = gap is { } fraction ? $" ({AtMost(100 * fraction, 2)}% of its cost)" : "";
        return best switch
        {
            { Objective: { } least } when !Proofs.Closes(least, cost) =>
                new(VerdictKind.Beaten, $"{opening}, but is beaten by {Rival(best)}."),
            { Bound: { } bound } =>
                new(VerdictKind.WithinGap, $"{opening}, which is at most {AtMost(cost - bound)}{share} from optimal."),
            null => new(VerdictKind.Feasible, $"{opening}."),
            _ => new(VerdictKind.Feasible, $"{opening}, but no bound was found to measure it by."),
        };
    }

    /// <summary>The smallest changes of convention among those that do the plan most good.</summary>
    private static Alternative[] Alternatives(Instance instance, Plan plan, CheckResult original)
    {
        var helpful = Variant.Of(instance)
            .Select(variant => (Variant: variant, Check: variant.Apply(instance).Check(plan)))
            .Where(entry => Merit(entry.Check) > Merit(original))
            .GroupBy(entry => (Merit(entry.Check), -entry.Variant.Changes))
            .MaxBy(group => group.Key);
        return helpful is null ? [] : [.. helpful.Select(entry => Describe(entry.Variant, entry.Check))];

        Alternative Describe(Variant variant, CheckResult check)
        {
            var finding = (check.IsFeasible, MisstatesCost(check), plan.Claim) switch
            {
                (false, _, _) => "the claimed cost is right, though the plan stays infeasible",
                (_, true, _) => $"the plan is feasible, but costs {Cost(check.Objective)}",
                (_, _, null) => "the plan is feasible",
                _ when check.NoiseInClaim is not null => $"the plan is feasible and its claimed cost is {Noise(plan, check)}",
                _ => "the plan is feasible and its claimed cost is right",
            };
            return new(variant, check.Violations.Count == 0, $"With {variant}, {finding}.");
        }
    }

    private static string Noise(Plan plan, CheckResult check) =>
        $"right but for noise in the last digits: {plan.Claim} against {CostBeside(plan.Claim, check.Objective)}";

    private static int Merit(CheckResult check) => (check.IsFeasible ? 2 : 0) + (MisstatesCost(check) ? 0 : 1);

    private static bool MisstatesCost(CheckResult check) =>
        check.Violations.Any(violation => violation.Rule == Violation.ClaimedCostRule);
}
