namespace MipToolkit.Routing.Families;

/// <summary>
/// Vehicles that are alike in all that matters to a route: where they start, what they carry, their limits.
/// </summary>
/// <param name="Depot">Where their routes start and end.</param>
/// <param name="Material">What they carry, in a problem with materials.</param>
/// <param name="Vehicle">What a plan calls them, in a problem that names vehicles.</param>
internal sealed record Fleet(Site Depot, Material? Material = null, string? Vehicle = null)
{
    /// <summary>Limits are checked with this tolerance, so a route within it must not be left out of a model.</summary>
    public const double Tolerance = 1e-6;

    // The checker adds a route's times up in another order than the methods, which shows in the last digits.
    private const double RoundingOfASum = 1e-14;
    private const double LongestDurationWithoutRounding = 1e5;

    public double Capacity { get; init; } = double.PositiveInfinity;

    public double CostPerDistance { get; init; }

    /// <summary>The limit on a route's driving time plus its service times.</summary>
    public double MaxDuration { get; init; } = double.PositiveInfinity;

    /// <summary>The time for unloading, which is already taken off <see cref="MaxDuration"/>.</summary>
    public double UnloadTime { get; init; }

    public double TimePerDistance { get; init; } = 1;

    public int MaxRoutesADay { get; init; } = int.MaxValue;

    /// <summary>Whether a demand at the depot's own site is out of reach.</summary>
    public bool SkipsOwnSite { get; init; }

    public bool HasDurationLimit => double.IsFinite(MaxDuration);

    /// <summary>No route that the checker accepts has more driving time plus service times.</summary>
    public double LongestDuration => MaxDuration + Tolerance + RoundingError;

    /// <summary>Whether the limit on durations is one on distances too.</summary>
    public bool HasRange => HasDurationLimit && TimePerDistance > 0;

    /// <summary>The distance that takes as long as a route may last.</summary>
    public double Range => LongestDuration / TimePerDistance;

    private double RoundingError =>
        RoundingOfASum * Math.Max(0, MaxDuration + UnloadTime - LongestDurationWithoutRounding);

    /// <summary>The same vehicles under a limit on their depot's daily load, which no one route can exceed either.</summary>
    public Fleet Within(double? dailyLoad) => dailyLoad < Capacity ? this with { Capacity = dailyLoad.Value } : this;

    /// <summary>Whether a plan names the two alike.</summary>
    public bool IsNamedLike(Fleet other) => (Depot, Material, Vehicle) == (other.Depot, other.Material, other.Vehicle);

    public bool Holds(double load) => load <= Capacity + Tolerance;

    public bool Allows(double duration) => duration <= LongestDuration;

    public double Duration(double length, double serviceTime) => (TimePerDistance * length) + serviceTime;

    public bool Allows(Tour tour) => Holds(tour.Stops.Sum(stop => stop.Load)) && Allows(tour.Duration);

    public override string ToString() => string.Join(',', new object?[] { Depot, Material, Vehicle }.OfType<object>());
}
