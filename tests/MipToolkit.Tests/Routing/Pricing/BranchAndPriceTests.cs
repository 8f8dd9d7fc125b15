using MipToolkit.Modeling.Solving;
using MipToolkit.Problems;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing;
using MipToolkit.Solvers;
using MipToolkit.Tests.Problems.Oracles;
using MipToolkit.Tests.Problems.Planning;
using MipToolkit.Tests.Solvers;

namespace MipToolkit.Tests.Routing.Pricing;

/// <summary>
/// The whole tree against brute force, with no other method to fall back on. Thresholds are lowered so that small instances
/// take every path. A cut, an eliminated arc or a missing route that removed the optimum would show as a higher cost.
/// </summary>
public sealed class BranchAndPriceTests
{
    private static readonly EngineParameters Small = new()
    {
        WorkWorthSharing = 0,
        Neighbours = 2,
        MostEagerInequalities = 0,
        LeastColumnsKept = 5,
        LeastColumnsPerRound = 3,
        ShortlistSize = 4,
        WidestGapToNarrow = 100,
        ShareOfWorkForPlans = 0,
        ShareOfWorkForDives = 0,
    };

    private static readonly EngineParameters WithoutCuts = Small with { CapacityCutsPerRound = 0, RankOneCutsPerRound = 0 };
    private static readonly EngineParameters WithoutPools = Small with { CapacityCutsPerRound = 0, MostPaths = 0 };

    private static readonly Dictionary<string, EngineParameters> Settings = new()
    {
        ["defaults"] = new(),
        ["pools"] = Small,
        ["branching in pools"] = WithoutCuts with { MostPoolBytes = 0 },
        ["pools below branches"] = WithoutCuts with { MostPaths = 150 },
        ["node memory"] = WithoutPools with { RoundToRememberEdgesAt = long.MaxValue },
        ["edge memory"] = WithoutPools with { RoundToRememberEdgesAt = 0 },
        ["depot cuts"] = WithoutCuts with { MostPaths = 0, KnapsackCutsPerBudget = 0 },
        ["dives"] = WithoutCuts with { MostPaths = 150, ShareOfWorkForDives = 1 },
        ["roll-backs"] = WithoutPools with { PassToRollBackAt = 0 },
    };

    private static readonly Dictionary<string, EngineParameters> PeriodicSettings = new()
    {
        ["pools"] = Settings["pools"],
        ["edge memory"] = Settings["edge memory"],
        ["depot cuts"] = Settings["depot cuts"],
        ["dives"] = Settings["dives"],
        ["days at once"] = Small with { LeastGapClosedByDays = -1 },
        ["days at last"] = WithoutCuts with { LeastGapClosedByDays = double.MaxValue },
    };

    public static TheoryData<string> Problems => [.. TinyProblem.All.Keys];

    public static MatrixTheoryData<int, int> OneDayCases => new(Seeds(share: 8), [1, 2, 8]);

    public static MatrixTheoryData<string, string> PeriodicCases => new(TinyProblem.All.Keys, PeriodicSettings.Keys);

    [Theory]
    [MemberData(nameof(OneDayCases))]
    public void OneDayOptimaAgreeWithDynamicProgramming(int seed, int threads)
    {
        var drawn = new OneDayCase(seed + (1000 * threads));
        var optimum = drawn.Optimum();

        // A poor plan to start from makes the tree narrow its routes while the optimum is still to be found.
        var start = Planner.Search(drawn.Instance, new() { Iterations = 1 }, TestContext.Current.CancellationToken).Plan;
        Assert.All(Settings.Values, parameters =>
        {
            var ledger = drawn.Instance.NewLedger();
            if (start is not null && seed % 4 != 3)
            {
                ledger.Offer(start);
            }

            Exhaust(drawn.Instance, ContextOf(ledger, parameters), threads);

            AssertSettledAt(optimum, ledger);
        });
    }

