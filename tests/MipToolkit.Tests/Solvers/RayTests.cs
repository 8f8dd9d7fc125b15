using MipToolkit.Modeling;
using MipToolkit.Modeling.Formats;
using MipToolkit.Modeling.Matrices;
using MipToolkit.Modeling.Solving;
using MipToolkit.Modeling.Solving.Exactness;
using MipToolkit.Solvers;
using MipToolkit.Tests.ModelFiles;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Tests.Solvers;

/// <summary>Models that are unbounded by a hair, or bounded by one.</summary>
public sealed class RayTests : ModelFileTest
{
    // Any value of a extends along these rows, in ratios with large denominators.
    private const string Chain = "| r1: 3.387 a - 1.747 b = 0| r2: 1.685 b - 1.795 c = 0| r3: 3.747 c - 3.792 d = 0"
        + "| r4: 3.891 d - 1.619 e <= 0| r5: 3.967 e - 1.052 f <= 0";

    private static readonly string[] Solvers = ["scip", "highs", "cbc"];

    [Theory]
    [InlineData("min|-0.001 x + z|st| r: 50000 x - y + z <= 0| s: y - 60000 x - z <= 5| t: y + z - 2 w - 3 u <= 0|general| z|end")]
    [InlineData("min|x - 1.00000005 y + z|st| r: y - x + z <= 0| s: x - 2 y - z <= 5|general| z|end")]
    [InlineData("min|x - 1.00000005 y|st| r: y - x <= 0| s: x - 2 y <= 5|end")]
    [InlineData("min|50 y - 50.000000006 x + z|st| r: x - y + z <= 0| s: y - 2 x - z <= 5|general| z|end")]
    [InlineData("min|-3e-8 x|st| r: 0.7 x - 1.1 y = 0.3| s: 3 y - 13 z = 1|end")] // The ray is (143, 91, 21).
    [InlineData("max|2e-8 x - z|st| r: x - y + z <= 0| s: y - 2 x - z <= 5|general| z|end")]
    [InlineData($"min|-5e-9 a + z|st{Chain}| needed: f + z >= 1|general| z|end")]
    [InlineData("min|-1e9 q - 5e-9 x + z|st| r: q + w <= 1| s: 1.3 x - 1.7 y = 0| t: y + z >= 1|general| z|end")]
    [InlineData("max|5e-8 x|st| r: 0.00000206705979341 x - 0.00000620117938023 y = 0| s: x - 3 y = 0|end")] // (3, 1)
    public void ACostThatFallsSlowlyWithoutEndIsUnbounded(string lines) => Assert.All(Solvers, solver =>
        Assert.Equal("unbounded", (string?)Run("solve", SaveLines(lines), "--solver", solver, "--json").Json["status"]));

    // From y = z = 1, the step a = y = 1 gains without end.
    [Theory]
    [InlineData("-5e-8 a + 1e12 p", "")]
    [InlineData("-5e-9 a + 1e10 p", "")]
    [InlineData("-5e-9 a + 1e12 p", "|bounds| p <= 1")]
    [InlineData("-5e-9 a + 1e14 p + 1e7 q", "| m: q + z >= 1")]
    [InlineData("-5e-8 a - 1e12 p", "| m: p + q <= 0")]
    public void AHugeCostHidesNoRay(string costs, string more)
    {
        // Too many for exact arithmetic alone.
        var idle = string.Concat(Enumerable.Range(0, 60).Select(index => $" + idle{index}"));

        ACostThatFallsSlowlyWithoutEndIsUnbounded(
            $"min|{costs} + z{idle}|st| n: z + p >= 1| s: a - y + z <= 0| t: y - 2 a - z <= 5{more}|general| z|end");
    }

    [Theory]
    [InlineData("min|x - y|st| r: y - x <= 3|end", -3)] // Along x = y the cost stays.
    [InlineData("min|0.3 x - 0.1 y - 0.2 z|st| r: y - x <= 0| s: z - x <= 0|end", 0)] // It falls by rounding alone.
    [InlineData("min|1000000.1 x - 1000000 x - 0.1 y + w|st| r: x - y >= 0| s: w >= 1|end", 1)]
    [InlineData("max|t|st| r: t - y + 0.0053475935828877 x <= 5| s: 187 y - x <= 0|end", 5)] // A computed 1 / 187.
    [InlineData("max|1000 x|st| r: 2e-8 x + y <= 1e-6|end", 50_000)] // A step that gains 1 breaks the row by 2e-11.
    [InlineData("max|1000 x|st| r: 10000000 x - 10000001 y <= 0| s: 9999999 x - 10000000 y >= 0|end", 0)]
    public void WhatIsNearlyARayIsNone(string lines, double optimum) =>
        Assert.All(Solvers, solver => Assert.Equal(optimum, Optimum(SaveLines(lines), solver), 1e-4));

    [Theory]
    [InlineData("2 z + 3 w = 5", SolveStatus.Unbounded)]
    [InlineData("2 z + 3 w = 1", SolveStatus.CutOff)]
    public void ACutoffHidesNoRayOfAModelWithASolution(string row, SolveStatus status) => Assert.All(Solvers, solver =>
        Assert.Equal(status, Solve($"min|-5e-8 a + z|st{Chain}| r6: {row}|general| z w|end", solver, cutoff: -1000).Status));

    [Fact]
    public void ARayWithdrawsTheBoundOfASolveThatWasStopped()
    {
        var model = ModelFile.Read(SaveLines("min|-5e-8 x|st| r: x - y <= 0|end", "model.lp"));
        var isStopped = new ScriptedSolver(_ => new(MipOutcome.Stopped, [0, 0], Bound: -1));

        var result = isStopped.Solve(model, null, TestContext.Current.CancellationToken);

        Assert.Equal((SolveStatus.Unbounded, null), (result.Status, result.Bound));
    }

