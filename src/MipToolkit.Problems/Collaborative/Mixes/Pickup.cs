namespace MipToolkit.Problems.Collaborative.Mixes;

/// <summary>A visit that some schedule has.</summary>
/// <param name="Period">When it is made.</param>
/// <param name="Site">Where it is made.</param>
/// <param name="Share">The part of the site's amount that it collects, and of its price that it earns.</param>
/// <param name="Price">The number of that price within the period.</param>
internal readonly record struct Pickup(int Period, int Site, double Share, int Price);
