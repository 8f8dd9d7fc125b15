using System.Runtime.ExceptionServices;

namespace MipToolkit.Routing;

/// <summary>
/// The threads that share a proof. Whoever has a loop runs it, and any thread that is free joins in. Longer jobs, such as
/// the nodes of a tree, are taken when no loop waits. Nobody depends on help, so a crew without helpers is sequential.
/// </summary>
internal sealed class Crew : IDisposable
{
    // Loops follow each other closely, and waking a thread takes longer than many of them.
    private const int SpinsBeforeSleeping = 400;

    private readonly Lock _lock = new();
    private readonly ManualResetEventSlim _hasNews = new(false, spinCount: 0);
    private readonly bool _isShared;
    private int _helpersToStart;
    private long _loopsBegun;
    private volatile Loop[] _loops = [];
    private volatile Func<bool>? _job;
    private volatile bool _isDisposed;

    /// <param name="helpers">The threads to start once there is something to share.</param>
    /// <param name="hasVolunteer">Whether some other thread calls <see cref="Help"/> when it has nothing better to do.</param>
    public Crew(int helpers, bool hasVolunteer = false) =>
        (_helpersToStart, _isShared) = (helpers, helpers > 0 || hasVolunteer);

    public static Crew Alone { get; } = new(0);

    /// <summary>Runs the body for each index from zero, on any threads. The first failure is thrown here.</summary>
    public void For(int count, Action<int> body)
    {
        if (!_isShared || count <= 1)
        {
            for (var index = 0; index < count; index++)
            {
                body(index);
            }

            return;
        }

        var loop = new Loop(Interlocked.Increment(ref _loopsBegun), count, body);
        Announce(() => _loops = [.. _loops, loop]);
        loop.Join();
        lock (_lock)
        {
            _loops = Array.FindAll(_loops, other => other != loop);
        }

        for (var spinner = default(SpinWait); !loop.IsFinished; spinner.SpinOnce(sleep1Threshold: -1))
        {
            HelpWithLoops(after: loop.Number);
        }

        loop.Failure?.Throw();
    }

    /// <summary>Lets free threads call a job, which says whether it found something to do. Null withdraws it.</summary>
    public void Offer(Func<bool>? job)
    {
        if (_isShared)
        {
            Announce(() => _job = job);
        }
    }

    /// <summary>Does some of the crew's work on the calling thread.</summary>
    /// <returns>Whether there was any.</returns>
    public bool Help() => HelpWithLoops(after: 0) || (_job?.Invoke() ?? false);

    /// <summary>Helps until a condition holds that other threads will bring about.</summary>
    public void HelpUntil(Func<bool> condition)
    {
        for (var spinner = default(SpinWait); !condition();)
        {
            if (Help())
            {
                spinner.Reset();
            }
            else if (spinner.Count < SpinsBeforeSleeping)
            {
                spinner.SpinOnce(sleep1Threshold: -1);
            }
            else if (_hasNews.Wait(millisecondsTimeout: 2))
            {
                _hasNews.Reset();
            }
        }
    }

    public void Dispose() => _isDisposed = true;

    // An older loop may be one that the caller is inside of, and its long turns would keep that caller waiting.
    private bool HelpWithLoops(long after)
    {
        var hasHelped = false;
        foreach (var loop in _loops)
        {
            hasHelped |= loop.Number > after && loop.Join();
        }

        return hasHelped;
    }

    private void Announce(Action change)
    {
        lock (_lock)
        {
            change();
            for (; _helpersToStart > 0; _helpersToStart--)
            {
                new Thread(() => HelpUntil(() => _isDisposed)) { IsBackground = true, Name = "Proof helper" }.Start();
            }
        }

        _hasNews.Set();
    }

    private sealed class Loop(long number, int count, Action<int> body)
    {
        private int _taken;
        private int _finished;
        private ExceptionDispatchInfo? _failure;

        public long Number => number;

        public bool IsFinished => Volatile.Read(ref _finished) == count;

        public ExceptionDispatchInfo? Failure => _failure;

        /// <returns>Whether any index was left.</returns>
        public bool Join()
        {
            var hasWorked = false;
            while (Volatile.Read(ref _taken) < count && Interlocked.Increment(ref _taken) - 1 is var index && index < count)
            {
                try
                {
                    if (_failure is null)
                    {
                        body(index);
                    }
                }
                catch (Exception failure)
                {
                    Interlocked.CompareExchange(ref _failure, ExceptionDispatchInfo.Capture(failure), null);
                }

                Interlocked.Increment(ref _finished);
                hasWorked = true;
            }

            return hasWorked;
        }
    }
}
