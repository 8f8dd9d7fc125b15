using MipToolkit.Modeling.Formats;
using MipToolkit.Modeling.Solving;
using MipToolkit.Solvers;
using MipToolkit.Tests.ModelFiles;

namespace MipToolkit.Tests.Solvers;

/// <summary>
/// Files on which a solver, left to itself, gives a false proof. The values are glpsol's, or worked by hand.
/// </summary>
public sealed class FaultyProofTests : ModelFileTest
{
    private static readonly Dictionary<string, double> Optima = new()
    {
        ["false-infeasible.lp"] = 84,
        ["false-optimal.lp"] = -232,
        ["contradiction.lp"] = -7,
        ["cbc-false-optimal.lp"] = -1896.9,
        ["highs-false-optimal.lp"] = 81,
        ["row-broken-but-optimal.lp"] = 19999992,
        ["highs-knapsack-off-by-one.lp"] = 130,
        ["tiny-coefficient.lp"] = 4,
    };

    public static MatrixTheoryData<string, string> Runs => new(Optima.Keys, ["scip", "highs", "cbc", "cpsat"]);

    [Theory, MemberData(nameof(Runs))]
    public void EverySolverProvesTheTrueOptimum(string file, string solver) =>
        Assert.Equal(Optima[file], Optimum(Faulty(file), solver), 1e-6);

    [Theory, MemberData(nameof(Runs))]
    public void ManyIdleVariablesHideNoFalseProof(string file, string solver)
    {
        var model = ModelFile.Read(Faulty(file));
        model.AddIntegers("idle", Enumerable.Range(0, 60), upper: 5);

        var result = SolverCatalog.Find(solver)!.Solve(model, null, TestContext.Current.CancellationToken);

        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal(Optima[file], result.Objective!.Value, 1e-6);
    }

    [Theory]
    [InlineData("max|8 x|st| a: x - 1e13 y <= 9.41| b: 5 y <= 2| c: x - 1e13 y <= 6.15|binary| y|end", 8 * 6.15)]
    [InlineData("max|z|st| c: 0.000001 z - 1e-9 x <= 0|bounds| x <= 1500|binary| z|end", 1)]
    [InlineData("max|x + y|st| c: 1000000000.1 x + 2000000000.7 y = 1100000000160|bounds| x <= 900| y <= 900|general| x y|end", 1000)]
    [InlineData("min|x - y|st| c: x - y >= 2.5|bounds| 1e12 <= x <= 2e12| 1e12 <= y <= 2e12|general| x y|end", 3)]
    public void RestatingAModelLosesNoDigits(string lines, double optimum) =>
        Assert.All(["scip", "highs"], solver => Assert.Equal(optimum, Optimum(SaveLines(lines), solver), 1e-6));

    [Fact]
    public void TheResultNamesTheSolverThatConfirmedIt()
    {
        var path = Faulty("row-broken-but-optimal.lp");

        Assert.Equal("highs", (string?)Run("solve", path, "--json").Json["confirmedBy"]);
        Assert.Matches("Confirmed by +scip", Run("solve", path, "--solver", "highs").Output);
    }

    [Fact]
    public void ARefutedProofIsNoted()
    {
        var run = Run("solve", Faulty("cbc-false-optimal.lp"), "--solver", "cbc", "--json", "--time-limit", "3000");

        Assert.Contains("highs refutes it", (string?)Assert.Single(run.Json["notes"]!.AsArray()));
    }

    private static string Faulty(string file) => Folders.InRepository($"tests/MipToolkit.Tests/Solvers/Samples/{file}");
}
