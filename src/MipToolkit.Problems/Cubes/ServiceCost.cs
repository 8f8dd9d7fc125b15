namespace MipToolkit.Problems.Cubes;

/// <summary>The cost of emptying a cube, by the stop before it.</summary>
/// <param name="SameMaterial">After a cube of the same material at the same site.</param>
/// <param name="SameSite">After a cube of the other material at the same site.</param>
/// <param name="OtherSite">After a cube at another site, and for the first cube of a route.</param>
public sealed record ServiceCost(double SameMaterial, double SameSite, double OtherSite);
