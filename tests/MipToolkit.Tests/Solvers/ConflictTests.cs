using MipToolkit.Modeling;
using MipToolkit.Modeling.Solving;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Tests.Solvers;

public sealed class ConflictTests : Conformance
{
    private static readonly int[] Bits = [0, 1, 2, 3, 4];

    [Theory, MemberData(nameof(Solvers))]
    public void ConflictsAreInfeasibleAndMinimalByBruteForce(string solver)
    {
        var found = 0;
        for (var seed = 0; seed < 20; seed++)
        {
            var random = new Random(seed);
            var rows = Enumerable.Range(0, 9).ToDictionary(
                number => $"{number}",
                _ => (Weights: Array.ConvertAll(Bits, _ => random.Next(-3, 4)), Most: random.Next(-1, 4)));
            var model = new Model("random");
            var x = model.AddBinaries("x", Bits);
            model.AddConstraints("row", rows.Keys, i => Sum(Bits, j => rows[i].Weights[j] * x[j]) <= rows[i].Most);

            var conflict = ConflictOf(solver, model);

            Assert.Equal(IsFeasible(rows.Keys), conflict is null);
            if (conflict is not null)
            {
                string[] named = [.. conflict.Rows.Select(row => row.Name[4..^1])];
                Assert.True(conflict.IsMinimal && !IsFeasible(named));
                Assert.All(named, row => Assert.True(IsFeasible(named.Except([row]))));
                found++;
            }

            bool IsFeasible(IEnumerable<string> chosen) => Enumerable.Range(0, 1 << Bits.Length).Any(point =>
                chosen.All(i => Bits.Sum(j => rows[i].Weights[j] * ((point >> j) & 1)) <= rows[i].Most));
        }

        Assert.InRange(found, 5, 19);
    }

    [Theory, MemberData(nameof(Solvers))]
    public void AConflictMayRestOnIntegralityAndOnLazyRows(string solver)
    {
        var model = new Model("odd");
        var (x, y) = (model.AddInteger("x", upper: 9), model.AddInteger("y", upper: 9));
        model.AddConstraint("harmless", x + y <= 15);
        model.AddConstraint("odd", x + y == 5);
        model.AddLazyConstraints("equal", _ => [x == y]);

        Assert.Equal(["odd: x + y = 5", "equal: x - y = 0"], $"{ConflictOf(solver, model)}".Split(Environment.NewLine));
    }

    [Theory, MemberData(nameof(Solvers))]
    public void AnUndecidedModelIsNotCalledFeasible(string solver)
    {
        var model = new Model("late");
        model.AddConstraint("half", 2 * model.AddInteger("x", upper: 5) == 1);

        Assert.Throws<OperationCanceledException>(() => Find(solver).FindConflict(model, null, new(canceled: true)));
    }

    private static Conflict? ConflictOf(string solver, Model model) =>
        Find(solver).FindConflict(model, cancellationToken: TestContext.Current.CancellationToken);
}
