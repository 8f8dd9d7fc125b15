using System.Diagnostics;
using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;

namespace MipToolkit.Problems.Explaining;

/// <summary>The search for the cause once an instance is proved infeasible. It keeps to the time it is given.</summary>
internal sealed class Inquiry(Solver solver, PlanningOptions options, TimeSpan time, CancellationToken cancellation)
{
    // One hard question must leave time for the others.
    private const double ShareOfAQuestion = 0.2;

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private string? _shortfall;

    /// <summary>Whether no further question will be answered.</summary>
    public bool IsOver => cancellation.IsCancellationRequested || _clock.Elapsed >= time;

    /// <summary>At least one sentence: what was proved, and whether the search fell short.</summary>
    public IReadOnlyList<string> Explain(IExplainer explainer)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        stop.CancelWithin(time);
        List<string> findings = [];
        try
        {
            findings.AddRange(explainer.PlainCauses(stop.Token));
            findings.AddRange(findings.Count == 0 ? explainer.Investigate(this) : []);
        }
        catch (OperationCanceledException)
        {
            NoteShortfall(isOutOfTime: true);
        }
        catch (SolverException failure)
        {
            // The instance's own proof stands.
            return [.. findings, $"There is no plan, but the search for the cause failed: {failure.Message}"];
        }

        return findings.Count == 0 ? [$"There is no plan, but the search for the cause {_shortfall ?? "found none"}."]
            : _shortfall is null ? findings
            : [.. findings, $"The search for the cause {_shortfall}, so there may be a simpler one."];
    }

    /// <summary>Whether an instance has a plan, or null if that stays open.</summary>
    /// <param name="changed">Builds the instance, unless the time is up.</param>
    /// <exception cref="SolverException">The solver failed.</exception>
    public bool? HasPlan(Func<Instance> changed)
    {
        if (IsOver)
        {
            NoteShortfall(isOutOfTime: true);
            return null;
        }

        var untilAnyPlan = new PlanningOptions
        {
            TimeLimit = TimeSpan.FromTicks(
                Math.Clamp((time - _clock.Elapsed).Ticks, 0, (ShareOfAQuestion * time).Ticks)),
            Gap = double.PositiveInfinity,
            TimeForCause = TimeSpan.Zero,
            Threads = options.Threads,
            MemoryLimit = options.MemoryLimit,
            Seed = options.Seed,
        };
        var result = Planner.Solve(changed(), solver, untilAnyPlan, cancellation);
        if (result.Status == PlanStatus.Unknown)
        {
            NoteShortfall(result.StoppedBy == SolveLimit.Time);
            return null;
        }

        return result.Plan is not null;
    }

    private void NoteShortfall(bool isOutOfTime) => _shortfall =
        cancellation.IsCancellationRequested ? "was interrupted"
        : isOutOfTime ? "ran out of time"
        : "left a question open";
}
