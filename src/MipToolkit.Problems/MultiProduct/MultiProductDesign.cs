using static System.FormattableString;

namespace MipToolkit.Problems.MultiProduct;

/// <summary>The size of an instance for <see cref="MultiProductGenerator"/>.</summary>
/// <param name="Sites">The number of collection sites.</param>
/// <param name="Depots">The number of depots.</param>
/// <param name="Vehicles">The number of vehicles, which go to the depots in turn.</param>
/// <param name="Trips">The most trips of a vehicle in a day.</param>
/// <param name="Days">The length of the horizon, which is at least 4.</param>
public sealed record MultiProductDesign(int Sites, int Depots, int Vehicles, int Trips, int Days)
{
    /// <summary>Paper is collected on four different days.</summary>
    internal const int FewestDays = 4;

    /// <summary>The five test instances in Table 1 of Ramos, Gomes and Barbosa-Póvoa (2010), smallest first.</summary>
    public static IReadOnlyList<MultiProductDesign> TestSizes { get; } =
    [
        new(Sites: 8, Depots: 2, Vehicles: 2, Trips: 2, Days: 10),
        new(Sites: 13, Depots: 2, Vehicles: 2, Trips: 2, Days: 10),
        new(Sites: 17, Depots: 3, Vehicles: 3, Trips: 2, Days: 10),
        new(Sites: 27, Depots: 3, Vehicles: 3, Trips: 2, Days: 10),
        new(Sites: 37, Depots: 3, Vehicles: 3, Trips: 3, Days: 10),
    ];

    /// <summary>The paper's real case, with the trips of its largest test instance.</summary>
    public static MultiProductDesign RealCase { get; } = new(Sites: 212, Depots: 5, Vehicles: 7, Trips: 3, Days: 20);

    internal string Name => Invariant($"multiproduct-c{Sites}-d{Depots}-v{Vehicles}-u{Trips}-t{Days}");
}
