using MipToolkit.Modeling;
using MipToolkit.Modeling.Matrices;
using MipToolkit.Modeling.Solving;
using MipToolkit.Solvers;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Tests.Solvers;

public sealed class DwarfedTermTests
{
    [Fact]
    public void TheLimitsAllowForAllThatADroppedTermCouldAdd()
    {
        var model = new Model("tiny terms");
        var (load, unlimited) = (model.AddReal("load"), model.AddReal("unlimited"));
        var (up, down) = (model.AddInteger("up", -1, 2), model.AddInteger("down", 0, 4));
        model.AddConstraint("row", 1e6 * load + 1e-6 * unlimited + 1e-5 * up - 1e-6 * down == 0);

        var rows = MatrixForm.Of(model).WithoutDwarfedTerms().Rows;

        Assert.Equal([1e6, 1e-6], rows.ValuesOf(0).ToArray());
        Assert.Equal(-2e-5, rows.Lower[0], 1e-12);
        Assert.Equal(1e-5 + 4e-6, rows.Upper[0], 1e-12);
    }

    // CP-SAT can substitute a real variable away only through an equation.
    [Fact]
    public void AnEquationWithRoundingNoiseStaysOne()
    {
        var model = new Model("noise");
        model.AddConstraint("length", model.AddReal("length") == 30 * model.AddBinary("far") + 7e-15 * model.AddBinary("near"));

        var rows = MatrixForm.Of(model).WithoutDwarfedTerms().Rows;

        Assert.Equal((0, 0), (rows.Lower[0], rows.Upper[0]));
    }

    [Theory]
    [InlineData(1e-7, "highs")]
    [InlineData(1e-3, null)]
    public void OneInALargeModelCallsForASecondOpinion(double coefficient, string? confirmer)
    {
        var model = new Model("tiny term");
        var takes = model.AddBinaries("take", Enumerable.Range(0, 60));
        model.AddConstraint("room", 5000 * takes[0] + 5000 * takes[1] + coefficient * takes[2] <= 7000);
        model.Maximize(Sum(takes));

        var result = new ScipSolver().Solve(model, null, TestContext.Current.CancellationToken);

        Assert.Equal((59, confirmer), (result.Objective, result.ConfirmedBy));
    }
}
