using MipToolkit.Modeling;
using MipToolkit.Modeling.Solving;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Tests.Solvers;

public sealed class RelaxationTests : Conformance
{
    private static readonly Dictionary<string, (double Value, double Weight)> Items = new()
    {
        ["gold"] = (12, 2),
        ["silver"] = (12, 4),
        ["lead"] = (5, 5),
    };

    // By value for weight, gold fits whole and half the silver fills the rest, so a unit of room is worth 3.
    [Theory, MemberData(nameof(Solvers))]
    public void DualsAndReducedCostsAreRatesOfTheObjectiveInEitherSense(string solver) => Assert.All([1, -1], sign =>
    {
        var model = new Model("knapsack");
        var take = model.AddBinaries("take", Items.Keys);
        var limits = model.AddConstraints("limit", ["weight", "count"], limit =>
            Sum(Items.Keys, item => (limit == "weight" ? Items[item].Weight : 1) * take[item]) <= 4);
        Action<LinearExpression> optimize = sign > 0 ? model.Maximize : model.Minimize;
        optimize(sign * (100 + Sum(Items.Keys, item => Items[item].Value * take[item])));

        var relaxation = Relax(solver, model);

        Assert.Equal(sign * 118, relaxation.Objective!.Value, Tolerance);
        Assert.Equal(0.5, relaxation.Solution![take["silver"]], Tolerance);
        Assert.Equal([sign * 3, 0], limits.Indices.Select(limit => Math.Round(relaxation.Dual(limits[limit]), 6)));
        Assert.Equal([sign * 6, 0, sign * -10], take.Select(item => Math.Round(relaxation.ReducedCost(item), 6)));
    });

    [Theory, MemberData(nameof(Solvers))]
    public void SeparatedRowsCountOnlyOnRequest(string solver)
    {
        var model = new Model("cut");
        var x = model.AddInteger("x");
        var limit = model.AddConstraint("limit", 2 * x <= 7);
        model.AddUserCuts("rounded", _ => [x <= 3]);
        model.Maximize(x);

        var (plain, cut) = (Relax(solver, model), Relax(solver, model, separate: true));

        Assert.Equal((3.5, 0.5, 0), (plain.Objective, plain.Dual(limit), plain.Cuts));
        Assert.Equal((3, 0, 0, 1), (cut.Objective, cut.Dual(limit), cut.ReducedCost(x), cut.Cuts));
    }

    [Theory, MemberData(nameof(Solvers))]
    public void WithoutAnOptimumThereAreNoDuals(string solver)
    {
        var model = new Model("none");
        var x = model.AddReal("x");
        var least = model.AddConstraint("least", x >= 2);
        model.Maximize(x);
        var unbounded = Relax(solver, model);
        model.AddConstraint("most", x <= 1);
        var infeasible = Relax(solver, model);

        Assert.Equal((SolveStatus.Unbounded, SolveStatus.Infeasible), (unbounded.Status, infeasible.Status));
        Assert.Throws<InvalidOperationException>(() => infeasible.Dual(least));
        Assert.Equal("least: x >= 2", least.ToString());
    }

    [Theory, MemberData(nameof(Solvers))]
    public void TheRootBoundLiesBetweenTheRelaxationAndTheOptimum(string solver) => Assert.All([0, 1, 2], seed =>
    {
        var tour = RoundTrips.Draw(8, seed);
        var withSubtours = Relax(solver, tour.Model).Objective!.Value;

        Assert.All([false, true], solvesAgain =>
        {
            var result = Solve(solver, tour.Model, new() { SolveAgainForLazyConstraints = solvesAgain });

            AssertOptimal(tour.Shortest, result);
            Assert.InRange(result.RootBound ?? withSubtours, withSubtours - 1e-4, tour.Shortest + Tolerance);
            Assert.InRange(result.Cuts, 1, 10_000);
        });
    });

    private static Relaxation Relax(string solver, Model model, bool separate = false) =>
        Find(solver).SolveRelaxation(model, separate, TestContext.Current.CancellationToken);
}
