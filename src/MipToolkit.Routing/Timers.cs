namespace MipToolkit.Routing;

internal static class Timers
{
    private static readonly TimeSpan Longest = TimeSpan.FromDays(40);

    /// <summary>
    /// Cancels after any delay: at once if none is left, and never if it is more than a timer can hold.
    /// </summary>
    public static void CancelWithin(this CancellationTokenSource source, TimeSpan delay)
    {
        // Even a timer of zero waits for the thread pool, which may be busy for seconds.
        if (delay <= TimeSpan.Zero)
        {
            _ = source.CancelAsync();
        }
        else if (delay < Longest)
        {
            source.CancelAfter(delay);
        }
    }
}
