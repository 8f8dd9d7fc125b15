using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Planning;
using MipToolkit.Solvers;
using MipToolkit.Tests.Problems.Oracles;
using MipToolkit.Tests.Solvers;
using static System.FormattableString;

namespace MipToolkit.Tests.Problems.Planning;

/// <summary>Each formulation on each solver agrees with brute force.</summary>
/// <param name="quarter">Which seeds to try. Each quarter is a class, since only classes run in parallel.</param>
public abstract class OptimumTests(int quarter)
{
    public static MatrixTheoryData<string, Formulation, string> Methods =>
        new(TinyProblem.All.Keys, Enum.GetValues<Formulation>(), SolverCatalog.All.Select(solver => solver.Name));

    [Theory]
    [MemberData(nameof(Methods), MemberType = typeof(OptimumTests))]
    public void ProvesWhatBruteForceFinds(string problem, Formulation formulation, string solver)
    {
        var chosen = Installed.Solver(solver);
        var faults = new List<string>();

        // The other solvers get a sample, to save time. It has seed 12, whose optimum CP-SAT's presolve cuts off.
        var triesAll = chosen is ScipSolver or HighsSolver;
        var seeds = TinyProblem.Seeds.Where(seed => triesAll ? seed % 4 == quarter : seed % 60 == 12 + quarter);
        foreach (var seed in seeds)
        {
            if (Record.Exception(() => Compare(TinyProblem.All[problem], seed, formulation, chosen)) is { } fault)
            {
                faults.Add($"Seed {seed}: {(fault is Xunit.Sdk.XunitException ? fault.Message : fault)}");
            }
        }

        Assert.True(faults.Count == 0, string.Join(Environment.NewLine, faults));
    }

    private static void Compare(TinyProblem problem, int seed, Formulation formulation, Solver solver)
    {
        var (instance, best) = problem.Case(seed);

        // A search would hand the optimum over, and so hide a model that excludes it.
        var options = Patient.Options with { Formulation = formulation, Heuristic = null };

        var result = Planner.Solve(instance, solver, options, TestContext.Current.CancellationToken);

        var account = Invariant($"{result.Status} at {result.Objective} with bound {result.Bound}, not {best.Cost}.");
        Assert.True(result.Status == (best.IsPossible ? PlanStatus.Optimal : PlanStatus.Infeasible), account);
        if (best.IsPossible)
        {
            var slack = 1e-4 + (1e-9 * Math.Abs(best.Cost));
            var check = instance.Check(result.Plan!);
            Assert.Empty(check.Violations);
            Assert.True(check.Objective >= best.Cost - 1e-6 && check.Objective <= best.Cost + slack, account);
            Assert.True(result.Bound <= best.Cost + 1e-6 && result.Bound >= check.Objective - slack, account);
            Assert.Equal(check.Objective, result.Objective!.Value, 1e-6);
        }
    }

    public sealed class FirstQuarter() : OptimumTests(0);

    public sealed class SecondQuarter() : OptimumTests(1);

    public sealed class ThirdQuarter() : OptimumTests(2);

    public sealed class FourthQuarter() : OptimumTests(3);
}
