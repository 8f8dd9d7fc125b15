using MipToolkit.Modeling;
using MipToolkit.Modeling.Solving;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Tests.Solvers;

/// <summary>Models in which a solver's tolerance is worth whole units.</summary>
public sealed class ExactnessTests : Conformance
{
    private static readonly double[] Sizes = [1e6, 1e8, 1e10, 1e12];
    private static readonly int[] Items = [.. Enumerable.Range(0, 8)];

    [Theory, MemberData(nameof(Solvers))]
    public void ALimitInTheMillionsAndBeyondHoldsToTheUnit(string solver) => Assert.All(Sizes.Cross([true, false]), variant =>
    {
        var (size, isWhole) = variant;
        var model = new Model("stock");
        var sold = isWhole ? model.AddInteger("sold", upper: size) : model.AddReal("sold", upper: size);
        model.AddConstraint("stock", sold - 2 * model.AddBinary("extra") <= size - 10);
        model.Maximize(sold);

        var result = Solve(solver, model);

        // A proof may leave a gap of 1e-11 of the objective, and a real may be off in its last digits.
        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.InRange(result.Objective!.Value, (size - 8) * (1 - 1e-11), (size - 8) * (isWhole ? 1 : 1 + 1e-15));
    });

    [Theory, MemberData(nameof(Solvers))]
    public void KnapsacksThatMissByAUnitAgreeWithBruteForce(string solver) => Assert.All(Sizes.Cross([0, 1, 2]), variant =>
    {
        var (size, seed) = variant;
        var random = new Random(seed);
        var weights = Array.ConvertAll(Items, _ => ((long)size * random.Next(1, 5)) + random.Next(-2, 3));
        var values = Array.ConvertAll(Items, item => (int)Math.Round(10 * weights[item] / size) + random.Next(5));
        var room = (9 * (long)size) - 1;
        var model = new Model("knapsack");
        var take = model.AddBinaries("take", Items);
        model.AddConstraint("room", Sum(Items, item => weights[item] * take[item]) <= room);
        model.Maximize(Sum(Items, item => values[item] * take[item]));
        var best = Enumerable.Range(0, 1 << Items.Length)
            .Select(set => Items.Where(item => (set >> item & 1) == 1))
            .Where(set => set.Sum(item => weights[item]) <= room)
            .Max(set => set.Sum(item => values[item]));

        var result = Solve(solver, model);

        AssertOptimal(best, result);
        Assert.True(result.Solution!.Chosen(take).Sum(item => weights[item]) <= room);
    });

    [Theory, MemberData(nameof(Solvers))]
    public void NothingTricklesThroughABigMOfAnySize(string solver) => Assert.All(Sizes, bigM =>
    {
        var model = new Model("fixed-charge");
        int[] plants = [1, 2, 3];
        var (open, flow) = (model.AddBinaries("open", plants), model.AddReals("flow", plants));
        model.AddConstraints("link", plants, plant => flow[plant] <= bigM * open[plant]);
        model.AddConstraint("demand", Sum(flow) >= 0.5);
        model.Minimize(Sum(plants, plant => 100 * plant * open[plant] + flow[plant]));

        AssertOptimal(100.5, Solve(solver, model));
    });

    // Nothing but the objective bounds the start times, so the rows alone do not show how small the big-M could be.
    [Theory, InlineData("scip"), InlineData("highs"), InlineData("cbc")]
    public void JobsKeptApartByABigMAgreeWithBruteForce(string solver) => Assert.All(Sizes.Cross([0, 1, 2]), variant =>
    {
        var (bigM, seed) = variant;
        var random = new Random(seed);
        int[] jobs = [0, 1, 2, 3, 4];
        var length = Array.ConvertAll(jobs, _ => random.Next(1, 30));
        var weight = Array.ConvertAll(jobs, _ => random.Next(1, 9));
        var model = new Model("one machine");
        var start = model.AddReals("start", jobs);
        var first = model.AddBinaries("first", jobs.Cross(jobs).Where(pair => pair.Item1 < pair.Item2));
        model.AddConstraints("before", first.Indices, pair =>
            start[pair.Item1] + length[pair.Item1] <= start[pair.Item2] + bigM * (1 - first[pair]));
        model.AddConstraints("after", first.Indices, pair =>
            start[pair.Item2] + length[pair.Item2] <= start[pair.Item1] + bigM * first[pair]);
        model.Minimize(Sum(jobs, job => weight[job] * start[job]));

        AssertOptimal(Cheapest(jobs, now: 0), Solve(solver, model));

        int Cheapest(int[] left, int now) => left.Length == 0
            ? 0
            : left.Min(job => (weight[job] * now) + Cheapest([.. left.Except([job])], now + length[job]));
    });

    [Theory, MemberData(nameof(Solvers))]
    public void ALazyRowHoldsToTheUnit(string solver) => Assert.All(Sizes, size =>
    {
        var model = new Model("lazy stock");
        var (sold, extra) = (model.AddInteger("sold", upper: size), model.AddBinary("extra"));
        model.AddLazyConstraints("stock", _ => [sold - 2 * extra <= size - 3]);
        model.Maximize(sold);

        AssertOptimal(size - 1, Solve(solver, model));
    });

    [Theory, MemberData(nameof(Solvers))]
    public void ARowInTinyUnitsHolds(string solver)
    {
        var model = new Model("tiny units");
        var (x, y) = (model.AddInteger("x", upper: 100), model.AddReal("y", upper: 100));
        model.AddConstraint("room", 2e-8 * x + 3e-8 * y <= 2e-7);
        model.Maximize(x + y);

        AssertOptimal(10, Solve(solver, model));
    }

    [Theory, MemberData(nameof(Solvers))]
    public void AModelThatMissesByAUnitIsInfeasibleAndItsRowsAreNamed(string solver)
    {
        var model = new Model("short");
        var (small, large) = (model.AddBinary("small"), model.AddBinary("large"));
        model.AddConstraint("harmless", small + large >= 1);
        model.AddConstraint("tonnes", 25e9 * small + (35e9 - 1) * large >= 60e9);

        var conflict = Find(solver).FindConflict(model, cancellationToken: TestContext.Current.CancellationToken);

        Assert.Equal(SolveStatus.Infeasible, Solve(solver, model).Status);
        Assert.Equal("tonnes", Assert.Single(conflict!.Rows).Name);
    }

    [Theory, MemberData(nameof(Solvers))]
    public void DigitsThatWereCutOffCountAsWritten(string solver)
    {
        Assert.Equal(4, Solve(solver, Thirds(0.3333333)).Objective);
        Assert.Equal(3, Solve(solver, Thirds(0.333333333333)).Objective);

        static Model Thirds(double third)
        {
            var model = new Model("thirds");
            var count = model.AddInteger("count", upper: 9);
            model.AddConstraint("whole", third * count >= 1);
            model.Minimize(count);
            return model;
        }
    }

    [Fact]
    public void ANearMissIsNotedBesideInfeasible()
    {
        var model = new Model("thirds");
        var (x, y) = (model.AddInteger("x", upper: 2), model.AddInteger("y", upper: 1));
        model.AddConstraint("whole", 0.3333333 * x + 0.3333334 * y == 1.0000001);
        model.Minimize(x + y);

        var result = Solve("highs", model);

        Assert.Equal(SolveStatus.Infeasible, result.Status);
        Assert.Contains("misses the row whole", Assert.Single(result.Notes));
    }
}
