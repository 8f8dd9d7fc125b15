using MipToolkit.Modeling.Solving;
using MipToolkit.Routing;
using MipToolkit.Solvers;
using MipToolkit.Tests.Problems.Planning;

namespace MipToolkit.Tests.Routing;

public sealed class SolveContextTests
{
    [Fact]
    public void ABriefJobEndsOnceItHasCountedItsWork()
    {
        var (meter, steps) = (new WorkMeter(), 0);

        ContextWith(new ScipSolver()).Within(25, meter, brief =>
        {
            for (; steps < 100 && !brief.Cancellation.IsCancellationRequested; steps++)
            {
                brief.Pace!(10);
            }
        });

        Assert.Equal((3, 30), (steps, meter.Total));
    }

    [Fact]
    public void WhereTheSolverCountsNoWorkABriefJobEndsByTheClock()
    {
        var hasEnded = false;

        ContextWith(new HighsSolver()).Within(
            WorkMeter.Millisecond, new(), brief => hasEnded = brief.Cancellation.WaitHandle.WaitOne(TimeSpan.FromMinutes(5)));

        Assert.True(hasEnded);
    }

    private static SolveContext ContextWith(Solver solver) =>
        new(new(_ => (0, null)), Patient.Options.Logger, TestContext.Current.CancellationToken) { OptionalSolver = solver };
}
