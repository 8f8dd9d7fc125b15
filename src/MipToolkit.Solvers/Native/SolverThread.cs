using System.Runtime.ExceptionServices;
using MipToolkit.Modeling.Solving;

namespace MipToolkit.Solvers.Native;

/// <summary>
/// Runs a solver that may overrun the deadline on a thread of its own, which is then left to end by itself.
/// </summary>
internal sealed class SolverThread(string name, SearchState state)
{
    private const int StackBytes = 16 << 20;

    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(100);

    private readonly Lock _gate = new();
    private bool _isAbandoned;
    private MipAnswer _answer = new(MipOutcome.Stopped);

    /// <summary>Returns what was last delivered, once the work has ended or is overdue.</summary>
    /// <param name="work">Runs on the new thread.</param>
    /// <param name="watch">Runs on the caller's thread, ten times a second, while the work lasts.</param>
    public MipAnswer Run(Action work, Action? watch = null)
    {
        var worker = new Thread(() => Attempt(work), StackBytes) { IsBackground = true, Name = name };
        worker.Start();
        var isOverdue = false;
        while (!worker.Join(Patience) && !isOverdue)
        {
            isOverdue = state.Deadline.HasPassed;
            if (watch is not null)
            {
                UnlessAbandoned(watch);
            }
        }

        lock (_gate)
        {
            _isAbandoned = true;
            return _answer;
        }
    }

    /// <summary>
    /// The worker's only way to the request, which belongs to the caller again once the run is abandoned.
    /// </summary>
    public void UnlessAbandoned(Action step)
    {
        lock (_gate)
        {
            if (!_isAbandoned)
            {
                state.Guard(step);
            }
        }
    }

    public void Deliver(Func<MipAnswer> read) => UnlessAbandoned(() => _answer = read());

    // An exception that left the thread would end the process.
    private void Attempt(Action work)
    {
        try
        {
            work();
        }
        catch (Exception error)
        {
            UnlessAbandoned(() => ExceptionDispatchInfo.Throw(error));
        }
    }
}
