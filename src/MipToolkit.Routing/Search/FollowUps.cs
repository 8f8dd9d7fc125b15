using System.Threading.Channels;

namespace MipToolkit.Routing.Search;

/// <summary>
/// Searches that a proof has begun from its relaxations, and leaves for the thread of the main search to go on with. From such
/// a start, annealing does as well as a run from nothing that is eight times as long, and the best of many does better.
/// </summary>
internal sealed class FollowUps
{
    // Older ones come from weaker relaxations, or from depots that have since been ruled out.
    private const int MostWaiting = 3;

    private readonly Channel<(SearchRun, Action<SearchRun>)> _waiting = Channel.CreateBounded<(SearchRun, Action<SearchRun>)>(
        new BoundedChannelOptions(MostWaiting) { FullMode = BoundedChannelFullMode.DropOldest });

    /// <param name="run">The caller must not use it again.</param>
    /// <param name="sequel">What is left to do in it.</param>
    public void Add(SearchRun run, Action<SearchRun> sequel) => _waiting.Writer.TryWrite((run, sequel));

    /// <summary>Finishes the one that has waited longest, if any.</summary>
    /// <returns>What that took.</returns>
    public (long Iterations, long DraftWork) RunNext()
    {
        if (!_waiting.Reader.TryRead(out var next))
        {
            return default;
        }

        var (run, sequel) = next;
        var (iterationsBefore, workBefore) = (run.Iterations, run.Draft.Work);
        run.Resume(sequel);
        return (run.Iterations - iterationsBefore, run.Draft.Work - workBefore);
    }
}
