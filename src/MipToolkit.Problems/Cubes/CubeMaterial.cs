namespace MipToolkit.Problems.Cubes;

/// <summary>What a cube holds. The vehicle has a container for each.</summary>
public enum CubeMaterial
{
    /// <summary>Stays on the vehicle until its container is swapped.</summary>
    Glass,

    /// <summary>Is offloaded at the depot after each route.</summary>
    Paper,
}
