using MipToolkit.Modeling;
using MipToolkit.Solvers;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Tests.Modeling;

public sealed class ModelingGuideTests
{
    [Fact]
    public void TheExampleFindsTheCheapestDepots()
    {
        var cancellationToken = TestContext.Current.CancellationToken;

        string[] depots = ["north", "centre", "south"];
        int[] customers = [0, 4, 9, 10];
        var position = new Dictionary<string, int> { ["north"] = 1, ["centre"] = 5, ["south"] = 9 };

        var model = new Model("location");
        var open = model.AddBinaries("open", depots);
        var serve = model.AddBinaries("serve", depots.Cross(customers));

        model.Minimize((4 * Sum(open))
            + Sum(depots, d => Sum(customers, c => Math.Abs(position[d] - c) * serve[(d, c)])));
        model.AddConstraints("served-once", customers, c => Sum(depots, d => serve[(d, c)]) == 1);
        model.AddLazyConstraints("served-if-open", point =>
            point.Chosen(serve).Select(pair => serve[pair] <= open[pair.Item1]));

        var result = new ScipSolver().Solve(model, new() { TimeLimit = TimeSpan.FromMinutes(1) }, cancellationToken);

        // Two depots at 4 each, and distances of 1, 3, 0 and 1.
        Assert.Equal(13, result.Objective!.Value, 6);
        Assert.Equal(["north", "south"], result.Solution!.Chosen(open));
    }

    [Fact]
    public void TheGuideShowsThatExample() =>
        new Page("docs/modeling.md").AssertCodeIsFrom("tests/MipToolkit.Tests/Modeling/ModelingGuideTests.cs");
}
