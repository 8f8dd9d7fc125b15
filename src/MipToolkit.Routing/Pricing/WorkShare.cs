namespace MipToolkit.Routing.Pricing;

/// <summary>The part of a tree's work that one way of finding plans may take. It shrinks while that way finds none.</summary>
/// <param name="engine">Has the tree's work and its best plan.</param>
/// <param name="share">The part at first.</param>
internal sealed class WorkShare(Engine engine, double share)
{
    // After so many failures in a row, an attempt is charged twice its work.
    private const double Patience = 12;

    // Threads share these. A lost update only changes when the next attempt comes.
    private double _charged;
    private int _failures;

    public bool IsDue => _charged < share * engine.Meter.Total;

    /// <param name="attempt">Looks for a plan, and returns the work that took.</param>
    public void Spend(Func<long> attempt)
    {
        var costBefore = engine.Context.Ledger.Cost;
        var work = attempt();
        _failures = engine.Context.Ledger.Cost < costBefore ? 0 : _failures + 1;
        _charged += work * (1 + (_failures / Patience));
    }
}
