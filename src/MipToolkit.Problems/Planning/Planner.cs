using MipToolkit.Modeling.Solving;

namespace MipToolkit.Problems.Planning;

/// <summary>Finds plans and proves how good they are.</summary>
public static class Planner
{
    /// <summary>
    /// Finds a plan and a lower bound, and proves optimality if time allows. Cancelling is no error: the result holds
    /// the best plan and bound so far.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The start plan is infeasible, or the formulation, the decomposition or the subtour method does not fit.
    /// </exception>
    /// <exception cref="Routing.ModelTooLargeException">
    /// A formulation other than auto would not fit in memory.
    /// </exception>
    /// <exception cref="SolverException">The solver failed, or a bound contradicts a checked plan.</exception>
    public static PlanningResult Solve(
        Instance instance,
        Solver solver,
        PlanningOptions? options = null,
        CancellationToken cancellationToken = default) =>
        new PlanningRun(instance, options ?? new()).Prove(solver, cancellationToken);

    /// <summary>
    /// Searches for a good plan until the time or the iterations run out. There is no bound, so the status is feasible
    /// or unknown. Cancelling is no error.
    /// </summary>
    /// <exception cref="ArgumentException">The start plan is infeasible.</exception>
    public static PlanningResult Search(
        PeriodicInstance instance, PlanningOptions? options = null, CancellationToken cancellationToken = default) =>
        new PlanningRun(instance, (options ?? new()) with { Decomposition = null }).Search(cancellationToken);
}
