using MipToolkit.Problems.Checking;
using MipToolkit.Problems.Planning;

namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>The policy's plan without noise, judged as a plan of the deterministic problem.</summary>
/// <param name="Check">The checker's verdict on it.</param>
/// <param name="Best">The solve of that problem, if one was asked for.</param>
internal sealed record Foresight(CheckResult Check, PlanningResult? Best)
{
    /// <summary>The part of the policy's cost that lies above the bound. A plan that breaks a rule has none.</summary>
    public double? Gap => Check.IsFeasible && Best?.Bound is { } bound
        ? (Check.Objective > 0 ? Math.Max(0, Check.Objective - bound) / Check.Objective : 0)
        : null;
}
