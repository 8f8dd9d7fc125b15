using MipToolkit.Routing;

namespace MipToolkit.Problems.Planning;

/// <summary>How a result was reached.</summary>
public sealed record PlanningMethod
{
    internal PlanningMethod(string formulation, string? solver, string? solverVersion, int seed) =>
        (Formulation, Solver, SolverVersion, Seed) = (formulation, solver, solverVersion, seed);

    /// <summary>The formulation that ran; for <c>auto</c>, the one that it chose. Or the heuristic that ran alone.</summary>
    public string Formulation { get; internal init; }

    /// <summary>The solver's name, or null for a heuristic.</summary>
    public string? Solver { get; internal init; }

    /// <summary>The solver's version.</summary>
    public string? SolverVersion { get; internal init; }

    /// <summary>The seed of all random choices.</summary>
    public int Seed { get; internal init; }

    /// <summary>The subtour rows that were asked for, if any were.</summary>
    public SubtourMethod? Subtours { get; internal init; }
}
