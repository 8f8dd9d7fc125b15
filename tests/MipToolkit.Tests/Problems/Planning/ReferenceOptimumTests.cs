using System.Globalization;
using MipToolkit.Files;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;
using MipToolkit.Solvers;

namespace MipToolkit.Tests.Problems.Planning;

/// <summary>The default method proves the optima that others have proved.</summary>
public sealed class ReferenceOptimumTests
{
    [Theory]
    [InlineData("data/selective", "tiny/", "data/selective/{0}.txt", 12)]
    [InlineData("cases", "collab-5-", "cases/collaborative/{0}.json", 8)]
    [InlineData("cases", "collab-8-", "cases/collaborative/{0}.json", 8)]
    [InlineData("cases", "collab-10-", "cases/collaborative/{0}.json", 8)]
    [InlineData("cases", "cubes-", "cases/cubes/{0}.json", 2)]
    public void ProvesTheReferenceValue(string folder, string prefix, string pathFormat, int files)
    {
        var rows = File.ReadLines(Folders.InShared($"{folder}/reference.csv"))
            .Select(line => line.Split(','))
            .Where(row => row[0].StartsWith(prefix, StringComparison.Ordinal))
            .Take(files)
            .ToList();

        Assert.Equal(files, rows.Count);
        Assert.All(rows, row =>
        {
            var instance = InstanceFile.Read(
                Folders.InShared(string.Format(CultureInfo.InvariantCulture, pathFormat, row[0])));
            var result = Planner.Solve(
                instance, new ScipSolver(), Patient.Options, TestContext.Current.CancellationToken);

            Assert.Equal(PlanStatus.Optimal, result.Status);
            Assert.True(ClaimedCost.Parse(row[1])!.Value.Matches(result.Objective!.Value), $"{result.Objective}");
        });
    }

    /// <summary>Tables list 88,293. The value here is from set partitioning over every route that fits the vehicle.</summary>
    [Fact]
    public void ProvesTheEnumeratedOptimumWhereThePublishedValueIsTooLow()
    {
        var instance = InstanceFile.Read(Folders.InShared("data/prins-lrp/coord50-5-2.dat"));

        var result = Planner.Solve(instance, new ScipSolver(), Patient.Options, TestContext.Current.CancellationToken);

        Assert.Equal((PlanStatus.Optimal, 88_298), (result.Status, result.Objective));
    }
}
