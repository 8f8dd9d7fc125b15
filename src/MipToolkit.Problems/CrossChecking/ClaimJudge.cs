using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Checking;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;
using static MipToolkit.Problems.CrossChecking.Figures;

namespace MipToolkit.Problems.CrossChecking;

/// <summary>Reaches the verdict on a cost that came with no plan. It stands for all costs that print as it.</summary>
internal static class ClaimJudge
{
    private const int MostPairsToCompare = 10_000_000;

    public static Verdict Judge(ClaimedCost claim, PlanningResult best)
    {
        var kind = KindOf(claim, best);
        var finding = (kind, best.Bound) switch
        {
            (VerdictKind.Impossible, null) => "is impossible, because the instance has no feasible plan",
            (VerdictKind.Impossible, _) => $"is impossible, because it lies below the bound of {Cost(best.Bound)}",
            (VerdictKind.Beaten, _) => $"is beaten by {Rival(best)}",
            (VerdictKind.Consistent, _) when IsOffByNoise(claim, best) =>
                $"differs from the proved optimum of {CostBeside(claim, best.Objective!.Value)} only by noise in the last digits",
            (VerdictKind.Consistent, _) when !claim.Matches(best.Objective!.Value) =>
                $"differs from the proved optimum of {Cost(best.Objective)} by no more than the tolerance of a proof",
            (VerdictKind.Consistent, _) =>
                $"is consistent with the proved optimum of {Cost(best.Objective)}, though a number verifies no plan",
            (_, { } bound) => "is not refuted, and a plan with that cost would be at most "
                + $"{AtMost(claim.Value + claim.Tolerance - bound)} from optimal",
            _ => "is not refuted, but no bound was found to measure it by",
        };
        return new(kind, $"The claimed cost {claim} {finding}.") { Claim = claim };
    }

    public static Alternative Under(Variant variant, ClaimedCost claim, PlanningResult best)
    {
        var isReached = best.Objective is { } cost && (claim.Matches(cost) || IsOffByNoise(claim, best));
        var (explains, finding) = KindOf(claim, best) switch
        {
            VerdictKind.Consistent when isReached =>
                (true, $"the claim matches the proved optimum of {Cost(best.Objective)}"),
            _ when isReached => (true, $"the claim matches {Rival(best)}"),
            VerdictKind.Beaten => (false, $"the claim is not too low: there is {Rival(best)}"),
            VerdictKind.Impossible => (false, "the claim is still impossible"),
            _ => (false, "the claim was neither reached nor refuted"),
        };
        return new(variant, explains, $"With {variant}, {finding}.");
    }

    /// <summary>A rounding that shortens no distance cannot lower the optimum.</summary>
    public static IEnumerable<Variant> VariantsThatMayCostLess(Instance instance) =>
        Variant.Of(instance).Where(variant =>
            variant.Rounding is null || Shortens(variant, instance.Roads));

    // Among very many sites, some pair is all but certain to be shortened if any can be.
    private static bool Shortens(Variant variant, Network network)
    {
        var changed = variant.Apply(network);
        return network.Sites.Take(1 + (MostPairsToCompare / network.Sites.Count)).Any(from =>
            network.Sites.Any(to => changed.Distance(from, to) < network.Distance(from, to)));
    }

    private static bool IsOffByNoise(ClaimedCost claim, PlanningResult best) =>
        best.Objective is { } cost && !claim.Matches(cost) && Math.Abs(claim.Value - cost) <= NoiseLimit(best);

    private static double NoiseLimit(PlanningResult best) => best.Check is { } check ? ClaimNoise.Limit(check.Costs) : 0;

    private static VerdictKind KindOf(ClaimedCost claim, PlanningResult best)
    {
        var margin = Math.Max(claim.Tolerance + Proofs.Tolerance(claim.Value), NoiseLimit(best));
        return best.Status == PlanStatus.Infeasible || claim.Value + margin < best.Bound ? VerdictKind.Impossible
            : claim.Value - margin > best.Objective ? VerdictKind.Beaten
            : best.Status == PlanStatus.Optimal ? VerdictKind.Consistent
            : VerdictKind.Undecided;
    }
}
