using MipToolkit.Files;
using MipToolkit.Problems.Planning;
using MipToolkit.Solvers;

namespace MipToolkit.Tests;

public sealed class ReadmeTests
{
    [Fact]
    public void TheLibraryExampleProvesTheOneWayOptimum()
    {
        var path = Folders.InRepository("instances/collaborative-one-way.json");
        var cancellationToken = TestContext.Current.CancellationToken;

        var instance = InstanceFile.Read(path);
        var options = new PlanningOptions { TimeLimit = TimeSpan.FromSeconds(30) };
        var result = Planner.Solve(instance, new ScipSolver(), options, cancellationToken);
        Console.WriteLine($"{result.Status}: costs {result.Objective}, and no plan less than {result.Bound}");

        var check = instance.Check(result.Plan!); // or anybody's plan, from PlanFile.Read
        Console.WriteLine($"{check.Violations.Count} violations, {check.Distance} km");

        // instances/README.md works this optimum out.
        Assert.Equal((PlanStatus.Optimal, 35, 0), (result.Status, check.Objective, check.Violations.Count));
    }

    [Fact]
    public void TheLibraryExampleIsTheCodeOfThisTest()
    {
        var example = new Page("README.md").Blocks("csharp").First();
        var source = File.ReadLines(Folders.InRepository("tests/MipToolkit.Tests/ReadmeTests.cs"));

        Assert.Subset(source.Select(line => line.Trim()).ToHashSet(), example.Split('\n').ToHashSet());
    }
}
