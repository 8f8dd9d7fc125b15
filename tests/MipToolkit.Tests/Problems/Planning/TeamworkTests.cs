using MipToolkit.Modeling.Solving;
using MipToolkit.Problems;
using MipToolkit.Problems.Planning;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;
using MipToolkit.Solvers;
using MipToolkit.Tests.Problems.Oracles;
using MipToolkit.Tests.Routing.Search;

namespace MipToolkit.Tests.Problems.Planning;

public sealed class TeamworkTests
{
    public static MatrixTheoryData<string, int> Teams => new(TinyProblem.All.Keys, [1, 2]);

    [Theory]
    [MemberData(nameof(Teams))]
    public void TheProofWithASearchAgreesWithBruteForce(string problem, int threads) =>
        Assert.All(TinyProblem.Seeds, seed =>
        {
            var (instance, best) = TinyProblem.All[problem].Case(seed);

            var result = Planner.Solve(
                instance,
                new ScipSolver(),
                Patient.Options with { Threads = threads },
                TestContext.Current.CancellationToken);

            Assert.Equal(best.IsPossible ? PlanStatus.Optimal : PlanStatus.Infeasible, result.Status);
            if (best.IsPossible)
            {
                Assert.Equal(best.Cost, result.Objective!.Value, Proofs.Tolerance(best.Cost));
                Assert.True(result.Bound <= best.Cost + 1e-6);
            }
        });

    // Tiny instances are proved before the search starts beside them, so here the proof waits for its first plan.
    [Theory]
    [MemberData(nameof(SearchCases.Problems), MemberType = typeof(SearchCases))]
    public void PlansThatArriveDuringTheProofLeaveItsResultAlone(string problem) =>
        Assert.All([1, 2, 3, 4, 7, 8], seed =>
        {
            var (instance, best) = TinyProblem.All[problem].Case(seed);
            using var hasPlan = new ManualResetEventSlim();
            var ledger = instance.NewLedger(_ => hasPlan.Set());
            var proof = ExactMethod.InOneStep("late", context =>
            {
                hasPlan.Wait(Patient.Options.TimeLimit, context.Cancellation);
                instance.MethodFor(Formulation.Auto).Run(context);
            });

            new Teamwork((PeriodicInstance)instance, Heuristic.Alns, Patient.Options.TimeLimit).Prove(
                proof,
                new(ledger, Patient.Options.Logger, TestContext.Current.CancellationToken)
                {
                    OptionalSolver = new ScipSolver(),
                    Threads = 2,
                },
                refused: null);

            Assert.True(ledger.IsSettled && ledger.Bound <= best.Cost + 1e-6);
            Assert.Equal(best.Cost, ledger.Cost, Proofs.Tolerance(best.Cost));
        });

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void WhereNoModelFitsTheSearchDeliversAPlanAndANote(int threads)
    {
        // With this many, the quick bound separates no cuts, and so soon gives way to the model.
        var sites = Enumerable.Range(0, 1601).Select(at => new Site($"{at}") { Planar = (at % 40, at / 40) }).ToList();
        var anyDay = new ScheduleSet("any", Enumerable.Range(1, 7).Select(day => new Schedule([day])));
        var instance = new ProdhonInstance(
            "large",
            new(7, new(sites, new(Metric.Euclidean)), sites.Skip(1).Select(site => new Demand(site, 1, anyDay))),
            [new(sites[0])],
            new() { Capacity = 30 });

        // The note is due once the proof has had its turn, so the limit doubles until the machine gets that far.
        var result = Enumerable.Range(0, 9)
            .Select(doublings =>
                Patient.Options with { Threads = threads, TimeLimit = TimeSpan.FromSeconds(1 << doublings) })
            .Select(options =>
                Planner.Solve(instance, new ScipSolver(), options, TestContext.Current.CancellationToken))
            .First(attempt => attempt is { Plan: not null, Notes.Count: > 0 });

        Assert.Equal(PlanStatus.Feasible, result.Status);
        Assert.Empty(instance.Check(result.Plan!).Violations);
        Assert.Contains("For a proof, try", Assert.Single(result.Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void OnOneThreadTheProofWaitsWhileTheSearchHasItsTurn()
    {
        var workload = RandomRoads.Workload(new(0), sites: 81, demands: 80, material: null);
        var instance = new ProdhonInstance("roads", workload, [new(workload.Network.Sites[^1])], new() { Capacity = 100 });
        var (ledger, costs) = (instance.NewLedger(), new List<double>());
        var proof = ExactMethod.InOneStep("paced", context =>
        {
            costs.Add(ledger.Cost);
            context.Pace!(WorkMeter.Second);
            costs.Add(ledger.Cost);
        });

        new Teamwork(instance, Heuristic.Alns, Patient.Options.TimeLimit).Prove(
            proof, new(ledger, Patient.Options.Logger, TestContext.Current.CancellationToken), refused: null);

        Assert.Equal(2, costs.Count);
        Assert.True(costs[1] < costs[0] && double.IsFinite(costs[0]));
    }

    [Fact]
    public void ASearchThatHasNoTimeStillLeavesTheProofItsTurn()
    {
        // The search's time ends while it measures the distances between so many sites.
        var workload = RandomRoads.Workload(new(0), sites: 1000, demands: 5, material: null);
        var instance = new ProdhonInstance("sparse", workload, [new(workload.Network.Sites[^1])], new());

        Assert.True(ReachesTheProof(instance, TimeSpan.Zero));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void ACancelledRunKeepsThePlanThatItReported(int threads)
    {
        using var stop = new CancellationTokenSource();
        double? reported = null;
        var options = Patient.Options with
        {
            Threads = threads,
            Progress = progress =>
            {
                reported = progress.Objective;
                stop.Cancel();
            },
        };

        var result = Planner.Search(SearchCases.Medium("selective", 0), options, stop.Token);

        Assert.Equal(PlanStatus.Feasible, result.Status);
        Assert.True(result.Objective <= reported + 1e-9);
    }

    private static bool ReachesTheProof(PeriodicInstance instance, TimeSpan timeLimit)
    {
        var isReached = false;
        new Teamwork(instance, Heuristic.Alns, timeLimit).Prove(
            ExactMethod.InOneStep("probe", _ => isReached = true),
            new(instance.NewLedger(), Patient.Options.Logger, TestContext.Current.CancellationToken) { Threads = 1 },
            refused: null);
        return isReached;
    }
}
