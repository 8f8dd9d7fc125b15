namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>The finished replications of one scenario.</summary>
public sealed class ScenarioResult
{
    internal ScenarioResult(Scenario scenario, IReadOnlyList<Replication> replications) =>
        (Scenario, Replications) = (scenario, replications);

    /// <summary>What was simulated.</summary>
    public Scenario Scenario { get; }

    /// <summary>In the order of their seeds, which all scenarios of a simulation share.</summary>
    public IReadOnlyList<Replication> Replications { get; }

    /// <summary>A measure over the replications.</summary>
    public Estimate Summary(Measure measure) => new(Replications.Select(run => run.Measures[measure]));

    /// <summary>By how much a measure exceeds that of another scenario, seed by seed.</summary>
    /// <exception cref="ArgumentException">The other was run on other seeds.</exception>
    public Estimate Excess(ScenarioResult other, Measure measure) =>
        Replications.Select(run => run.Seed).SequenceEqual(other.Replications.Select(run => run.Seed))
            ? new(Replications.Zip(other.Replications, (own, theirs) => own.Measures[measure] - theirs.Measures[measure]))
            : throw new ArgumentException("The scenarios were not run on the same seeds.", nameof(other));
}
