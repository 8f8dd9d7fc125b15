using MipToolkit.Routing;
using MipToolkit.Routing.Search;

namespace MipToolkit.Problems.Planning;

/// <summary>
/// Lets a search and a proof use one core in turns. Each has a thread, which keeps its place while it waits for the other.
/// Turns end by counted work, so that every run has the same ones.
/// </summary>
/// <param name="firstTurn">The iterations that the search has before the proof begins.</param>
internal sealed class Turns(long firstTurn) : ISearchPacer, IDisposable
{
    private const long ShortestTurn = 20 * WorkMeter.Millisecond;

    private readonly SemaphoreSlim _searchMayGo = new(0);
    private readonly SemaphoreSlim _proofMayGo = new(0);
    private readonly Lock _pacing = new();

    // The work that is due to the search, and what it had done when that was last settled.
    private double _credit;
    private long _searchWork;
    private bool _hasSearchStalled;
    private volatile bool _isOver;

    public bool IsBreakDue(SearchRun search)
    {
        var isFirstTurn = search.Iterations <= firstTurn;
        _credit -= isFirstTurn ? 0 : search.Work - _searchWork;
        (_searchWork, _hasSearchStalled) = (search.Work, search.HasStalled);
        return _credit < 0 && !_isOver;
    }

    public void TakeBreak()
    {
        _proofMayGo.Release();
        _searchMayGo.Wait();
    }

    /// <summary>The proof calls this before it begins.</summary>
    public void AwaitFirstTurn() => _proofMayGo.Wait();

    /// <summary>The proof calls this with the work that it has done, and waits here while the search has a turn.</summary>
    public void Pace(long work)
    {
        const double StalledRate = Teamwork.ShareOfAStalledSearch / (1 - Teamwork.ShareOfAStalledSearch);
        lock (_pacing)
        {
            _credit += _hasSearchStalled ? StalledRate * work : work;
            if (_credit >= ShortestTurn && !_isOver)
            {
                _searchMayGo.Release();
                _proofMayGo.Wait();
            }
        }
    }

    /// <summary>Either side calls this when it ends. The other waits no more.</summary>
    public void End()
    {
        _isOver = true;
        _searchMayGo.Release();
        _proofMayGo.Release();
    }

    public void Dispose()
    {
        _searchMayGo.Dispose();
        _proofMayGo.Dispose();
    }
}