    // HiGHS says infeasible if it presolves the root's linear programme.
    // From (0, 10000, 0, 0, 0, 10000), the step (0, 0, 0, 1, -1, 0) gains without end.
    [Fact]
    public void AnUnboundedModelIsNotCalledInfeasible() => Assert.All(Solvers, solver =>
    {
        var result = Solve(
            "min|-1020 a - 2770 b + 7360 c - 2840 d + 7620 e + 7880 f|st| r0: -5.1 d - 9.1 e + 4 f >= -102900.1"
            + "| r1: 11 a - 3.7 b - 20 f <= -40547.4| r2: -57 a + 0.1 c + 4.7 d + 2.5 e >= -179184.1"
            + "| r3: 73 a + 62 c - 66 d <= 70094|bounds| b <= 10000| c <= 20000| d free| -inf <= e <= 20000"
            + "| -inf <= f <= 10000|general| c e|end",
            solver);

        Assert.Equal(SolveStatus.Unbounded, result.Status);
        Assert.DoesNotContain(result.Notes, note => note.Contains("highs calls the model infeasible"));
    });

    [Fact]
    public void ComputedThirdsAddUpToAWhole()
    {
        const string Thirds = "| r: y - 0.3333333333333333 x = 0| s: z - 0.6666666666666666 x = 0";

        Assert.Equal(SolveStatus.Unbounded, Solve($"max|x|st{Thirds}| t: y + z - x = 0|end", "scip").Status);
    }

    // A step that gains 1 is so short here that it breaks the capacity only within a solver's tolerance.
    [Fact]
    public void LargeProfitsOnManyLinkedVariablesAreNoRay()
    {
        var (model, random) = (new Model("input and output"), new Random(1));
        int[] goods = [.. Enumerable.Range(0, 200)];
        var (sold, made) = (model.AddReal("sold"), model.AddReals("made", goods));
        model.AddConstraints("balance", goods, good => made[good] == sold
            + Sum(random.GetItems(goods, 5), user => random.Next(1, 150) / 1000.0 * made[user]));
        model.AddConstraint("capacity", sold <= 1000);
        model.Maximize(1e8 * sold);

        var result = new ScipSolver().Solve(model, null, TestContext.Current.CancellationToken);

        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.Equal(1e11, result.Objective!.Value, 100.0);
    }

    [Fact]
    public void AHugeOptimumIsNotCalledUnbounded() => Assert.All(Solvers, solver =>
    {
        // The last two rows keep z at most 100, and so x at most 1e16.
        var result = Solve(
            "max|x|st| r1: x - 10000 a <= 0| r2: a - 10000 b <= 0| r3: b - 10000 c <= 0| r4: c - 100 z <= 0"
            + "| r5: 1.5 x - 1.5 y + 0.01 z <= 1| r6: y - x <= 0|end",
            solver);

        Assert.NotNull(result.Solution);
        Assert.InRange(result.Bound ?? 1e16, 0.999e16, double.MaxValue);
    });

    // With three columns and coefficients of at most two tenths, Cramer's rule gives a ray with steps of at most 8.
    [Fact]
    public void TheExactConeHasARayJustWhereBruteForceFindsOne()
    {
        var range = Enumerable.Range(-8, 17).ToList();
        int[][] directions = [.. from x in range from y in range from z in range select new[] { x, y, z }];

        var verdicts = Enumerable.Range(0, 1000).Select(seed => Judge(new(seed))).ToList();

        Assert.All(verdicts, verdict => Assert.Equal(verdict.Expected, verdict.Found));
        Assert.InRange(verdicts.Count(verdict => verdict.Expected), 200, 800);

        (bool Expected, bool? Found) Judge(Random random)
        {
            var (costs, store) = (Draw(), new RowStore());
            var rows = Enumerable.Range(0, random.Next(1, 6))
                .Select(_ => (Tenths: Draw(), HasLower: random.Next(2) == 0, HasUpper: random.Next(2) == 0)).ToList();
            rows.ForEach(row => store.Add(
                [0, 1, 2], [.. row.Tenths.Select(tenths => tenths / 10.0)],
                row.HasLower ? 7 : double.NegativeInfinity, row.HasUpper ? 9 : double.PositiveInfinity));
            List<ExactCone.Step> steps =
            [..
                from column in Enumerable.Range(0, 3)
                from sign in (int[])[1, -1]
                where random.Next(3) > 0
                select new ExactCone.Step(column, sign, sign * costs[column] / 10.0),
            ];

            var expected = directions.Any(direction => Dot(costs, direction) < 0
                && direction.Index().All(move => move.Item == 0
                    || steps.Exists(step => step.Column == move.Index && step.Direction == Math.Sign(move.Item)))
                && rows.TrueForAll(row => !(Dot(row.Tenths, direction) is var change
                    && (change < 0 ? row.HasLower : change > 0 && row.HasUpper))));
            return (expected, new ExactCone(store, steps).HasRay(TestContext.Current.CancellationToken));

            int[] Draw() => [random.Next(-2, 3), random.Next(-2, 3), random.Next(-2, 3)];
        }

        static int Dot(int[] left, int[] right) => left.Zip(right, (first, second) => first * second).Sum();
    }

    private SolveResult Solve(string lines, string solver, double? cutoff = null) => SolverCatalog.Find(solver)!.Solve(
        ModelFile.Read(SaveLines(lines, "model.lp")), new() { Cutoff = cutoff }, TestContext.Current.CancellationToken);
}
