namespace MipToolkit.Routing.Search;

/// <summary>Shares a search's thread with a proof.</summary>
internal interface ISearchPacer
{
    /// <summary>Asked before each iteration: whether the proof should have the thread now.</summary>
    bool IsBreakDue(SearchRun search);

    /// <summary>Returns when the search may go on.</summary>
    void TakeBreak();
}
