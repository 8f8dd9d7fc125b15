using MipToolkit.Routing;

namespace Lessons;

/// <summary>The map that the lessons share: three groups of three towns, with Pine in the middle.</summary>
internal static class Map
{
    public static IReadOnlyList<Site> Towns { get; } =
    [
        At("Ash", 2, 3), At("Birch", 9, 1), At("Cedar", 6, 10),
        At("Elm", 30, 4), At("Fir", 38, 9), At("Hazel", 33, 15),
        At("Larch", 14, 31), At("Maple", 22, 36), At("Oak", 11, 39),
        At("Pine", 20, 18),
    ];

    public static Network Roads { get; } = new(Towns, new(Metric.Euclidean) { Rounding = Rounding.Up });

    public static Site Town(string name) => Towns.Single(town => town.Id == name);

    public static double Distance(Site from, Site to) => Roads.Distance(from, to);

    private static Site At(string name, double x, double y) => new(name) { Planar = (x, y) };
}
