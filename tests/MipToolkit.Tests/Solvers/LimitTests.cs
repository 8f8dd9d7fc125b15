using Microsoft.Extensions.Logging;
using MipToolkit.Modeling;
using MipToolkit.Modeling.Solving;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Tests.Solvers;

public sealed class LimitTests : Conformance
{
    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(200);

    [Theory, MemberData(nameof(Solvers))]
    public void ATimeLimitKeepsTheIncumbent(string solver)
    {
        var (model, start) = MarketSplit.Build(mayMiss: true);

        var result = Solve(solver, model, new() { TimeLimit = Moment, Start = start });

        Assert.Equal((SolveStatus.Feasible, SolveLimit.Time), (result.Status, result.StoppedBy));
        Assert.Equal(result.Objective, result.Solution![model.Objective]);
        Assert.False(result.Bound >= result.Objective);
    }

    [Theory, MemberData(nameof(Solvers))]
    public void ATimeLimitWithoutIncumbentProvesNothing(string solver) => Assert.All([TimeSpan.Zero, Moment], limit =>
    {
        var result = Solve(solver, MarketSplit.Build(mayMiss: false).Model, new() { TimeLimit = limit });

        Assert.Equal((SolveStatus.Unknown, SolveLimit.Time, null), (result.Status, result.StoppedBy, result.Solution));
    });

    [Theory, MemberData(nameof(Solvers))]
    public void ReachingTheGapIsNoProof(string solver)
    {
        var result = Solve(solver, MarketSplit.Build(mayMiss: true).Model, new() { Gap = 0.2 });

        Assert.Equal((SolveStatus.Feasible, SolveLimit.Gap), (result.Status, result.StoppedBy));
        Assert.InRange(result.Bound!.Value, 0.8 * result.Objective!.Value - Tolerance, result.Objective.Value);
    }

    [Theory, MemberData(nameof(Solvers))]
    public void CancellingEndsTheSolve(string solver) => Assert.All([TimeSpan.Zero, Moment], delay =>
    {
        using var source = new CancellationTokenSource(delay);

        var result = Find(solver).Solve(MarketSplit.Build(mayMiss: false).Model, cancellationToken: source.Token);

        Assert.Equal((SolveStatus.Unknown, SolveLimit.Interrupt), (result.Status, result.StoppedBy));
    });

    [Theory, MemberData(nameof(Solvers))]
    public void ACutoffNeverRaisesTheBoundAboveTheOptimum(string solver)
    {
        for (var seed = 0; seed < 5; seed++)
        {
            var tour = RoundTrips.Draw(7, seed, constant: 500_000);

            var below = Solve(solver, tour.Model, new() { Cutoff = tour.Shortest - 0.001 });

            Assert.Equal((SolveStatus.CutOff, null, null), (below.Status, below.StoppedBy, below.Solution));
            Assert.Equal(tour.Shortest - 0.001, below.Bound!.Value, 1e-5);
            AssertOptimal(tour.Shortest, Solve(solver, tour.Model, new() { Cutoff = tour.Shortest + 0.001 }));
        }
    }

    [Theory, MemberData(nameof(Solvers))]
    public void ACutoffJustAboveAMultipleOfAllCostsKeepsThatSolution(string solver)
    {
        var model = new Model("pentagon");
        int[] corners = [0, 1, 2, 3, 4];
        var take = model.AddBinaries("take", corners);
        model.AddConstraints("edge", corners, corner => take[corner] + take[(corner + 1) % 5] >= 1);
        model.Minimize(500_000 * Sum(take));

        AssertOptimal(1_500_000, Solve(solver, model, new() { Cutoff = 1_500_000.01, IsRelaxationTight = true }));
    }

    [Theory, MemberData(nameof(Solvers))]
    public void ALiveCutoffEndsAHopelessSearch(string solver)
    {
        var cutoff = double.PositiveInfinity;
        var options = new SolveOptions
        {
            LiveCutoff = () => cutoff,
            Progress = progress => cutoff = progress.Bound is null ? cutoff : 999,
        };

        var result = Solve(solver, MarketSplit.Build(mayMiss: true).Model, options);

        Assert.Equal((SolveStatus.CutOff, 999), (result.Status, result.Bound));
    }

    [Theory, MemberData(nameof(Solvers))]
    public void ProgressShowsOnlyRealToursAndValidBounds(string solver)
    {
        var tour = RoundTrips.Draw(8, seed: 3);
        List<SolveProgress> reports = [];

        Solve(solver, tour.Model, new() { Progress = reports.Add });

        Assert.Equal(tour.Shortest, reports[^1].Objective!.Value, Tolerance);
        Assert.All(reports, report => Assert.False(report.Bound > tour.Shortest + Tolerance));
        Assert.All(reports, report => Assert.True(report.Solution is null || tour.IsOneCycle(report.Solution)));
    }

    [Theory, MemberData(nameof(Solvers))]
    public void AnExceptionInProgressReachesTheCaller(string solver) => Assert.Throws<FormatException>(
        () => Solve(solver, MarketSplit.Build(mayMiss: true).Model, new() { Progress = _ => throw new FormatException() }));

    [Theory, MemberData(nameof(Solvers))]
    public void TheLogArrivesAtLevelDebug(string solver) => Assert.All([false, true], isTight =>
    {
        var logger = new Transcript();

        Solve(solver, RoundTrips.Draw(5, seed: 1).Model, new() { Logger = logger, IsRelaxationTight = isTight });

        Assert.NotEmpty(logger.Entries);
        Assert.All(logger.Entries, entry => Assert.Equal(LogLevel.Debug, entry.Level));
    });

    [Theory, MemberData(nameof(Solvers))]
    public void OptionsOutOfRangeAreRefused(string solver) => Assert.All<SolveOptions>(
        [new() { Gap = -1 }, new() { Threads = 0 }, new() { TimeLimit = -Moment }, new() { Cutoff = double.NaN }],
        options => Assert.Throws<ArgumentOutOfRangeException>(() => Solve(solver, new("empty"), options)));
}
