using Microsoft.Extensions.Logging;
using MipToolkit.Problems.Planning;

namespace MipToolkit.Cli.Printing;

/// <summary>
/// Shows a search's progress and log on standard error: one line that is redrawn on a terminal, and otherwise the
/// first news and then at most a line a second. Any thread may call it, and it is silent once disposed.
/// </summary>
internal sealed class ProgressLog : ILogger, IDisposable
{
    private readonly Lock _lock = new();
    private readonly CommandContext _context;
    private readonly ITimer _timer;
    private LogLevel _level;
    private string? _latest;
    private string? _shown;
    private int _liveLength;

    public ProgressLog(CommandContext context, LogLevel level, TimeProvider time)
    {
        _context = context;
        _level = level;
        var interval = TimeSpan.FromSeconds(context.IsErrorLive ? 0.2 : 1);
        _timer = time.CreateTimer(_ => Show(), null, interval, interval);
    }

    public void Report(PlanningProgress progress) => ReportState(
        $"cost {Display.Number(progress.Objective) ?? "-"}  bound {Display.Number(progress.Bound) ?? "-"}"
        + (progress.Proof is { } proof ? $"  {Display.Proof(proof)}" : ""));

    /// <summary>Replaces the state that is shown after the time.</summary>
    public void ReportState(string state)
    {
        lock (_lock)
        {
            _latest = state;
            if (_shown is null)
            {
                Show();
            }
        }
    }

    /// <summary>Prints a line of progress that stays, unless quiet was asked for.</summary>
    public void Say(string news) => Log(LogLevel.Warning, default, news, null, (text, _) => text);

    public bool IsEnabled(LogLevel logLevel) => logLevel >= _level;

    public void Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception? exception,
        Func<TState, Exception?, string> formatter)
    {
        lock (_lock)
        {
            if (IsEnabled(logLevel))
            {
                Redraw("");
                foreach (var line in formatter(state, exception).TrimEnd().Split('\n'))
                {
                    Write(Display.Text(line.TrimEnd()) + Environment.NewLine);
                }
            }
        }
    }

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public void Dispose()
    {
        _timer.Dispose();
        lock (_lock)
        {
            Redraw("");
            _level = LogLevel.None;
        }
    }

    private void Show()
    {
        lock (_lock)
        {
            if (_level == LogLevel.None)
            {
                return;
            }

            if (_context.IsErrorLive)
            {
                Redraw(Describe());
            }
            else if (_latest != _shown)
            {
                Write(Describe() + Environment.NewLine);
            }

            _shown = _latest;
        }
    }

    private string Describe() => Display.Seconds(_context.Elapsed) + (_latest is null ? "" : $"  {_latest}");

    private void Redraw(string line)
    {
        if (line.Length + _liveLength > 0)
        {
            Write($"\r{line.PadRight(_liveLength)}\r");
            _liveLength = line.Length;
        }
    }

    private void Write(string text)
    {
        try
        {
            _context.Error.Write(text);
        }
        catch (IOException)
        {
            // A log that cannot be written is no reason to lose the search.
            _level = LogLevel.None;
        }
    }
}
