using System.Runtime.InteropServices;

namespace MipToolkit.Solvers.Native;

/// <summary>Keeps the process's handler of Ctrl+C in place while a solver runs that installs its own.</summary>
internal static partial class InterruptGuard
{
    private const int Interrupt = 2;

    // More than a struct sigaction takes on any system. It is only handed back, never read.
    private const int ActionBytes = 256;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(2);

    public static T Run<T>(Func<T> solve)
    {
        var saved = new byte[ActionBytes];
        if (OperatingSystem.IsWindows() || SignalAction(Interrupt, action: null, saved) != 0)
        {
            return solve();
        }

        // The solver takes the signal at moments that we cannot see, so it is taken back again and again.
        using var done = new ManualResetEventSlim(initialState: false, spinCount: 0);
        var keeper = new Thread(() =>
        {
            bool isDone;
            do
            {
                isDone = done.Wait(Interval);
                _ = SignalAction(Interrupt, saved, previous: null);
            }
            while (!isDone);
        })
        { IsBackground = true };
        keeper.Start();
        try
        {
            return solve();
        }
        finally
        {
            done.Set();
            keeper.Join();
        }
    }

    [LibraryImport("libc", EntryPoint = "sigaction")]
    private static partial int SignalAction(int signal, [In] byte[]? action, [Out] byte[]? previous);
}
