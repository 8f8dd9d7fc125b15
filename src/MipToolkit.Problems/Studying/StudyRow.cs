using MipToolkit.Problems.Collaborative;
using MipToolkit.Problems.Cubes;
using MipToolkit.Routing;

namespace MipToolkit.Problems.Studying;

/// <summary>A line of a table. Its figures are about the optimum, and so are ranges until that is proved.</summary>
internal sealed record StudyRow(string Label, StudyCase Case)
{
    /// <summary>What the row is measured against.</summary>
    public StudyCase? Reference { get; init; }

    public Relation Relation { get; init; }

    /// <summary>In a sweep, the row's factors.</summary>
    public Scaling? Scaling { get; init; }

    /// <summary>In a growing network, the number of members.</summary>
    public int? Sites { get; init; }

    /// <summary>In a growing network, the row before.</summary>
    public StudyRow? Above { get; init; }

    /// <summary>The case's best plan, or one that ties with it and keeps the depots of the row above.</summary>
    public Plan? Plan { get => field ?? Case.Plan; set; }

    /// <summary>The part of the whole amount that the row is about, and so of the cost that it bears.</summary>
    public double Part { get; init; } = 1;

    /// <summary>What the row's sites pay if each goes alone, where that is asked and possible.</summary>
    public double? Alone { get; init; }

    public double Amount => Part * Case.Instance switch
    {
        CubesInstance cubes => cubes.Days * cubes.Cubes.Sum(cube => cube.DailyDeposit),
        var other => ((PeriodicInstance)other).Workload.Demands.Sum(demand => demand.Amount),
    };

    public Interval? Share => Case.Optimum?.Times(Part);

    public Interval? CostPerUnit => PerUnit(Share);

    public Interval? Saving => Alone is { } alone ? Interval.Exactly(alone) - Share : null;

    public Interval? SavingPerUnit => PerUnit(Saving);

    public Interval? Difference => Case == Reference ? null : Signed(Case.Optimum - Reference?.Optimum);

    public Interval? RelativeDifference =>
        Difference is not null && Reference?.Optimum is { } reference ? Signed(Case.Optimum?.RelativeTo(reference)) : null;

    /// <summary>The depots that the best plan found opens.</summary>
    public IReadOnlyList<string>? Depots => Case.Instance is CubesInstance ? null : DepotsOf(Plan);

    /// <summary>The sites that the plan leaves as depots for nobody but themselves.</summary>
    public IReadOnlyList<string>? LoneSites => Case.Instance is CollaborativeInstance instance && Plan is { } plan
        ? [.. DepotsOf(plan)!.Except(plan.Routes.Select(route => route.Depot))
            .Intersect(instance.Workload.Demands.Select(demand => demand.Site.Id))]
        : null;

    /// <summary>Whether the plan opens other depots than the reference's plan.</summary>
    public bool? AreDepotsChanged => Depots is { } own && DepotsOf(Above?.Plan ?? Reference?.Plan) is { } before
        ? !own.SequenceEqual(before)
        : null;

    private string[]? DepotsOf(Plan? plan) => plan is not null
        ? [.. Case.Instance.Roads.Sites.Select(site => site.Id)
            .Intersect(plan.Depots.Select(depot => depot.Site).Concat(plan.Routes.Select(route => route.Depot)))]
        : null;

    private Interval? PerUnit(Interval? figure) => Amount > 0 ? figure?.Times(1 / Amount) : null;

    private Interval? Signed(Interval? difference) => (difference, Relation) switch
    {
        (var (low, high), Relation.Restriction) => new(Math.Max(0, low), Math.Max(0, high)),
        (var (low, high), Relation.Relaxation) => new(Math.Min(0, low), Math.Min(0, high)),
        _ => difference,
    };
}
