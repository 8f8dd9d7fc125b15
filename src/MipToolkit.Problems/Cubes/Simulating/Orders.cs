namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>What the driver is told in the morning.</summary>
/// <param name="Route">The sites to visit, in order.</param>
/// <param name="Thresholds">For each family there, the fill level from which a cube is emptied.</param>
/// <param name="Sends">By material, whether containers are swapped or taken away first.</param>
internal sealed record Orders(IReadOnlyList<int> Route, IReadOnlyDictionary<int, double> Thresholds, bool[] Sends);
