namespace MipToolkit.Routing.Search.Methods;

/// <summary>One run of the <see cref="Annealer"/>.</summary>
/// <param name="Iterations">How long to cool, unless the search's time ends sooner.</param>
/// <param name="Heat">The first temperature, as a multiple of the cost of an average leg.</param>
internal sealed record Annealing(long Iterations, double Heat)
{
    /// <summary>Whether the depot operators take part.</summary>
    public bool ChangesDepots { get; init; }

    /// <summary>Whether it must do with the vehicles that it starts with. In the heat it would add some, and keep them.</summary>
    public bool KeepsFleet { get; init; }

    /// <summary>If given, it receives samples of the trips once they have begun to settle.</summary>
    public TripArchive? Archive { get; init; }

    /// <summary>The share of the search's remaining time within which it must have cooled down.</summary>
    public double ShareOfTime { get; init; } = 1;
}
