using System.Diagnostics;

namespace MipToolkit.Cli;

/// <summary>All that a command knows of the process that it runs in.</summary>
/// <param name="output">Receives the result and nothing else.</param>
/// <param name="error">Receives progress, logs and errors.</param>
internal sealed class CommandContext(TextWriter output, TextWriter error)
{
    /// <summary>A small file is still read after an interrupt, so that the command answers in its usual form.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.5);

    private readonly long _created = Stopwatch.GetTimestamp();

    public TextWriter Output { get; } = output;

    public TextWriter Error { get; } = error;

    /// <summary>The width to fit tables into, or null where the output is no terminal.</summary>
    public int? TerminalWidth { get; init; }

    /// <summary>Whether <see cref="Error"/> is a terminal on which a line can be redrawn.</summary>
    public bool IsErrorLive { get; init; }

    /// <summary>How long the process had run before this context was made.</summary>
    public TimeSpan StartUp { get; init; }

    /// <summary>Asks the command to stop and deliver what it has.</summary>
    public CancellationToken Interrupt { get; init; }

    /// <summary>Wall time since the process began.</summary>
    public TimeSpan Elapsed => StartUp + Stopwatch.GetElapsedTime(_created);

    /// <summary>
    /// Takes a step that may not heed an interrupt, such as reading a pipe, and leaves it behind soon after one. The
    /// process may then end at any point of the step, so it must write no file.
    /// </summary>
    /// <exception cref="OperationCanceledException">The step was left behind.</exception>
    public T UnlessInterrupted<T>(Func<T> step)
    {
        var work = Task.Factory.StartNew(step, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        var done = ((IAsyncResult)work).AsyncWaitHandle;
        WaitHandle.WaitAny([done, Interrupt.WaitHandle]);
        return done.WaitOne(Grace) ? work.GetAwaiter().GetResult() : throw new OperationCanceledException(Interrupt);
    }
}
