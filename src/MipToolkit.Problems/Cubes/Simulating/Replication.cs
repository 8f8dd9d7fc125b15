using MipToolkit.Routing;

namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>One run of a scenario over the whole horizon.</summary>
public sealed class Replication
{
    internal Replication(int seed, IReadOnlyDictionary<Measure, double> measures) => (Seed, Measures) = (seed, measures);

    /// <summary>The seed that repeats it. Equal seeds give all scenarios the same luck in their deposits.</summary>
    public int Seed { get; }

    /// <summary>Every measure. A fill level is NaN if nothing was emptied or sent off.</summary>
    public IReadOnlyDictionary<Measure, double> Measures { get; }

    /// <summary>
    /// The cubes emptied and the containers sent off, kept for a scenario's first replication only. Where glass is
    /// offloaded, its swaps are the trips.
    /// </summary>
    public Plan? Plan { get; internal init; }

    /// <summary>The cost of each day from day 1, kept for a scenario's first replication only.</summary>
    public IReadOnlyList<double>? DailyCost { get; internal init; }

    internal Replication WithoutPlan() => new(Seed, Measures);
}
