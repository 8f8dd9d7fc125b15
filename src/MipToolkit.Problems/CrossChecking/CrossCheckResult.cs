using MipToolkit.Problems.Planning;

namespace MipToolkit.Problems.CrossChecking;

/// <summary>Verdicts, and the solve that they rest on.</summary>
public sealed record CrossCheckResult
{
    internal CrossCheckResult(IReadOnlyList<Verdict> verdicts, PlanningResult best) =>
        (Verdicts, Best) = (verdicts, best);

    /// <summary>One for each plan, in their order, or one for the bare cost.</summary>
    public IReadOnlyList<Verdict> Verdicts { get; internal init; }

    /// <summary>The bound and the cheapest plan known, which may be one of those judged.</summary>
    public PlanningResult Best { get; internal init; }
}
