namespace MipToolkit.Problems.Studying;

/// <summary>What a study can ask, after Sections 5.2 and 5.3 of Hemmelmayr, Smilowitz and de la Torre (2017).</summary>
internal enum Question
{
    /// <summary>Other amounts, revenues, capacities and costs.</summary>
    Sweep,

    /// <summary>Each site's share of the cost against going alone.</summary>
    Savings,

    /// <summary>The price of making everyone take part.</summary>
    Participation,

    /// <summary>The value of each option and relaxation.</summary>
    Options,

    /// <summary>The price of a fixed depot.</summary>
    Depots,

    /// <summary>The network without each site in turn.</summary>
    Dropouts,

    /// <summary>The network as sites join.</summary>
    Growth,
}
