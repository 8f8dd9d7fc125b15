using MipToolkit.Modeling.Solving;
using MipToolkit.Solvers;

namespace MipToolkit.Tests.Solvers;

/// <summary>Hands out solvers. Only Gurobi may be missing: a bundled solver that does not load fails its tests.</summary>
internal static class Installed
{
    private static readonly Lazy<string?> GurobiFailure =
        new(() => (Record.Exception(() => new GurobiSolver().Version) as SolverException)?.Message);

    public static bool HasGurobi => GurobiFailure.Value is null;

    public static string? WhyNot(Solver solver) => solver is GurobiSolver ? GurobiFailure.Value : null;

    /// <summary>Skips the test, with the reason, if it asks for a Gurobi that is not there.</summary>
    public static Solver Solver(string name)
    {
        var solver = SolverCatalog.Find(name)!;
        if (WhyNot(solver) is { } reason)
        {
            Assert.Skip(reason);
        }

        return solver;
    }
}
