using MipToolkit.Modeling;
using MipToolkit.Modeling.Solving;
using static MipToolkit.Modeling.Linear;

namespace MipToolkit.Tests.Solvers;

public sealed class SeparationTests : Conformance
{
    [Theory, MemberData(nameof(Solvers))]
    public void ToursAgreeWithBruteForce(string solver)
    {
        for (var seed = 0; seed < 12; seed++)
        {
            var tour = RoundTrips.Draw(8, seed, atFractionalPoints: seed % 2 == 0);

            var result = Solve(solver, tour.Model, new() { IsRelaxationTight = seed % 3 == 0 });

            AssertOptimal(tour.Shortest, result);
            Assert.True(tour.IsOneCycle(result.Solution!));
        }
    }

    [Theory, MemberData(nameof(Solvers))]
    public void APartialStartIsCompleted(string solver)
    {
        var tour = RoundTrips.Draw(6, seed: 2);
        var start = Enumerable.Range(0, 4).ToDictionary(city => tour.Arcs[(city, city + 1)], _ => 1.0);
        List<SolveProgress> reports = [];

        var result = Solve(solver, tour.Model, new() { Start = start, Progress = reports.Add });

        Assert.All(start.Keys, arc => Assert.Equal(1, reports[0].Solution![arc]));
        AssertOptimal(tour.Shortest, result);
    }

    [Theory, MemberData(nameof(Solvers))]
    public void AStartThatBreaksARowIsDropped(string solver)
    {
        var tour = RoundTrips.Draw(6, seed: 2);
        var subtours =
            tour.Arcs.Indices.ToDictionary(arc => tour.Arcs[arc], arc => arc.From / 2 == arc.To / 2 ? 1.0 : 0);
        var someSubtours = subtours.Where(entry => entry.Value == 1).ToDictionary();
        var noArcs = tour.Arcs.ToDictionary(arc => arc, _ => 0.0);
        var outOfBounds = tour.Arcs.ToDictionary(arc => arc, _ => -1.0);

        Assert.All(
            [subtours, someSubtours, noArcs, outOfBounds],
            start => AssertOptimal(tour.Shortest, Solve(solver, tour.Model, new() { Start = start })));
    }

    [Theory, MemberData(nameof(Solvers))]
    public void LazyRowsBindVariablesThatPresolvingWouldFix(string solver)
    {
        var model = new Model("no-listed-rows");
        var take = model.AddBinaries("take", Enumerable.Range(0, 6));
        var extra = model.AddReal("extra", upper: 10);
        model.AddLazyConstraints("hidden", _ => [take[0] + take[1] == 0, take[5] + take[4] + take[3] <= 2, extra >= 3]);
        model.Maximize(Sum(take) - extra);

        AssertOptimal(0, Solve(solver, model));
    }

    [Theory, MemberData(nameof(Solvers))]
    public void LazyRowsCanLeaveNoSolution(string solver) => Assert.All([false, true], atFractionalPoints =>
    {
        var tour = RoundTrips.Draw(4, seed: 1);
        tour.Model.AddLazyConstraints("never", _ => [Sum([]) >= 1], atFractionalPoints);

        Assert.Equal(SolveStatus.Infeasible, Solve(solver, tour.Model).Status);
    });

    [Theory, MemberData(nameof(Solvers))]
    public void ALazyRowCanCloseAnUnboundedRelaxation(string solver)
    {
        var model = new Model("ray");
        var x = model.AddInteger("x");
        model.AddLazyConstraints("cap", _ => [x <= 5000.5]);
        model.Maximize(x);

        AssertOptimal(5000, Solve(solver, model));
    }

    [Theory, MemberData(nameof(Solvers))]
    public void UnboundednessIsNotClaimedWhileLazyRowsMayRemain(string solver)
    {
        var model = new Model("ray");
        model.Maximize(model.AddInteger("x"));
        model.AddLazyConstraints("unknown", _ => []);

        Assert.Contains("finite bounds", Assert.Throws<SolverException>(() => Solve(solver, model)).Message);
    }

    [Theory, MemberData(nameof(Solvers))]
    public void ABarelyViolatedRowDoesNotLoop(string solver)
    {
        var model = new Model("hair");
        var x = model.AddBinary("x");
        model.AddLazyConstraints("hair", _ => [x <= 1 - 1e-10], atFractionalPoints: true);
        model.Maximize(x);

        AssertOptimal(1, Solve(solver, model));
    }

    [Theory, MemberData(nameof(Solvers))]
    public void LazySeparatorsSeeOnlyWholePointsWithinTheListedRows(string solver)
    {
        var tour = RoundTrips.Draw(7, seed: 5);
        List<Point> seen = [];
        tour.Model.AddLazyConstraints("watch", point =>
        {
            seen.Add(point);
            return [];
        });

        Solve(solver, tour.Model);

        Assert.NotEmpty(seen);
        Assert.All(seen, point => Assert.Equal(Enumerable.Repeat(1.0, 7), point.Values.Where(value => value != 0)));
    }

    [Theory, MemberData(nameof(Solvers))]
    public void UserCutsAreAskedForAtFractionalPoints(string solver)
    {
        var model = new Model("odd-cycle");
        var take = model.AddBinaries("take", Enumerable.Range(0, 9));
        model.AddConstraints("edge", take.Indices, corner => take[corner] + take[(corner + 1) % 9] <= 1);
        List<double> totals = [];
        model.AddUserCuts("cycle", point =>
        {
            totals.Add(point[Sum(take)]);
            return [Sum(take) <= 4];
        });
        model.Maximize(Sum(take.Indices, corner => (1 + corner / 997.0) * take[corner]));

        AssertOptimal(4 + (2 + 4 + 6 + 8) / 997.0, Solve(solver, model, new() { IsRelaxationTight = true }));
        Assert.Equal(4.5, totals[0], Tolerance);
    }

    [Theory, MemberData(nameof(Solvers))]
    public void AnExceptionInASeparatorReachesTheCaller(string solver) => Assert.All([false, true], isFractional =>
    {
        var tour = RoundTrips.Draw(6, seed: 1);
        var error = new FormatException();
        tour.Model.AddLazyConstraints("broken", _ => throw error, isFractional);

        Assert.Same(error, Assert.Throws<FormatException>(() => Solve(solver, tour.Model)));
    });
}
