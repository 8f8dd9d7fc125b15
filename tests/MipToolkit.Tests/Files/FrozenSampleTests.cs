using MipToolkit.Files;
using MipToolkit.Routing;

namespace MipToolkit.Tests.Files;

/// <summary>
/// Files of version 1 must open for good, so their samples are never written again. A round trip would miss a change
/// that reader and writer share. <see cref="InstanceJsonTests"/> and <see cref="PlanJsonTests"/> check each JSON field.
/// </summary>
public sealed class FrozenSampleTests : Scratch
{
    public static MatrixTheoryData<string, string> Sheets =>
        new([Collaborative, Selective, Prodhon, MultiProduct, CubesSample], [".xlsx", "/"]);

    [Theory]
    [MemberData(nameof(Sheets))]
    public void AWorkbookOrFolderHoldsTheInstanceOfItsJsonSample(string sample, string ending)
    {
        var path = SamplePath(Path.GetFileNameWithoutExtension(sample) + ending);

        var instance = InstanceFile.Read(path, new() { Warn = Assert.Fail });

        Assert.Equal(InstanceFile.ToJson(InstanceFile.Read(SamplePath(sample))), InstanceFile.ToJson(instance));
    }

    [Theory, InlineData("csv"), InlineData("xlsx")]
    public void AResultTableHoldsItsRoutesAndItsClaim(string extension)
    {
        var instance = InstanceFile.Read(SamplePath(Selective));

        var plan = PlanFile.Read(SamplePath($"result-v1.{extension}"), instance);

        Assert.Equal(["1 Café glass Café", "2 Café organic 2"], plan.Routes.Select(Describe));
        Assert.Equal(("Two bins", new ClaimedCost(3.6056, 4)), (plan.InstanceName, plan.Claim));
        Assert.Empty(instance.Check(plan).Violations);

        // From (1, 1) to (3, 4) and back, at half a unit of cost for one of distance.
        Assert.Equal(Math.Sqrt(13), instance.Check(plan).Objective, 1e-9);
    }

    [Theory, InlineData("json"), InlineData("csv"), InlineData("xlsx")]
    public void ACubesPlanHoldsItsRoutesAndTreatments(string extension)
    {
        var instance = InstanceFile.Read(SamplePath(CubesSample));

        var plan = PlanFile.Read(SamplePath($"cubes-plan-v1.{extension}"), instance);

        Assert.Equal(["1 yard  g1,p1", "2 yard  g1,p1"], plan.Routes.Select(Describe));
        Assert.Equal([new Day(2)], plan.GlassSwaps);
        Assert.Equal([new Day(3)], plan.PaperTrips);
        Assert.Equal(107.5, plan.Claim?.Value);
        Assert.Empty(instance.Check(plan).Violations);

        // Twice 10 of driving and 4 + 2 of service, half of the glass treatment, and the paper's.
        Assert.Equal((2 * (10 + 4 + 2)) + (60 / 2) + 45.5, instance.Check(plan).Objective, 1e-9);
    }

    private static string Describe(Route route) => $"{route.Day} {route.Depot} {route.Material} {string.Join(',', route.Stops)}";
}
