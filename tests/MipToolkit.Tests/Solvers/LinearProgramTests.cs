using MipToolkit.Modeling.Matrices;
using MipToolkit.Modeling.Solving;

namespace MipToolkit.Tests.Solvers;

public sealed class LinearProgramTests : Conformance
{
    private const double Infinity = double.PositiveInfinity;

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory, MemberData(nameof(Solvers))]
    public void GrowsFromNothing(string solver)
    {
        using var lp = Find(solver).CreateLinearProgram();
        AssertOptimum(lp, 0, [], []);

        lp.AddRows(Entry([], [], 0, 4));
        AssertOptimum(lp, 0, [], [0]);

        lp.AddRows(Entry([], [], 2, Infinity));
        Assert.Equal(SolveStatus.Infeasible, lp.Solve(Token));

        lp.AddColumns(Entry([], [], 1, 2), [3]);
        Assert.Equal(SolveStatus.Infeasible, lp.Solve(Token));

        lp.AddColumns(Entry([1], [1], 0, Infinity), [5]);
        AssertOptimum(lp, 13, [1, 2], [0, 5]);

        lp.DeleteRows([0, 1]);
        AssertOptimum(lp, 3, [1, 0], []);

        lp.SetCost(1, -1);
        Assert.Equal(SolveStatus.Unbounded, lp.Solve(Token));

        lp.SetColumnBounds([1], [0], [7]);
        AssertOptimum(lp, -4, [1, 7], []);
    }

    // Covering three rows of 2 by pairs at 3 each takes all three pairs, where single rows at 5 would cost 30.
    [Theory, MemberData(nameof(Solvers))]
    public void ABasisCarriesOverToAnotherProgramme(string solver)
    {
        using var first = Covering();
        using var second = Covering();
        AssertOptimum(first, 9, [1, 1, 1, 0, 0, 0], [1.5, 1.5, 1.5]);

        second.Basis = first.Basis;

        Assert.Equal([0, 0, 0, 3.5, 3.5, 3.5], first.ReducedCosts.ToArray().Select(cost => Math.Round(cost, 6)));
        Assert.Equal(9, second.Estimate(mostIterations: 1, Token), Tolerance);
        using var cold = Covering();
        Assert.InRange(cold.Estimate(mostIterations: 1, Token), 0, 8);
        AssertOptimum(cold, 9, [1, 1, 1, 0, 0, 0], [1.5, 1.5, 1.5]);

        ILinearProgram Covering()
        {
            var lp = Find(solver).CreateLinearProgram();
            Array.ForEach([0, 1, 2], _ => lp.AddRows(Entry([], [], 2, Infinity)));
            Array.ForEach([0, 1, 2], row => lp.AddColumns(Entry([row, (row + 1) % 3], [1, 1], 0, Infinity), [3]));
            Array.ForEach([0, 1, 2], row => lp.AddColumns(Entry([row], [1], 0, Infinity), [5]));
            return lp;
        }
    }

    [Theory, MemberData(nameof(Solvers))]
    public void DeletingKeepsTheOrderOfWhatRemains(string solver)
    {
        using var lp = Find(solver).CreateLinearProgram();
        for (var index = 0; index < 4; index++)
        {
            lp.AddRows(Entry([], [], index + 1, Infinity));
            lp.AddColumns(Entry([index], [1], 0, Infinity), [10 * (index + 1)]);
        }

        AssertOptimum(lp, 300, [1, 2, 3, 4], [10, 20, 30, 40]);

        lp.DeleteRows([0]);
        lp.DeleteColumns([0]);
        AssertOptimum(lp, 290, [2, 3, 4], [20, 30, 40]);

        lp.SetCost(0, 1);
        AssertOptimum(lp, 252, [2, 3, 4], [1, 30, 40]);

        lp.SetColumnBounds([2], [0], [3]);
        Assert.Equal(SolveStatus.Infeasible, lp.Solve(Token));
    }

    [Theory, MemberData(nameof(Solvers))]
    public void SolvesAgainAfterCancellation(string solver)
    {
        using var lp = Find(solver).CreateLinearProgram();
        lp.AddColumns(Entry([], [], 0, 9), [2]);
        lp.AddRows(Entry([0], [4], 2, 2));

        Assert.Equal(SolveStatus.Unknown, lp.Solve(new CancellationToken(canceled: true)));
        AssertOptimum(lp, 1, [0.5], [0.5]);
    }

    [Theory, MemberData(nameof(Solvers))]
    public void DualsCertifyEveryWarmSolveOfAChangingPartitioning(string solver)
    {
        const int Rows = 20;
        var random = new Random(1);
        using var lp = Find(solver).CreateLinearProgram();
        List<(int[] Rows, double Cost)> columns = [];
        for (var row = 0; row < Rows; row++)
        {
            lp.AddRows(Entry([], [], 1, 1));
            Add([row], 1e7);
        }

        for (var round = 0; round < 300; round++)
        {
            if (round % 3 == 2)
            {
                var dropped = random.Next(Rows, columns.Count);
                lp.DeleteColumns([dropped]);
                columns.RemoveAt(dropped);
            }

            Add([.. Enumerable.Range(0, Rows).Where(_ => random.Next(5) == 0)], random.Next(1, 10_000) / 100.0);
            Assert.Equal(SolveStatus.Optimal, lp.Solve(Token));
            var (values, duals) = (lp.Values.ToArray(), lp.Duals.ToArray());
            Assert.Equal(lp.Objective, duals.Sum(), 1e-4);
            Assert.Equal(lp.Objective, columns.Zip(values, (column, value) => column.Cost * value).Sum(), 1e-4);
            Assert.All(columns, column => Assert.True(column.Cost - column.Rows.Sum(row => duals[row]) > -1e-5));
        }

        void Add(int[] rows, double cost)
        {
            lp.AddColumns(Entry(rows, [.. rows.Select(_ => 1.0)], 0, Infinity), [cost]);
            columns.Add((rows, cost));
        }
    }

    private static RowStore Entry(int[] indices, double[] values, double lower, double upper)
    {
        var store = new RowStore();
        store.Add(indices, values, lower, upper);
        return store;
    }

    private static void AssertOptimum(ILinearProgram lp, double objective, double[] values, double[] duals)
    {
        Assert.Equal(SolveStatus.Optimal, lp.Solve(Token));
        Assert.Equal((values.Length, duals.Length), (lp.ColumnCount, lp.RowCount));
        Assert.Equal<double>(
            [objective, .. values, .. duals],
            [lp.Objective, .. lp.Values, .. lp.Duals],
            (expected, actual) => Math.Abs(expected - actual) < Tolerance);
    }
}
