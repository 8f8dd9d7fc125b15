using MipToolkit.Modeling;
using MipToolkit.Modeling.Formats;
using MipToolkit.Modeling.Solving;
using MipToolkit.Solvers;
using MipToolkit.Tests.ModelFiles;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Tests.Solvers;

/// <summary>Costs and reduced costs that are tiny, alone or beside huge ones.</summary>
public sealed class CostRangeTests : ModelFileTest
{
    private static readonly string[] Solvers = ["scip", "highs", "cbc"];

    // As the planner solves, with no second opinion to hide the fault.
    private static readonly SolveOptions OnOneWord = new() { HasOwnChecker = true };

    [Theory]
    [InlineData("min|1e13 z - x|st| r: x + z >= 0|binary| x z|end", -1)]
    [InlineData("min|- x + 1e10 z + 1e10 w + 1e10 q|st| r1: 2 z - 3 w + 5 q >= 0| r2: 7 w - 2 z - 3 q >= 0| r3: 3 w + 5 z - 2 q >= 0|binary| x z w q|end", -1)]
    public void AHugeCostHidesNoUnit(string lines, double optimum) =>
        Assert.All(Solvers, solver => Assert.Equal(optimum, Optimum(SaveLines(lines), solver), 1e-4));

    // In each, the room limits the gain.
    [Theory]
    [InlineData("min|-5e-6 x + z|st| r: 100 x - y + z <= 0| s: -120 x + y - z <= 5| t: y + z - 2 w - 3 u <= 0| room: y + w <= 90000|general| z|end", -5e-6 * 900)]
    [InlineData("min|-2e-8 x + z|st| r: x - y + z <= 0| s: -1.2 x + y - z <= 5| t: y + z - 2 w - 3 u <= 0| room: y + w <= 90000|general| z|end", -2e-8 * 90_000)]
    [InlineData("min|-5e-9 x + z|st| r: x - y + z <= 0| s: -1.2 x + y - z <= 5| t: y + z - 2 w - 3 u <= 0| room: y + w <= 90000|general| z|end", -5e-9 * 90_000)]
    [InlineData("min|0.99999992 x - y + z|st| r: 3 y - x - w <= 0| s: y - x <= 0| room: w + x + y + z <= 90000|general| z|end", -8e-8 * 22_500)]
    [InlineData("min|-5e-9 a - 7e-9 b - 1e-9 c + 2 z|st| r: a - 2 y + 3 z <= 5| room: a + b + c + y + z <= 90000|bounds| b <= 10668| y <= 32|general| y z|end", -1.54252e-4)]
    [InlineData("min|1e-8 x - 7e-8 y + 1e7 z|st| room: -5 x + 7 y - z <= 3261991| r: 6 x + 5 y + z >= 8670913|bounds| x <= 1e7| y <= 1e7| z <= 1|end", 0.1 - 0.53261991)]
    public void ManyTinyGainsAddUp(string lines, double optimum) =>
        Assert.All(Solvers, solver => Assert.Equal(optimum, Optimum(SaveLines(lines), solver), 1e-4));

    [Theory]
    [InlineData("scip", null)]
    [InlineData("scip", -4.8165)]
    [InlineData("highs", null)]
    [InlineData("cbc", null)]
    public void AGainOfLessThanABillionthCountsOverMillionsOfUnits(string solver, double? cutoff)
    {
        var model = ModelFile.Read(SaveLines(
            "min|2e-5 a - 3 b - 7e-9 x + 8e-9 y - 4e-7 z|st| r: -1.5 a + 25 b + 8 x - 9.6 y = 7542806.5"
            + "|bounds| x <= 8660063| y <= 5798759| z <= 4519780|binary| a b|end", "model.lp"));
        var options = new SolveOptions { Cutoff = cutoff };

        var result = SolverCatalog.Find(solver)!.Solve(model, options, TestContext.Current.CancellationToken);

        // b, y and z are at their bounds, and the row gives x.
        Assert.Equal(-3 - (7e-9 * 7_901_358.4875) + (8e-9 * 5_798_759) - (4e-7 * 4_519_780), result.Objective!.Value, 1e-4);
    }

    [Fact]
    public void ABoundIsConfirmedEvenIfItIsTighterThanTheGapAllows()
    {
        var model = ModelFile.Read(SaveLines(
            "min|-3 a - 0.0003 b + 7 x + 4e-8 y + 8e-8 z|st| r: 9 a + 518 b + 3 x - 9 y <= 27033"
            + "|bounds| a <= 1| b <= 2| x <= 66540| y <= 32599| z <= 70532|general| a b|end", "model.lp"));

        var result = new HighsSolver().Solve(model, new() { Gap = 0.05 }, TestContext.Current.CancellationToken);

        // Every variable can be at its best bound.
        Assert.InRange(result.Bound!.Value, -3.2, -3.0006 + 1e-4);
    }

