using MipToolkit.Files;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;
using MipToolkit.Solvers;
using MipToolkit.Tests.Problems.Planning;

namespace MipToolkit.Tests.Solvers;

/// <summary>Every solver proves the reference optimum of the smallest case of each problem, with no heuristic to help.</summary>
public sealed class AgreementTests
{
    private static readonly (string Folder, string Row, string File)[] SmallestCases =
    [
        ("data/selective", "tiny/p02_adp", "tiny/p02_adp.txt"),
        ("cases", "collab-5-hmg-flex-all-vboth-dlarge-l3", "collaborative/collab-5-hmg-flex-all-vboth-dlarge-l3.json"),
        ("cases", "prodhon-6-2", "prodhon/prodhon-6-2.json"),
        ("cases", "multi-5-2", "multiproduct/multi-5-2.json"),
        ("cases", "cubes-4-6", "cubes/cubes-4-6.json"),
    ];

    public static MatrixTheoryData<string, string> Runs =>
        new(SolverCatalog.All.Select(solver => solver.Name), SmallestCases.Select(smallest => smallest.Row));

    [Theory, MemberData(nameof(Runs))]
    public void ProvesTheReferenceValue(string solver, string name)
    {
        var (folder, _, file) = SmallestCases.Single(smallest => smallest.Row == name);
        var reference = File.ReadLines(Folders.InShared($"{folder}/reference.csv"))
            .Select(line => line.Split(','))
            .Single(row => row[0] == name)[1];
        var instance = InstanceFile.Read(Folders.InShared($"{folder}/{file}"));
        var options = Patient.Options with { Heuristic = null };

        var result = Planner.Solve(instance, Installed.Solver(solver), options, TestContext.Current.CancellationToken);

        Assert.Equal(PlanStatus.Optimal, result.Status);
        Assert.True(ClaimedCost.Parse(reference)!.Value.Matches(result.Objective!.Value), $"{result.Objective}");
    }
}