    [Theory]
    [MemberData(nameof(PeriodicCases))]
    public void PeriodicOptimaAgreeWithBruteForce(string problem, string setting) => Assert.All(Seeds(share: 4), seed =>
    {
        var (instance, best) = TinyProblem.All[problem].Case(seed);
        var ledger = instance.NewLedger();

        Exhaust((PeriodicInstance)instance, ContextOf(ledger, PeriodicSettings[setting]), threads: 1 + (seed % 3));

        AssertSettledAt(best.Cost, ledger);
    });

    // Few tiny instances split a service area before their routes are listed, so this takes all seeds, and only tiny pools.
    [Theory]
    [InlineData("collaborative")]
    [InlineData("multiproduct")]
    [InlineData("prodhon")]
    public void NodesThatHurryToServiceAreasAgreeWithBruteForce(string problem)
    {
        var (hurrying, log) = (WithoutCuts with { MostPaths = 20, LeastGapClosedByAreas = -1 }, new Transcript());

        Assert.All(TinyProblem.Seeds, seed =>
        {
            var (instance, best) = TinyProblem.All[problem].Case(seed);
            var ledger = instance.NewLedger();

            Exhaust((PeriodicInstance)instance, ContextOf(ledger, hurrying) with { Logger = log });

            AssertSettledAt(best.Cost, ledger);
        });
        Assert.Contains(log.Entries, entry => entry.Text.StartsWith("A branch on a service area", StringComparison.Ordinal));
    }

    [Fact]
    public void ARootThatPausesAtEveryChanceStillEnds()
    {
        var drawn = new OneDayCase(seed: 1);
        var ledger = drawn.Instance.NewLedger();

        Exhaust(drawn.Instance, ContextOf(ledger, Small with { FirstTurnAtTheRoot = 0 }) with { HasRivals = true });

        AssertSettledAt(drawn.Optimum(), ledger);
    }

    // Without days a whole root gets extra rounds of cuts, and may pause after each.
    [Theory]
    [MemberData(nameof(Problems))]
    public void ARootWithoutDaysThatPausesAtEveryChanceStillEnds(string problem) => Assert.All(Seeds(share: 2), seed =>
    {
        var (drawn, best) = TinyProblem.All[problem].Case(seed);
        var (instance, ledger) = ((PeriodicInstance)drawn, drawn.NewLedger());
        var context = ContextOf(ledger, Small with { FirstTurnAtTheRoot = 0 }) with { HasRivals = true };
        using var tree = TreeOf(instance, context);

        Assert.Contains(false, Enumerable.Range(0, 5000).Select(_ => tree.Step()));
        Assert.True(ledger.Bound <= best.Cost + 1e-6);
    });

    // The limit rises from where no pass fits, through where only those without rank-1 cuts do, to where all do.
    [Fact]
    public void PassesThatOutgrowTheirLimitLeaveTheBoundValid()
    {
        var drawn = new OneDayCase(seed: 0);
        var (optimum, settled) = (drawn.Optimum(), new HashSet<bool>());
        for (var labels = 20; labels < 3000; labels += labels / 4)
        {
            var ledger = drawn.Instance.NewLedger();

            Exhaust(drawn.Instance, ContextOf(ledger, WithoutPools with { LargestPass = new(labels, long.MaxValue) }));

            Assert.True(ledger.Bound <= optimum + 1e-6);
            settled.Add(ledger.IsSettled);
        }

        Assert.Equal([false, true], settled);
    }

    [Fact]
    public void AMissingRoadMayBeFarLongerThanAnyRoute()
    {
        var drawn = new OneDayCase(seed: 7, missingRoad: 1e12);
        var ledger = drawn.Instance.NewLedger();

        Exhaust(drawn.Instance, ContextOf(ledger, new()));

        AssertSettledAt(drawn.Optimum(), ledger);
    }

