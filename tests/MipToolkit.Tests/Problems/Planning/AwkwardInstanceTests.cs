using MipToolkit.Files;
using MipToolkit.Problems;
using MipToolkit.Problems.Planning;
using MipToolkit.Solvers;

namespace MipToolkit.Tests.Problems.Planning;

/// <summary>Small instances with traits that make a tree or a search go round in circles.</summary>
public sealed class AwkwardInstanceTests
{
    private const int FewNodes = 300;

    [Theory]
    [InlineData("multiproduct-hubs")]
    [InlineData("prodhon-8-customers")]
    [InlineData("selective-7-sites")]
    public void ASmallTreeProvesIt(string name)
    {
        var result = Planner.Solve(Read(name), new ScipSolver(), Patient.Options, TestContext.Current.CancellationToken);

        Assert.Equal(PlanStatus.Optimal, result.Status);
        Assert.InRange(result.Proof?.Nodes ?? 0, 0, FewNodes);
    }

    [Fact]
    public void TheSearchFindsAPlanWhereEveryVehicleMustBeFull() => Assert.All(Enumerable.Range(0, 3), seed =>
    {
        var options = Patient.Options with { Iterations = 20_000, Seed = seed };

        Assert.NotNull(Planner.Search(Read("full-vehicles"), options, TestContext.Current.CancellationToken).Plan);
    });

    private static PeriodicInstance Read(string name) =>
        (PeriodicInstance)InstanceFile.Read(Folders.InShared($"faults/slow/{name}.json"));
}
