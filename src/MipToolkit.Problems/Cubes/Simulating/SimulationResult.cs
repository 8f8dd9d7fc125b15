using MipToolkit.Modeling.Solving;

namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>Scenarios side by side, on the seeds that were finished for all of them.</summary>
public sealed class SimulationResult
{
    internal SimulationResult(IReadOnlyList<ScenarioResult> scenarios, SolveLimit? stoppedBy) =>
        (Scenarios, StoppedBy) = (scenarios, stoppedBy);

    /// <summary>In the order given.</summary>
    public IReadOnlyList<ScenarioResult> Scenarios { get; }

    /// <summary>Why replications are missing, or null if none is.</summary>
    public SolveLimit? StoppedBy { get; }
}
