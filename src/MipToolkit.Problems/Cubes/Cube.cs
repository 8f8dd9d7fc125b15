using MipToolkit.Routing;
using MipToolkit.Routing.Families;

namespace MipToolkit.Problems.Cubes;

/// <summary>A bin for one material, which must be emptied before it overflows.</summary>
/// <param name="Id">Any text that no other cube has. Routes stop at these ids.</param>
/// <param name="Site">Where it stands. Cubes may share a site.</param>
/// <param name="Material">What it holds.</param>
/// <param name="Capacity">The most that it holds. Infinity is no limit.</param>
/// <param name="Fill">What it holds on the morning of day 1.</param>
/// <param name="DailyDeposit">What is added at the end of each day.</param>
public sealed record Cube(string Id, Site Site, CubeMaterial Material, double Capacity, double Fill, double DailyDeposit)
{
    /// <inheritdoc/>
    public override string ToString() => Id;

    internal void Validate(string place)
    {
        Require.That(Enum.IsDefined(Material), $"{place}.material", $"must be glass or paper");
        Require.NotNegative(double.IsPositiveInfinity(Capacity) ? null : Capacity, $"{place}.capacity");
        Require.NotNegative(Fill, $"{place}.fill");
        Require.NotNegative(DailyDeposit, $"{place}.dailyDeposit");
        Require.That(
            Fill <= Capacity + Fleet.Tolerance, $"{place}.fill", $"cube \"{Id}\" holds {Fill}, above its capacity of {Capacity}");
    }
}
