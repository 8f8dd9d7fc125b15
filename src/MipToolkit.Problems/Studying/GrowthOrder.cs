namespace MipToolkit.Problems.Studying;

/// <summary>Which site joins the network next.</summary>
internal enum GrowthOrder
{
    /// <summary>The one closest to the centre of the members.</summary>
    Proximity,

    /// <summary>The one with the largest amount, and then by proximity.</summary>
    Volume,

    /// <summary>The one furthest from its closest member.</summary>
    Furthest,

    /// <summary>Any, by the seed.</summary>
    Random,
}
