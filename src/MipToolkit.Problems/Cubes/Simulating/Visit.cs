namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>What visiting sites on a day costs apart from the drive, and what it brings.</summary>
internal readonly record struct Visit(double Cost, double Glass, double Paper)
{
    public static Visit operator +(in Visit one, in Visit other) =>
        new(one.Cost + other.Cost, one.Glass + other.Glass, one.Paper + other.Paper);

    public static Visit operator -(in Visit one, in Visit other) =>
        new(one.Cost - other.Cost, one.Glass - other.Glass, one.Paper - other.Paper);
}
