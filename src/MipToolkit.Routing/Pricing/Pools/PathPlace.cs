namespace MipToolkit.Routing.Pricing.Pools;

/// <summary>Where a path lies in <see cref="HalfPaths"/>: by its number of stops, its last stop, and its position.</summary>
internal readonly record struct PathPlace(int Round, int Stop, int Index);
