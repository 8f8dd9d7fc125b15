using MipToolkit.Modeling;
using MipToolkit.Modeling.Solving;
using MipToolkit.Solvers;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Tests.Solvers;

public sealed class OutcomeTests : Conformance
{
    [Fact]
    public void TheCatalogFindsSolversByNameInAnyCase()
    {
        Assert.IsType<ScipSolver>(SolverCatalog.Find("SCIP"));
        Assert.Null(SolverCatalog.Find("simplex"));
    }

    [Theory, MemberData(nameof(Solvers))]
    public void TheVersionIsKnown(string solver) => Assert.Matches(@"^\d+\.\d+", Find(solver).Version);

    [Theory, MemberData(nameof(Solvers))]
    public void MaximisesWithAConstant(string solver)
    {
        var model = new Model("mix");
        var (x, y) = (model.AddInteger("x", upper: 10), model.AddInteger("y", upper: 10));
        model.AddConstraint("wood", 6 * x + 4 * y <= 24);
        model.AddConstraint("labour", x + 2 * y <= 6);
        model.SetBranchingPriority([y], 5);
        model.Maximize(5 * x + 4 * y + 100);

        var result = Solve(solver, model);

        AssertOptimal(120, result);
        Assert.Equal((4, 0), (result.Solution![x], result.Solution[y]));
        AssertOptimal(120, Solve(solver, model, new() { Cutoff = 119.5 }));
        Assert.Equal(SolveStatus.CutOff, Solve(solver, model, new() { Cutoff = 120.5 }).Status);
    }

    [Theory, MemberData(nameof(Solvers))]
    public void SolvesAModelWithoutWholeNumbers(string solver)
    {
        var model = new Model("blend");
        var (x, y) = (model.AddReal("x"), model.AddReal("y"));
        model.AddConstraint("first", x + 3 * y >= 2);
        model.AddConstraint("second", 3 * x + y >= 2);
        model.Minimize(x + y - 3);

        AssertOptimal(-2, Solve(solver, model));
        Assert.Equal(SolveStatus.CutOff, Solve(solver, model, new() { Cutoff = -2.5 }).Status);
    }

    [Theory, MemberData(nameof(Solvers))]
    public void TinyCostsCountBesideHugeOnes(string solver)
    {
        for (var seed = 0; seed < 10; seed++)
        {
            var random = new Random(seed);
            var items = Enumerable.Range(0, 12).ToArray();
            var sizes = Array.ConvertAll(items, _ => random.Next(10, 40));
            var costs = Array.ConvertAll(items, _ => 100_000 + random.Next(1000) / 10_000.0);
            var model = new Model("cover");
            var take = model.AddBinaries("take", items);
            model.AddConstraint("enough", Sum(items, item => sizes[item] * take[item]) >= 130);
            model.Minimize(Sum(items, item => costs[item] * take[item]));
            var cheapest = Enumerable.Range(0, 1 << items.Length)
                .Select(set => items.Where(item => (set >> item & 1) == 1))
                .Where(set => set.Sum(item => sizes[item]) >= 130)
                .Min(set => set.Sum(item => costs[item]));

            AssertOptimal(cheapest, Solve(solver, model, new() { IsRelaxationTight = seed % 2 == 0, Seed = -seed }));
        }
    }

    [Theory, MemberData(nameof(Solvers))]
    public void NothingTricklesThroughABigM(string solver)
    {
        var model = new Model("fixed-charge");
        int[] plants = [1, 2, 3];
        var (open, flow) = (model.AddBinaries("open", plants), model.AddReals("flow", plants));
        model.AddConstraints("link", plants, plant => flow[plant] <= 1e7 * open[plant]);
        model.AddConstraint("demand", Sum(flow) >= 1);
        model.Minimize(Sum(plants, plant => 100 * plant * open[plant] + flow[plant]));

        AssertOptimal(101, Solve(solver, model));
        AssertOptimal(101, Solve(solver, model, new() { IsRelaxationTight = true }));
    }

    [Theory, MemberData(nameof(Solvers))]
    public void TellsInfeasibleFromUnbounded(string solver)
    {
        var model = new Model("ray");
        var (ray, x, y) = (model.AddInteger("ray"), model.AddBinary("x"), model.AddBinary("y"));
        model.AddConstraint("one", x + y == 1);
        model.Maximize(ray + x);
        Assert.Equal(SolveStatus.Unbounded, Solve(solver, model).Status);
        Assert.Equal(SolveStatus.Unbounded, Solve(solver, model, new() { IsRelaxationTight = true }).Status);

        model.AddConstraint("same", x == y);
        var result = Solve(solver, model);
        Assert.Equal((SolveStatus.Infeasible, null, null), (result.Status, result.Solution, result.Bound));
    }

    [Theory, MemberData(nameof(Solvers))]
    public void AFreeVariableWithoutCostGetsAFiniteValue(string solver)
    {
        var model = new Model("slack");
        var (x, y, slack) = (model.AddBinary("x"), model.AddInteger("y"), model.AddReal("slack"));
        model.AddConstraint("above", slack >= 2 * x + y);
        model.AddConstraint("below", slack + y >= 3);
        model.Maximize(x);

        var result = Solve(solver, model);

        AssertOptimal(1, result);
        Assert.InRange(result.Solution![slack], 2, 1e15);
    }

    [Theory, MemberData(nameof(Solvers))]
    public void HandlesNoVariablesAndEmptyRows(string solver)
    {
        var model = new Model("empty");
        model.Minimize(7);
        model.AddConstraint("true", Sum([]) <= 1);
        AssertOptimal(7, Solve(solver, model));

        model.AddBinary("unused");
        AssertOptimal(7, Solve(solver, model));

        model.AddConstraint("false", Sum([]) >= 1);
        Assert.Equal(SolveStatus.Infeasible, Solve(solver, model).Status);
    }

    [Theory, MemberData(nameof(Solvers))]
    public void BoundsWithNoWholeNumberBetweenThemAreInfeasible(string solver)
    {
        var model = new Model("narrow");
        model.AddInteger("x", 0.2, 0.8);

        Assert.Equal(SolveStatus.Infeasible, Solve(solver, model).Status);
    }

    [Theory, MemberData(nameof(Solvers))]
    public async Task SolvesOnSeveralThreadsAtOnce(string solver)
    {
        var tour = RoundTrips.Draw(7, seed: 1);

        var results = await Task.WhenAll(Enumerable.Range(1, 8).Select(run =>
            Task.Run(() => Solve(solver, tour.Model, new() { Seed = run, Threads = 1 + run % 2 }))));

        Assert.All(results, result => AssertOptimal(tour.Shortest, result));
    }
}
