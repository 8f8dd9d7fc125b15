using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace MipToolkit.Cli;

/// <summary>Connects a command to the real process: its streams, its signals, its start and its end.</summary>
internal static class ProcessHost
{
    /// <summary>Wrappers such as <c>timeout</c> deliver a signal twice, which must not count as insisting.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    /// <summary>A process is older than this only if it ran something else before it became <c>miptk</c>.</summary>
    private const double LongestStartUpSeconds = 2;

    /// <summary>SIGXFSZ, on Linux and macOS.</summary>
    private const PosixSignal FileSizeExceeded = (PosixSignal)25;

    // These live as long as the process, so that a signal that arrives after delivery cannot change the exit code.
    private static readonly CancellationTokenSource Interrupted = new();
    private static readonly Stopwatch SinceSignal = new();
    private static readonly List<PosixSignalRegistration> Signals = [];

    private delegate int AtExit(nint function, nint argument, nint library);

    public static CommandContext Attach()
    {
        Signals.Add(PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt));
        Signals.Add(PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt));
        if (!OperatingSystem.IsWindows())
        {
            // Unless the signal is caught, it ends the process before the other results are delivered.
            Signals.Add(PosixSignalRegistration.Create(FileSizeExceeded, signal => signal.Cancel = true));
        }

        NativeOutput.SendToStandardError();

        // JSON is UTF-8, whatever the locale says.
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var isDumb = Environment.GetEnvironmentVariable("TERM") == "dumb";
        return new(Console.Out, Console.Error)
        {
            TerminalWidth = Console.IsOutputRedirected || Console.WindowWidth <= 0 ? null : Console.WindowWidth,
            IsErrorLive = !Console.IsErrorRedirected && !isDumb,
            StartUp = Age(),
            Interrupt = Interrupted.Token,
        };
    }

    /// <summary>
    /// A solver that overran its limit may still be running, and would crash once its library's static objects are
    /// destroyed. Exit handlers run last to first, so this one ends the process before that, once .NET is down.
    /// </summary>
    public static void SkipNativeDestructors(int exitCode)
    {
        var program = NativeLibrary.GetMainProgramHandle();
        if (NativeLibrary.TryGetExport(program, "__cxa_atexit", out var atExit)
            && NativeLibrary.TryGetExport(program, "_exit", out var exit))
        {
            Marshal.GetDelegateForFunctionPointer<AtExit>(atExit)(exit, exitCode, 0);
        }
    }

    private static TimeSpan Age()
    {
        using var process = Process.GetCurrentProcess();
        var age = DateTime.Now - process.StartTime;
        return TimeSpan.FromSeconds(Math.Clamp(age.TotalSeconds, 0, LongestStartUpSeconds));
    }

    private static void Interrupt(PosixSignalContext signal)
    {
        signal.Cancel = SinceSignal.Elapsed < Patience;
        SinceSignal.Start();
        Interrupted.Cancel();
    }
}
