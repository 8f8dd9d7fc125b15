namespace MipToolkit.Problems.Cubes;

/// <summary>The cost of a round trip with two containers to each treatment facility, with its service.</summary>
/// <param name="Glass">A swap fills one of the two containers, so it costs half of this.</param>
/// <param name="Paper">A paper trip costs all of this.</param>
public sealed record TreatmentCost(double Glass, double Paper);
