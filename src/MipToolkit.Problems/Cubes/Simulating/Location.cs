namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>A site that has cubes.</summary>
/// <param name="Node">Its place in the network.</param>
/// <param name="Families">Its families, glass first.</param>
/// <param name="ExtraVisit">What one more visit is thought to cost: γ + φ of equation (9).</param>
internal sealed record Location(int Node, Family[] Families, double ExtraVisit);
