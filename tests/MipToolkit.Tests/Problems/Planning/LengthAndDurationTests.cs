using MipToolkit.Modeling.Solving;
using MipToolkit.Problems;
using MipToolkit.Problems.Comparing;
using MipToolkit.Problems.Cubes;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;
using MipToolkit.Solvers;
using MipToolkit.Tests.Cli;
using MipToolkit.Tests.Problems.Cubes;
using MipToolkit.Tests.Problems.Oracles;

namespace MipToolkit.Tests.Problems.Planning;

/// <summary>
/// Every formulation finds the optimum of brute force, whatever the units of distance, time and cost.
/// </summary>
public sealed class LengthAndDurationTests : CommandTest
{
    private const int SeedsApart = 40;

    // With more, some take a minute.
    private const int MostDemandsForThePaperModel = 4;

    private static readonly string[] Solvers = ["scip", "highs", "scip", "highs", "cpsat", "cbc"];

    private static readonly (Formulation Formulation, SubtourMethod? Subtours)[] Models =
    [
        (Formulation.Auto, null), (Formulation.Edges, null), (Formulation.Routes, null),
        .. Enum.GetValues<SubtourMethod>().Select(subtours => (Formulation.Paper, (SubtourMethod?)subtours)),
    ];

    /// <summary>The first seed, and powers of two for distances, times and rates: 2^30 is about 1e9.</summary>
    public static TheoryData<int, int, int, int> Units => new()
    {
        { 21, 24, 0, 0 }, { 22, 24, 24, -24 }, { 3, 24, -10, 20 }, { 4, -30, 0, 30 },
        { 25, -30, -30, 0 }, { 27, 0, 24, 30 }, { 28, 20, -14, -30 }, { 23, -10, 20, 0 },
    };

    // The values are those of the same instances at the scale 1, times 1e8.
    [Theory]
    [InlineData("long-roads-infeasible.json", 63830380275.59, "--no-search", "--formulation", "edges")]
    [InlineData("long-roads-failure.json", 42110421389.02, "--threads", "1")]
    public void ProvesTheOptimumOnLongRoads(string sample, double optimum, params string[] flags)
    {
        var path = Folders.InRepository($"tests/MipToolkit.Tests/Problems/Planning/Samples/{sample}");

        var outcome = Run(["solve", path, "--json", "--time-limit", "300", .. flags]);

        Assert.Equal((0, "optimal"), (outcome.ExitCode, (string?)outcome.Json["status"]));
        Assert.Equal(optimum, (double)outcome.Json["objective"]!, 0.01);
    }

    [Theory]
    [MemberData(nameof(Units))]
    public void KeepsTheOptimumInAnyUnits(int firstSeed, int distance, int time, int rate)
    {
        var cases =
            from problem in TinyProblem.All.Keys.Append("cubes")
            from seed in TinyProblem.Seeds.Where(seed => seed % SeedsApart == firstSeed)
            select (Problem: problem, Seed: seed);
        Assert.All(cases, tiny =>
        {
            var instance = Disguise.Remeasured(
                Case(tiny.Problem, tiny.Seed), Math.ScaleB(1, distance), Math.ScaleB(1, time), Math.ScaleB(1, rate));
            var optimum = BruteForce(instance);
            Assert.All(ContendersFor(instance, tiny.Seed), contender => AssertProves(instance, contender, optimum));
        });
    }

    [Theory]
    [InlineData(1e-10, 1)]
    [InlineData(1e9, 1e9)]
    public void ComparisonKeepsTheOptimumInAnyUnits(double distance, double rate)
    {
        var instance = Disguise.Remeasured(Case("multiproduct", 3), distance, time: 1, rate);
        var optimum = BruteForce(instance);
        Contender[] contenders =
            [.. Models.Select(model => new Contender(model.Formulation, model.Subtours, new ScipSolver()))];

        var trials = Comparison.Run(instance, contenders, Patient.Options, TestContext.Current.CancellationToken);

        Assert.All(trials, trial =>
        {
            Assert.Equal((null, PlanStatus.Optimal), (trial.Failure, trial.Status));
            Assert.Equal(optimum, trial.Cost, 1e-6 * optimum);
            Assert.Equal(optimum, trial.HighestBound, 1e-6 * optimum);
        });
    }

    [Theory]
    [InlineData("prodhon", 24)]
    [InlineData("multiproduct", 24)]
    [InlineData("multiproduct", -20)]
    public void ExplainsInfeasibilityInAnyUnits(string problem, int distance) => Assert.All([5, 11, 17, 23], seed =>
    {
        var instance = Disguise.Remeasured(Case(problem, seed), Math.ScaleB(1, distance), time: 1 << 24, rate: 1);
        var options = Patient.Options with { Heuristic = null, TimeForCause = Patient.Options.TimeLimit };

        var result = Planner.Solve(instance, new ScipSolver(), options, TestContext.Current.CancellationToken);

        Assert.Equal((double.PositiveInfinity, PlanStatus.Infeasible), (BruteForce(instance), result.Status));
        Assert.NotEmpty(result.Notes);
        Assert.DoesNotContain(result.Notes, note => note.Contains("search for the cause", StringComparison.Ordinal));
    });

    private static Instance Case(string problem, int seed) =>
        problem == "cubes" ? TinyCubes.Case(seed).Instance : TinyProblem.All[problem].Case(seed).Instance;

    private static double BruteForce(Instance instance) => instance is CubesInstance cubes
        ? CubesBruteForce.Solve(cubes)?.Cost ?? double.PositiveInfinity
        : TinyProblem.All[instance.Problem].BruteForce(instance).Cost;

    private static IEnumerable<Contender> ContendersFor(Instance instance, int seed) =>
        from model in Models.Index()
        where instance.FindFault(model.Item.Formulation) is null
        where model.Item.Subtours is null || (SuitsThePaperModel(instance) && (seed + model.Index) % 2 == 0)
        let solver = SolverCatalog.Find(Solvers[((seed / 2) + model.Index) % Solvers.Length])!
        select new Contender(model.Item.Formulation, model.Item.Subtours, solver);

    private static bool SuitsThePaperModel(Instance instance) =>
        instance is not PeriodicInstance { Workload.Demands.Count: > MostDemandsForThePaperModel };

    private static void AssertProves(Instance instance, Contender contender, double optimum)
    {
        var options = Patient.Options with
        {
            Formulation = contender.Formulation,
            Subtours = contender.Subtours,
            Heuristic = null,
        };

        var result = Planner.Solve(instance, contender.Solver, options, TestContext.Current.CancellationToken);

        var expected = double.IsFinite(optimum) ? PlanStatus.Optimal : PlanStatus.Infeasible;
        Assert.True(result.Status == expected, $"{result.Status}. {string.Join(' ', result.Notes)}");
        if (result is { Objective: { } cost, Bound: { } bound })
        {
            Assert.Equal(optimum, cost, Proofs.Tolerance(optimum));
            Assert.Equal(optimum, bound, Proofs.Tolerance(optimum));
        }
    }
}
