using MipToolkit.Modeling.Solving;
using MipToolkit.Problems;
using MipToolkit.Problems.Planning;
using MipToolkit.Problems.Selective;
using MipToolkit.Routing;
using MipToolkit.Solvers;

namespace MipToolkit.Tests.Problems.Planning;

public sealed class PlannerTests
{
    private static readonly Material Paper = new("paper");

    public static TheoryData<Formulation> Formulations => [.. Enum.GetValues<Formulation>()];

    [Theory]
    [MemberData(nameof(Formulations))]
    public void ALoadWithinTheToleranceKeepsTheCheapDepot(Formulation formulation)
    {
        var result = Solve(
            Line([0.3333335, 0.3333335, 0.3333335], depotCapacity: 1), new() { Formulation = formulation });

        Assert.Equal(PlanStatus.Optimal, result.Status);
        Assert.Equal(500_006, result.Objective!.Value, 1e-6);
    }

    [Fact]
    public void ManyDemandsWithoutLoadAreOneTour()
    {
        var result = Solve(Line(new double[26], depotCapacity: 1), new());

        Assert.Equal((PlanStatus.Optimal, 500_052), (result.Status, result.Objective));
    }

    [Theory]
    [InlineData(2, PlanStatus.Optimal)]
    [InlineData(0.5, PlanStatus.Infeasible)]
    public void AResultOnHighsAloneSaysThatItIsUnconfirmed(double vehicleCapacity, PlanStatus status)
    {
        var (instance, options) = (Line([1, 1], 2, vehicleCapacity), Patient.Options with { Heuristic = null });

        var result = Planner.Solve(instance, new HighsSolver(), options, TestContext.Current.CancellationToken);

        Assert.Equal(status, result.Status);
        Assert.Contains("unconfirmed", result.Notes[^1], StringComparison.Ordinal);
        Assert.DoesNotContain(Solve(instance, options).Notes, note => note.Contains("unconfirmed"));
    }

    [Fact]
    public void ACancelledRunStillDeliversItsStart()
    {
        var start = new Plan(
            [new(new(1), "0", ["2"]) { Material = "paper" }, new(new(1), "0", ["1"]) { Material = "paper" }]);

        var result = Planner.Solve(Line([1, 1], 2), new ScipSolver(), new() { Start = start }, new(canceled: true));

        Assert.Equal(
            (PlanStatus.Feasible, SolveLimit.Interrupt, 500_006),
            (result.Status, result.StoppedBy, result.Objective));
    }

    [Fact]
    public void AnInfeasibleStartIsRefused() =>
        Assert.Throws<ArgumentException>(() => Solve(Line([1], 2), new() { Start = new([]) }));

    [Theory]
    [InlineData(Formulation.Edges)]
    [InlineData(Formulation.Routes)]
    public void AModelThatIsTooLargeIsRefusedWithItsSize(Formulation formulation)
    {
        var refusal = Assert.Throws<ModelTooLargeException>(
            () => Solve(Line(new double[1000], 1), new() { Formulation = formulation }));

        Assert.Matches(@"needs about [\d,.E+]+ variables.*Try the auto formulation", refusal.Message);
    }

    private static PlanningResult Solve(Instance instance, PlanningOptions options) =>
        Planner.Solve(instance, new ScipSolver(), options, TestContext.Current.CancellationToken);

    /// <summary>
    /// Customers at 1, 2, 3 and so on. The depot at 0 is limited; the one at -1 is not, but costs 100 more.
    /// </summary>
    private static SelectiveInstance Line(double[] amounts, double depotCapacity, double? vehicleCapacity = null)
    {
        var sites = Enumerable.Range(-1, amounts.Length + 2).Select(x => new Site($"{x}") { Planar = (x, 0) }).ToList();
        var daily = new ScheduleSet("daily", [new([1])]);
        return new(
            "line",
            new(
                1,
                new(sites, new(Metric.Euclidean)),
                sites.Skip(2).Zip(amounts, (site, amount) => new Demand(site, amount, daily) { Material = Paper })),
            [new(Paper)],
            [new(sites[1]) { Cost = 500_000, Capacity = depotCapacity }, new(sites[0]) { Cost = 500_100 }],
            new() { CostPerDistance = 1, Capacity = vehicleCapacity });
    }
}
