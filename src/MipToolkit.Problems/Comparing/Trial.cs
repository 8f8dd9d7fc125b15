using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;

namespace MipToolkit.Problems.Comparing;

/// <summary>How one contender fared. <c>auto</c> is no single model: it has no rows, and prices its columns.</summary>
internal sealed record Trial(Contender Contender)
{
    public int? Rows { get; init; }

    public long? Columns { get; init; }

    /// <summary>The optimum of the listed rows alone, without integrality. Infinity if they are infeasible.</summary>
    public double? LpBound { get; init; }

    public double? RootBound { get; init; }

    /// <summary>Only branch-cut-and-price tells it.</summary>
    public TimeSpan? RootTime { get; init; }

    public long? Nodes { get; init; }

    public long? Cuts { get; init; }

    /// <summary>The time to build and solve the model, without the time for <see cref="LpBound"/>.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>The checker's cost of the best plan, or infinity.</summary>
    public double Cost { get; init; } = double.PositiveInfinity;

    /// <summary>The best plan, if it has passed the checker.</summary>
    public Plan? Plan { get; init; }

    /// <summary>Infinity says that there is no plan.</summary>
    public double Bound { get; init; } = double.NegativeInfinity;

    public SolveLimit? StoppedBy { get; init; }

    /// <summary>Why the model was not built. That is no fault.</summary>
    public string? Refusal { get; init; }

    /// <summary>How the solver failed.</summary>
    public string? Failure { get; init; }

    public PlanStatus Status => PlanStatuses.Of(Cost, Bound);

    /// <summary>The most that the trial claims of all plans.</summary>
    public double HighestBound => new[] { LpBound, RootBound, Bound }.Max()!.Value;
}
