namespace MipToolkit.Modeling.Solving;

/// <summary>Why a point is no solution.</summary>
/// <param name="Violated">What it violates, such as "the row need".</param>
/// <param name="IsWithinTolerance">Whether a solver's tolerances admit the point, so that it did not err.</param>
internal sealed record Fault(string Violated, bool IsWithinTolerance = false)
{
    /// <summary>Whether other reals may make a solution of the point's whole numbers.</summary>
    public bool IsWorthMending { get; init; } = IsWithinTolerance;
}
