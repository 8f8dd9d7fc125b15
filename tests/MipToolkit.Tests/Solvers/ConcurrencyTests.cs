using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Planning;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Tests.Problems.Planning;
using MipToolkit.Tests.Problems.Prodhon;

namespace MipToolkit.Tests.Solvers;

/// <summary>
/// Solves that share a solver, but not their number of threads. A hopeless one is under way before the others begin, and
/// is cancelled from inside one of them.
/// </summary>
public sealed class ConcurrencyTests : Conformance
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory, MemberData(nameof(Solvers))]
    public async Task ASolveIsNotDisturbedByAnotherOrByItsCancellation(string solver)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(Token);
        var begun = new TaskCompletionSource();
        var (model, start) = MarketSplit.Build(mayMiss: true);
        var options = new SolveOptions { Threads = 2, Start = start, Progress = _ => begun.TrySetResult() };
        var hopeless = OnThread(() => Find(solver).Solve(model, options, stop.Token));
        await Task.WhenAny(begun.Task, hopeless);
        var (beside, cancelling) = (RoundTrips.Draw(3, seed: 1), RoundTrips.Draw(7, seed: 2));

        var first = Solve(solver, beside.Model, new() { Threads = 1 });
        Assert.False(hopeless.IsCompleted);
        var second = Solve(solver, cancelling.Model, new() { Threads = 3, Progress = _ => stop.Cancel() });

        AssertOptimal(beside.Shortest, first);
        AssertOptimal(cancelling.Shortest, second);
        var stopped = await hopeless;
        Assert.Equal((SolveStatus.Feasible, SolveLimit.Interrupt), (stopped.Status, stopped.StoppedBy));
    }

    [Theory, MemberData(nameof(Solvers))]
    public async Task APlannerIsNotDisturbedByAnotherOrByItsCancellation(string solver)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(Token);
        var begun = new TaskCompletionSource();
        var options = Patient.Options with { Threads = 2, Progress = _ => begun.TrySetResult() };
        var hopeless = OnThread(() => Planner.Solve(ProdhonGenerator.Generate(60, 6), Find(solver), options, stop.Token));
        await Task.WhenAny(begun.Task, hopeless);
        var small = ProdhonGenerator.Generate(customers: 3, depots: 6);
        var cancelling = Patient.Options with { Heuristic = null, Progress = _ => stop.Cancel() };

        var result = Planner.Solve(small, Find(solver), cancelling, Token);

        Assert.Equal((PlanStatus.Optimal, "pricing"), (result.Status, result.Method.Formulation));
        Assert.Equal(new ProdhonBruteForce(small).Solve().Cost, result.Objective!.Value, Tolerance);
        Assert.Equal(SolveLimit.Interrupt, (await hopeless).StoppedBy);
    }

    private static Task<T> OnThread<T>(Func<T> solve) =>
        Task.Factory.StartNew(solve, Token, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
