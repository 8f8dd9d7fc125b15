namespace MipToolkit.Tests.Solvers.Planted;

/// <summary>What a planted model has besides general integers, reals, negative bounds and equations.</summary>
[Flags]
internal enum ModelTraits
{
    None = 0,

    /// <summary>Coefficients and planted reals have two decimals.</summary>
    Decimals = 1,

    /// <summary>Some rows are switched on and off by a binary with a coefficient of up to 1e9.</summary>
    BigM = 2,

    /// <summary>Some rows have coefficients from 1e6 to 1e10, which differ by a few units.</summary>
    LargeCoefficients = 4,

    /// <summary>Some planted values lie between 1e6 and 1e9, and so do the limits of their rows.</summary>
    LargeValues = 8,

    /// <summary>Some costs lie between 1e-8 and 0.02.</summary>
    TinyCosts = 16,
}
