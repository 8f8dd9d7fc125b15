using MipToolkit.Modeling.Solving;
using MipToolkit.Routing;

namespace MipToolkit.Files.Campaigns;

/// <summary>Finds results that cannot both be true: a plan that is cheaper than a bound.</summary>
internal static class Contradictions
{
    /// <summary>The rows, each with what contradicts it. Runs on the same file are compared, whatever its name.</summary>
    public static RunRow[] Mark(IReadOnlyList<RunRow> rows)
    {
        var alike = rows.ToLookup(InstanceOf, Of);
        return [.. rows.Select(row => row with { Contradiction = Find(row, alike[InstanceOf(row)]) })];
    }

    private static string InstanceOf(RunRow row) => string.Join(' ', row.Run.Flags.Prepend(row.Run.InstanceHash));

    private static string? Find(RunRow row, IEnumerable<Claim> runs)
    {
        var own = Of(row);
        return (row.Reference is { } reference ? runs.Prepend(Of(reference)) : runs)
            .Select(other => Undercuts(other, own) ? $"{own.Floor}, but {other.Source} has a plan of {other.Plan}"
                : Undercuts(own, other) ? $"has a plan of {own.Plan}, but {other.Source} {other.Floor}"
                : null)
            .FirstOrDefault(found => found is not null);
    }

    private static bool Undercuts(Claim cheap, Claim high) => cheap.Plan is { } plan && (high.IsInfeasible
        || (high.Bound is { } bound
            && bound.Value - plan.Value > high.Rounding(bound) + cheap.Rounding(plan) + Proofs.Tolerance(plan.Value)));

    private static Claim Of(Reference known) =>
        new("the reference", known.Cost, known.IsOptimal ? known.Cost : null, known.Cost is null, IsRounded: true);

    private static Claim Of(RunRow row) => new(
        $"{row.Run.Method.Name} with seed {row.Run.Seed}",
        row.Result?.Objective,
        row.Result is { Status: "optimal", Objective: { } optimum } && (row.Result.Bound is null || row.Run.Method.IsOutside)
            ? optimum
            : row.Result?.Bound,
        row.Result?.Status == "infeasible",
        IsRounded: row.Run.Method.IsOutside);

    /// <summary>What somebody says of an instance. Our own figures are exact even where they have few digits.</summary>
    private sealed record Claim(string Source, ClaimedCost? Plan, ClaimedCost? Bound, bool IsInfeasible, bool IsRounded)
    {
        public string Floor => IsInfeasible ? "says infeasible" : $"has a bound of {Bound}";

        public double Rounding(ClaimedCost cost) => IsRounded ? cost.Tolerance : 0;
    }
}
