using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using MipToolkit.Problems.Decomposing;
using MipToolkit.Routing;

namespace MipToolkit.Problems.Planning;

/// <summary>Limits and choices for the <see cref="Planner"/>.</summary>
public sealed record PlanningOptions
{
    /// <summary>The most wall time to spend, building the model included.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>Stop once cost and bound differ by at most this fraction of the cost.</summary>
    public double Gap { get; init; }

    /// <summary>How the instance becomes something to solve.</summary>
    public Formulation Formulation
    {
        get => field == Formulation.Auto && Subtours is not null ? Formulation.Paper : field;
        init;
    }

    /// <summary>
    /// How the paper's model forbids subtours, or null for the paper's own way. Setting it chooses that model, unless
    /// another formulation is named, which is an error.
    /// </summary>
    public SubtourMethod? Subtours { get; init; }

    /// <summary>The search for plans. With null, <see cref="Planner.Solve"/> runs the exact method alone.</summary>
    public Heuristic? Heuristic { get; init; } = Planning.Heuristic.Alns;

    /// <summary>
    /// Stops <see cref="Planner.Search"/> after this many iterations. It then uses one thread, and gives the same plan
    /// for the same seed, unless the time runs out first.
    /// </summary>
    public long? Iterations { get; init; }

    /// <summary>Plans the materials in turn, which is faster but may miss the optimum. The bound stays valid.</summary>
    public Decomposition? Decomposition { get; init; }

    /// <summary>A feasible plan to start from. Its claimed cost is ignored.</summary>
    public Plan? Start { get; init; }

    /// <summary>The most threads to use.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>
    /// Stop once the whole process uses more bytes than this. The default is 85% of what .NET may use, which is
    /// the machine's memory, or three quarters of a container's.
    /// </summary>
    public long MemoryLimit { get; init; } = (long)(0.85 * GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);

    /// <summary>Seeds all random choices.</summary>
    public int Seed { get; init; }

    /// <summary>Called when the plan or the bound improves, one call at a time but on any thread.</summary>
    public Action<PlanningProgress>? Progress { get; init; }

    /// <summary>Receives the steps of the method at level Information, and the solver's log at level Debug.</summary>
    public ILogger Logger { get; init; } = NullLogger.Instance;

    /// <summary>The most of the time limit that goes to finding out why an instance has no plan.</summary>
    internal TimeSpan TimeForCause { get; init; } = TimeSpan.FromSeconds(4);

    internal ExactMethod MethodFor(Instance instance) => Subtours is null ? instance.MethodFor(Formulation)
        : Formulation == Formulation.Paper ? ExactMethod.Paper(instance, Subtours)
        : throw new ArgumentException($"Only the paper's model has a choice of subtour rows, not {Formulation}.");
}
