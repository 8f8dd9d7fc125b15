namespace MipToolkit.Modeling.Formats;

/// <summary>A way to write a model down.</summary>
public enum ModelFormat
{
    /// <summary>CPLEX's LP format.</summary>
    Lp,

    /// <summary>MPS. It is written free, with blanks between the fields, and read whether it is free or fixed.</summary>
    Mps,

    /// <summary>MPS in fixed columns, which hold names of 8 characters and numbers of 12.</summary>
    FixedMps,

    /// <summary>A LaTeX document for people. It cannot be read.</summary>
    Latex,
}
