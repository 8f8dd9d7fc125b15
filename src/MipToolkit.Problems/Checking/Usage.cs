namespace MipToolkit.Problems.Checking;

/// <summary>How much of a limit a plan takes at one place, whether or not it passes it.</summary>
/// <param name="Rule">The rule that sets the limit.</param>
/// <param name="Place">Where the value arises.</param>
/// <param name="Value">What the plan reaches.</param>
/// <param name="Limit">What it may reach, or null for no limit.</param>
internal readonly record struct Usage(string Rule, Place Place, double Value, double? Limit)
{
    public bool IsExceeded => Value > Limit + Findings.Tolerance;
}
