namespace MipToolkit.Routing;

/// <summary>
/// Counts work in place of a clock, so that whatever is decided by it is decided alike in every run. A unit is about a
/// nanosecond on one core of a current machine.
/// </summary>
/// <param name="spent">Learns of all work as it is counted.</param>
internal sealed class WorkMeter(Action<long>? spent = null)
{
    public const long Millisecond = 1_000_000;
    public const long Second = 1000 * Millisecond;

    private long _total;

    public long Total => Volatile.Read(ref _total);

    public void Add(long work)
    {
        Interlocked.Add(ref _total, work);
        spent?.Invoke(work);
    }
}
