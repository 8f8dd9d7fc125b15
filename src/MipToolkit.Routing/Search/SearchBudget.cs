namespace MipToolkit.Routing.Search;

/// <summary>How long a heuristic may expect to run, so that it can pace itself.</summary>
/// <param name="Time">The time after which it will be cancelled.</param>
/// <param name="Iterations">The most iterations. With these given, the clock has no say in the result.</param>
internal readonly record struct SearchBudget(TimeSpan Time, long? Iterations = null)
{
    /// <summary>If given, it decides when the search lets a proof have its thread.</summary>
    public ISearchPacer? Pacer { get; init; }

    /// <summary>Whether it offers only its first plan and its best, since the clock would pick those between.</summary>
    public bool HoldsPlansBack { get; init; }

    /// <summary>If given, these come before the search's own iterations until it has stalled, and count as such.</summary>
    public FollowUps? FollowUps { get; init; }
}