    [Theory]
    [InlineData("scip")]
    [InlineData("highs")]
    public void CostsOfAllSizesGiveTheOptimumOfBruteForce(string solver) => Assert.All(Enumerable.Range(0, 500), seed =>
    {
        var random = new Random(seed);
        int[] items = [.. Enumerable.Range(0, random.Next(2, 10))];
        var costs = Array.ConvertAll(items, _ => DrawCost());
        int[][] rows = [.. items.Take(random.Next(1, 5)).Select(_ => Array.ConvertAll(items, _ => random.Next(-7, 8)))];
        var planted = random.Next(1 << items.Length);
        var limits = Array.ConvertAll(rows, row => items.Sum(item => row[item] * Bit(planted, item)) + random.Next(3));
        var optimum = (double)Enumerable.Range(0, 1 << items.Length)
            .Where(set => rows.Zip(limits).All(row => items.Sum(item => row.First[item] * Bit(set, item)) <= row.Second))
            .Min(set => items.Sum(item => costs[item] * Bit(set, item)));

        var model = new Model("any costs");
        var takes = model.AddBinaries("take", items);
        model.AddConstraints("row", Enumerable.Range(0, rows.Length), row =>
            Sum(items, item => rows[row][item] * takes[item]) <= limits[row]);
        model.Minimize(Sum(items, item => (double)costs[item] * takes[item]));
        var result = SolverCatalog.Find(solver)!.Solve(model, null, TestContext.Current.CancellationToken);

        Assert.Equal(optimum, result.Objective!.Value, Proofs.Tolerance(optimum));
        Assert.Equal(optimum, result.Bound!.Value, Proofs.Tolerance(optimum));

        decimal DrawCost() => random.Next(-5, 10) * (decimal)Math.Pow(10, random.Next(2) == 0 ? 0 : random.Next(-8, 15));

        static int Bit(int set, int item) => (set >> item) & 1;
    });

    [Fact]
    public void ATinyReducedCostIsNotOverlookedInALargeModel()
    {
        var model = new Model("slow gain");
        var (x, y, w, u) = (model.AddReal("x"), model.AddReal("y"), model.AddReal("w"), model.AddReal("u"));
        var (z, idle) = (model.AddInteger("z"), model.AddBinaries("idle", Enumerable.Range(0, 60)));
        model.AddConstraint("least", 50_000 * x + z <= y);
        model.AddConstraint("most", y <= 60_000 * x + z + 5);
        model.AddConstraint("covered", y + z <= 2 * w + 3 * u);
        model.AddConstraint("room", y + w <= 90_000);
        model.Minimize(z - 0.001 * x + Sum(idle));

        var result = new ScipSolver().Solve(model, null, TestContext.Current.CancellationToken);

        Assert.Equal(-0.001 * 90_000 / 50_000, result.Objective!.Value, 1e-6);
    }

    [Fact]
    public void ATinyCostDoesNotCutOffTheOptimum()
    {
        var model = new Model("tiny cost");
        var (a, b) = (model.AddInteger("a", -1, 1), model.AddInteger("b", 0, 1));
        var (x, y) = (model.AddReal("x", 0, 1000), model.AddReal("y", -10_000, 10_000));
        var idle = model.AddReals("idle", Enumerable.Range(0, 60));
        model.AddConstraint("least", 6e-6 * b + 4 * x - 2e-6 * y >= 3989.990006);
        model.AddConstraint("most", -0.004 * a + 5 * x - 8e-6 * y <= 5000.46);
        model.Minimize(2e-8 * a - 2 * b - 8 * x + 0.003 * y + Sum(idle));

        var result = new ScipSolver().Solve(model, OnOneWord, TestContext.Current.CancellationToken);

        // Every variable can be at its best bound.
        Assert.Equal(-2 - 8000 - 30, result.Objective!.Value, 1e-6);
    }

    [Fact]
    public void SmallCostsBesideAHugeOneLeaveAModelFeasible()
    {
        var model = new Model("dear depot");
        var open = model.AddBinary("open");
        var trips = model.AddBinaries("trip", Enumerable.Range(0, 100));
        model.AddConstraint("needed", Sum(trips) >= 90);
        model.AddConstraint("from-depot", Sum(trips) <= 100 * open);
        model.Minimize(6e12 * open + Sum(trips.Indices, trip => (2e-4 + 1e-6 * trip) * trips[trip]));
        var options = OnOneWord with { IsRelaxationTight = true };

        var result = new ScipSolver().Solve(model, options, TestContext.Current.CancellationToken);

        Assert.Equal(6e12, result.Objective!.Value, 1.0);
    }
}
