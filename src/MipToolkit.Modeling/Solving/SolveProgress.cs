namespace MipToolkit.Modeling.Solving;

/// <summary>The state of a running solve.</summary>
public sealed record SolveProgress
{
    internal SolveProgress(Point? solution, double? objective, double? bound, TimeSpan elapsed) =>
        (Solution, Objective, Bound, Elapsed) = (solution, objective, bound, elapsed);

    /// <summary>The best solution so far. It satisfies the lazy constraints too.</summary>
    public Point? Solution { get; internal init; }

    /// <summary>Its objective.</summary>
    public double? Objective { get; internal init; }

    /// <summary>No solution is better than this.</summary>
    public double? Bound { get; internal init; }

    /// <summary>Wall time since the solve began.</summary>
    public TimeSpan Elapsed { get; internal init; }
}
