using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Search;

/// <summary>All that a problem tells the search: where routes start, what that costs, and what limits a day.</summary>
/// <param name="Workload">What must be collected.</param>
/// <param name="Bases">The ways of running each depot. At most one at a site is open.</param>
/// <param name="LimitOf">The limits on a fleet's day. Fleets that get equal values share them.</param>
internal sealed record SearchRules(
    Workload Workload, IReadOnlyList<BaseRules> Bases, Func<Fleet, Day, DayLimit> LimitOf)
{
    /// <summary>Whether all visits to a site, for all materials, come from one depot.</summary>
    public bool KeepsDepot { get; init; }

    /// <summary>The depot that a site must keep, if one is prescribed.</summary>
    public Func<Site, Site?> FixedDepotOf { get; init; } = _ => null;

    /// <summary>Whether all of a base's routes on one day belong to one fleet.</summary>
    public bool OneFleetADay { get; init; }

    /// <summary>Whether a base may cost less for collecting more.</summary>
    public bool RewardsVolume { get; init; }

    /// <summary>The limit on the sum of all bases' most routes in a day.</summary>
    public int MostVehicles { get; init; } = int.MaxValue;
}
