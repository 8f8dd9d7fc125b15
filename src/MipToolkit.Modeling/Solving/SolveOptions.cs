using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace MipToolkit.Modeling.Solving;

/// <summary>Limits and settings of one solve. By default it runs on one thread until it has a proof.</summary>
public sealed record SolveOptions
{
    /// <summary>The most wall time to spend, or null for no limit.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Stop once solution and bound differ by at most this fraction of the solution's objective.</summary>
    public double Gap { get; init; }

    /// <summary>Only solutions with a better objective than this are of interest.</summary>
    public double? Cutoff { get; init; }

    /// <summary>
    /// Values to start from. The solver completes those that are left out. An infeasible start is mended or ignored.
    /// </summary>
    public IReadOnlyDictionary<Variable, double>? Start { get; init; }

    /// <summary>The most threads to use.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>Seeds the solver's random choices.</summary>
    public int Seed { get; init; }

    /// <summary>
    /// Meets lazy constraints the textbook way, on any solver: solve to optimality, add the rows that the optimum
    /// violates, and solve again. Nothing is separated at other points. It is for comparison, and usually slower.
    /// </summary>
    public bool SolveAgainForLazyConstraints { get; init; }

    /// <summary>Called on the solving thread when the solution or the bound improves.</summary>
    public Action<SolveProgress>? Progress { get; init; }

    /// <summary>Receives the solver's own log at level Debug.</summary>
    public ILogger Logger { get; init; } = NullLogger.Instance;

    /// <summary>A cutoff that may tighten during the solve, as plans arrive from elsewhere.</summary>
    internal Func<double>? LiveCutoff { get; init; }

    /// <summary>
    /// Asks for little presolving and few cuts, which pays on set-partitioning models with a tight relaxation.
    /// </summary>
    internal bool IsRelaxationTight { get; init; }

    /// <summary>Whether to use the tightest tolerances from the first run on.</summary>
    internal bool IsCareful { get; init; }

    /// <summary>
    /// Whether the caller has a checker with a tolerance of its own, and has tamed the model's numbers. A solution then
    /// need only hold within the solver's tolerances, since an exact test would cut off what that checker accepts.
    /// </summary>
    internal bool HasOwnChecker { get; init; }

    /// <summary>Whether another solver's proof is in doubt, so that soundness counts for more than speed.</summary>
    internal bool IsSecondOpinion { get; init; }

    /// <summary>Whether a back end is to use a <see cref="MipRequest.CostScale"/> above 1.</summary>
    internal bool MultipliesCosts { get; init; }

    /// <summary>The same settings, for a run that answers a side question in silence.</summary>
    internal SolveOptions ForSideRun() =>
        this with { Start = null, Cutoff = null, LiveCutoff = null, Progress = null, Gap = 0 };

    internal void Validate()
    {
        Require(TimeLimit is not { Ticks: < 0 }, nameof(TimeLimit), "must not be negative");
        Require(double.IsFinite(Gap) && Gap >= 0, nameof(Gap), "must be a finite number, zero or more");
        Require(Cutoff is not double.NaN, nameof(Cutoff), "must be a number");
        Require(Threads >= 1, nameof(Threads), "must be at least 1");

        static void Require(bool holds, string option, string rule)
        {
            if (!holds)
            {
                throw new ArgumentOutOfRangeException(option, $"{option} {rule}.");
            }
        }
    }
}
