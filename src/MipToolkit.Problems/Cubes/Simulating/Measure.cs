namespace MipToolkit.Problems.Cubes.Simulating;

/// <summary>What a replication measures: Tables 3 to 5 of Elbek and Wøhlk (2016), and where the material went.</summary>
public enum Measure
{
    /// <summary>Routing, service and transport.</summary>
    TotalCost,

    /// <summary>The distance of the routes.</summary>
    RoutingCost,

    /// <summary>The cost of emptying cubes.</summary>
    ServiceCost,

    /// <summary>The cost of trips to the treatment facilities.</summary>
    TransportCost,

    /// <summary>How often a glass cube was emptied.</summary>
    GlassCubesEmptied,

    /// <summary>How often a paper cube was emptied.</summary>
    PaperCubesEmptied,

    /// <summary>The mean fill of a glass cube when emptied, in percent.</summary>
    GlassCubeFill,

    /// <summary>The mean fill of a paper cube when emptied, in percent.</summary>
    PaperCubeFill,

    /// <summary>How often a cube was found overfilled, at a visit or at the end.</summary>
    OverfilledCubes,

    /// <summary>The material that did not fit in cubes. It is not collected.</summary>
    CubeOverflow,

    /// <summary>Trips with two glass containers. A swap counts as half of one.</summary>
    GlassTrips,

    /// <summary>Trips with two paper containers.</summary>
    PaperTrips,

    /// <summary>The mean fill of a glass container when sent off, in percent.</summary>
    GlassContainerFill,

    /// <summary>The mean fill of a paper container when sent off, in percent.</summary>
    PaperContainerFill,

    /// <summary>How often a route brought more of a material than there was room for.</summary>
    OverfilledContainers,

    /// <summary>The material for which there was no room. It is carried all the same.</summary>
    ContainerOverflow,

    /// <summary>All that was deposited during the horizon.</summary>
    Deposited,

    /// <summary>All that was taken from cubes.</summary>
    Collected,

    /// <summary>What the cubes hold after the last day.</summary>
    Left,
}
