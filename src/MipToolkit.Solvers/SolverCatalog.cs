using MipToolkit.Modeling.Solving;

namespace MipToolkit.Solvers;

/// <summary>The solvers that MipToolkit knows. Listing them loads no native library.</summary>
public static class SolverCatalog
{
    /// <summary>Every solver, the default one first.</summary>
    public static IReadOnlyList<Solver> All { get; } =
        [new ScipSolver(), new HighsSolver(), new CpSatSolver(), new CbcSolver(), new GurobiSolver()];

    /// <summary>The solver with this name, in upper or lower case, or null if there is none.</summary>
    public static Solver? Find(string name) =>
        All.FirstOrDefault(solver => string.Equals(solver.Name, name, StringComparison.OrdinalIgnoreCase));
}
