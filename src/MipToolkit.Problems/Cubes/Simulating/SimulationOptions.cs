namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>How often to simulate, and with what means.</summary>
public sealed record SimulationOptions
{
    /// <summary>The runs of each scenario.</summary>
    public int Replications { get; init; } = 10;

    /// <summary>The seed of the first replication. The others count on from it.</summary>
    public int Seed { get; init; }

    /// <summary>The most replications that run at once. The result does not depend on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>When to stop with the replications that are finished, or null to finish all.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Told the number of finished runs after each one, by one thread at a time.</summary>
    public Action<int>? Progress { get; init; }
}