    [Fact]
    public void TheLoweredThresholdsLeadToCutsAndBranches()
    {
        const int Instances = 12;
        Assert.InRange(TallyOf("edge memory").Cuts, 5 * Instances, long.MaxValue);
        Assert.InRange(TallyOf("depot cuts").Cuts, Instances, long.MaxValue);
        Assert.InRange(TallyOf("pools below branches").Nodes, 5 * Instances, long.MaxValue);

        static ProofTally TallyOf(string setting)
        {
            var tally = new ProofTally();
            foreach (var instance in Enumerable.Range(0, Instances).Select(seed => new OneDayCase(seed).Instance))
            {
                Exhaust(instance, ContextOf(instance.NewLedger(), Settings[setting]) with { Tally = tally });
            }

            return tally;
        }
    }

    [Fact]
    public void ADiveGivesAPlanWhereTheRootIsFractional()
    {
        // Depots and paid vehicles are split on before any dive.
        int[] seeds = [.. Enumerable.Range(0, 70)
            .Where(seed => new OneDayCase(seed).Instance is { Depots.Count: 1, Vehicle.Cost: 0 })];
        var diving = new EngineParameters { CapacityCutsPerRound = 0, RankOneCutsPerRound = 0, ShareOfWorkForPlans = 0 };
        var fractional = Array.FindAll(seeds, seed => PlanAfterTheRoot(seed, diving with { ShareOfWorkForDives = 0 }) is null);

        Assert.InRange(fractional.Length, 5, seeds.Length);
        Assert.All(fractional, seed => Assert.NotNull(PlanAfterTheRoot(seed, diving)));

        static Plan? PlanAfterTheRoot(int seed, EngineParameters parameters)
        {
            var instance = new OneDayCase(seed, customers: 24).Instance;
            var ledger = instance.NewLedger();
            using var tree = TreeOf(instance, ContextOf(ledger, parameters));
            tree.Step();
            return ledger.Best;
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void OnOneThreadARunRepeatsItsPlanAndItsTree(int seed)
    {
        var instance = new OneDayCase(seed, customers: 32).Instance;

        var (first, second) = (Solve(), Solve());

        Assert.Equal(PlanStatus.Optimal, first.Status);
        Assert.Equal(first.Plan!.Routes.Select(route => route.Stops), second.Plan!.Routes.Select(route => route.Stops));
        Assert.Equal(first.Proof! with { RootTime = null }, second.Proof! with { RootTime = null });
        Assert.True(first.Proof is { Nodes: > 0, Columns: > 0, Cuts: > 0 } && first.Proof.RootBound <= first.Objective);

        PlanningResult Solve() =>
            Planner.Solve(instance, new ScipSolver(), Patient.Options, TestContext.Current.CancellationToken);
    }

    private static IEnumerable<int> Seeds(int share) => TinyProblem.Seeds.Take(TinyProblem.Seeds.Count() / share);

    private static void AssertSettledAt(double optimum, Ledger ledger)
    {
        Assert.True(ledger.IsSettled);
        Assert.Equal(optimum, ledger.Cost, double.IsFinite(optimum) ? Proofs.Tolerance(optimum) : 0);
    }

    private static void Exhaust(PeriodicInstance instance, SolveContext context, int threads = 1)
    {
        using var crew = new Crew(threads - 1);
        using var tree = TreeOf(instance, context with { Crew = crew });
        while (tree.Step())
        {
            context.Cancellation.ThrowIfCancellationRequested();
        }
    }

    private static BranchAndPrice TreeOf(PeriodicInstance instance, SolveContext context) =>
        new(instance.BuildRoutingModel, Calendar.AsOnePeriod(instance.Workload), context);

    private static SolveContext ContextOf(Ledger ledger, EngineParameters parameters) =>
        new(ledger, Patient.Options.Logger, TestContext.Current.CancellationToken)
        {
            OptionalSolver = new ScipSolver(),
            EngineParameters = parameters,
        };
}
