namespace MipToolkit.Files.Sheets.Units;

/// <summary>What the numbers of a field measure.</summary>
/// <param name="Dimension">That of their unit.</param>
/// <param name="Per">What they are per.</param>
internal sealed record Quantity(Dimension Dimension, Basis Per = Basis.None)
{
    /// <summary>Whether it builds up evenly day by day, so that a figure for one period gives that for any other.</summary>
    public bool Accrues { get; init; }

    /// <summary>Whether it is a duration that adds up distances, as in a problem without a speed.</summary>
    public bool IsInDistances { get; init; }

    public bool Takes(Unit unit) => unit.Dimension == Dimension || (IsInDistances && unit.Dimension == Dimension.Length);
}
