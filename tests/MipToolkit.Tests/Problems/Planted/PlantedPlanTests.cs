using System.Collections.Concurrent;
using System.Globalization;
using MipToolkit.Problems.Planning;
using MipToolkit.Solvers;
using MipToolkit.Tests.Problems.Planning;

namespace MipToolkit.Tests.Problems.Planted;

/// <summary>
/// No method's bound exceeds the cost of a checked plan, on instances too large for brute force.
/// <c>MIPTK_PLANTED_PLANS</c> sets the number of instances, <c>MIPTK_PLANTED_PLANS_SEED</c> the first seed of each
/// problem, and <c>MIPTK_PLANTED_PLANS_THREADS</c> how many instances run side by side.
/// </summary>
[Collection(nameof(PlantedPlanTests))]
[CollectionDefinition(nameof(PlantedPlanTests), DisableParallelization = true)]
public sealed class PlantedPlanTests(ITestOutputHelper output)
{
    private const int UsualInstances = 20;

    // Most bounds must come this close to the best plan, and a quarter must reach it, or a fault could not show.
    private const double MeaningfulGap = 0.3;
    private const double ClosedGap = 1e-6;

    private static readonly TimeSpan TimeOfARun = TimeSpan.FromSeconds(0.2);

    [Fact]
    public void NoBoundExceedsACheckedPlan()
    {
        var (count, first) = (Setting("", UsualInstances), Setting("_SEED", 0));
        var options = new ParallelOptions { MaxDegreeOfParallelism = Setting("_THREADS", 1) };
        var runs = new ShortRuns(options.MaxDegreeOfParallelism * TimeOfARun, TestContext.Current.CancellationToken);
        var cases = Enumerable.Range(first, count)
            .SelectMany(seed => PlantedCase.Problems, (seed, problem) => (Problem: problem, Seed: seed))
            .Take(count);
        var folder = Directory.CreateTempSubdirectory("miptk-planted-").FullName;
        var (faults, gaps) = (new ConcurrentQueue<string>(), new ConcurrentQueue<double>());

        Parallel.ForEach(Partitioner.Create(cases, EnumerablePartitionerOptions.NoBuffering), options, drawn =>
        {
            var hearing = Hear(drawn.Problem, drawn.Seed, runs);
            hearing.Gaps.ToList().ForEach(gaps.Enqueue);
            if (string.Join('\n', hearing.Faults) is [_, ..] found)
            {
                hearing.Save(folder);
                File.WriteAllText(Path.Combine(folder, $"{drawn.Problem}-{drawn.Seed}.txt"), $"{found}\n");
                faults.Enqueue(found);
            }
        });

        var (meaningful, closed) = (gaps.Count(gap => gap < MeaningfulGap), gaps.Count(gap => gap < ClosedGap));
        output.WriteLine($"{count} instances, {gaps.Count} bounds: {meaningful} meaningful, {closed} closed.");
        Assert.True(
            faults.IsEmpty,
            $"{faults.Count} of {count} instances fail, and are in {folder}:\n{string.Join('\n', faults)}");
        Directory.Delete(folder);
        Assert.True(2 * meaningful > gaps.Count, $"Only {meaningful} of {gaps.Count} bounds are meaningful.");
        Assert.True(4 * closed > gaps.Count, $"Only {closed} of {gaps.Count} bounds reach the best plan.");
    }

    // SCIP breaks a row of the first two if it probes and sparsifies, but does not presolve linear rows.
    // In the third, a cheap plan overruns a working day by less than a solver's usual tolerance.
    [Theory]
    [InlineData("selective", 100, false)]
    [InlineData("multiproduct", 219, true)]
    [InlineData("multiproduct", 273, false)]
    public void AnInstanceThatMisleadsScipIsProved(string problem, int seed, bool isTwin)
    {
        var planted = PlantedCase.Draw(problem, seed);
        var instance = isTwin ? new Twin(planted.Instance, seed).Instance : planted.Instance;
        var options = Patient.Options with { Heuristic = null };

        var result = Planner.Solve(instance, new ScipSolver(), options, TestContext.Current.CancellationToken);

        Assert.Equal(PlanStatus.Optimal, result.Status);
        Assert.True(result.Objective <= planted.Instance.Check(planted.Plan).Objective + 1e-4);
    }

    [Fact]
    public void ADepotThatDwarfsAllOtherCostsIsNotCutOff()
    {
        var planted = PlantedCase.Draw("selective", 79);
        var options = Patient.Options with { Heuristic = null, Formulation = Formulation.Edges };

        var result = Planner.Solve(planted.Instance, new ScipSolver(), options, TestContext.Current.CancellationToken);

        Assert.Equal(PlanStatus.Optimal, result.Status);
    }

    // A depot size of capacity zero puts a coefficient of 1e-6 beside one of 7e5.
    [Theory]
    [InlineData("highs", false)]
    [InlineData("scip", true)]
    public void ATinyCoefficientRaisesNoBoundAboveTheOptimum(string solver, bool isTwin)
    {
        var planted = PlantedCase.Draw("collaborative", 585).Instance;
        var instance = isTwin ? new Twin(planted, 585).Instance : planted;
        var options = Patient.Options with { Heuristic = null, Formulation = Formulation.Routes };

        var result = Planner.Solve(instance, SolverCatalog.Find(solver)!, options, TestContext.Current.CancellationToken);

        Assert.Equal(PlanStatus.Optimal, result.Status);
    }

    private static int Setting(string suffix, int usual) =>
        Environment.GetEnvironmentVariable($"MIPTK_PLANTED_PLANS{suffix}") is [_, ..] text
            ? int.Parse(text, CultureInfo.InvariantCulture)
            : usual;

    private static Hearing Hear(string problem, int seed, ShortRuns runs)
    {
        var planted = PlantedCase.Draw(problem, seed);
        var twin = new Twin(planted.Instance, seed);
        var random = PlantedCase.RandomFor($"methods for {planted.Instance.Name}");
        var onTwin = runs.Proofs(twin.Instance, random).Select(finding => finding with { IsOnTwin = true });
        var onOriginal = runs.Searches(planted.Instance, random).Concat(runs.Proofs(planted.Instance, random));
        return new(planted, twin, onOriginal.Concat(onTwin));
    }
}
