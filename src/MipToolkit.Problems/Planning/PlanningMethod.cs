using MipToolkit.Routing;

namespace MipToolkit.Problems.Planning;

/// <summary>How a result was reached.</summary>
/// <param name="Formulation">
/// The formulation that ran; for <c>auto</c>, the one that it chose. Or the heuristic that ran alone.
/// </param>
/// <param name="Solver">The solver's name, or null for a heuristic.</param>
/// <param name="SolverVersion">The solver's version.</param>
/// <param name="Seed">The seed of all random choices.</param>
public sealed record PlanningMethod(string Formulation, string? Solver, string? SolverVersion, int Seed)
{
    /// <summary>The subtour rows that were asked for, if any were.</summary>
    public SubtourMethod? Subtours { get; init; }
}
