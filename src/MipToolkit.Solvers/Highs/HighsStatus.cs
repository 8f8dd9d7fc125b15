namespace MipToolkit.Solvers.Highs;

/// <summary>The model statuses that our settings allow, most failures aside.</summary>
internal enum HighsStatus
{
    SolveError = 4,
    Optimal = 7,
    Infeasible = 8,
    UnboundedOrInfeasible = 9,
    Unbounded = 10,
    ObjectiveBound = 11,
    TimeLimit = 13,
    IterationLimit = 14,
    Interrupted = 17,
    MemoryLimit = 18,
}
