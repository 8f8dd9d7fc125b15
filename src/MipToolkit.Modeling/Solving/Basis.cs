namespace MipToolkit.Modeling.Solving;

/// <summary>Where the simplex method has each column, and the activity of each row.</summary>
internal sealed record Basis(BasisStatus[] Columns, BasisStatus[] Rows);
