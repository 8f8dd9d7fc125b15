using System.Diagnostics;
using MipToolkit.Routing;
using MipToolkit.Routing.Search;

namespace MipToolkit.Problems.Planning;

/// <summary>
/// Lets a search that has stopped finding plans give its core to the proof. It still runs whenever the proof has nothing
/// to share, and for a small part of the time in any case.
/// </summary>
internal sealed class Volunteer(Crew crew) : ISearchPacer
{
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private TimeSpan _helped;

    public bool IsBreakDue(SearchRun search) => search.HasStalled && MayHelp;

    private bool MayHelp => _helped < (1 - Teamwork.ShareOfAStalledSearch) * _clock.Elapsed;

    public void TakeBreak()
    {
        for (var started = _clock.Elapsed; MayHelp && crew.Help(); started = _clock.Elapsed)
        {
            _helped += _clock.Elapsed - started;
        }
    }
}
