namespace MipToolkit.Modeling.Solving;

/// <summary>The place of a column or a row in a <see cref="Basis"/>.</summary>
internal enum BasisStatus : byte
{
    AtLower,
    Basic,
    AtUpper,
}
