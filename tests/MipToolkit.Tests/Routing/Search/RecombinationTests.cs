using MipToolkit.Routing;
using MipToolkit.Routing.Columns;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Search;
using MipToolkit.Solvers;
using MipToolkit.Tests.Problems.Planning;

namespace MipToolkit.Tests.Routing.Search;

public sealed class RecombinationTests
{
    private const int Steps = 15;

    // The ledger starts empty, so a trip that the archive lost or the model misread would show as a dearer plan.
    [Theory]
    [InlineData("selective")]
    [InlineData("prodhon")]
    [InlineData("multiproduct")]
    public void ThePlanIsAsGoodAsAnyThatWasNotedAndSometimesBetter(string problem)
    {
        var improved = 0;
        Workbench.ForEach(problem, bench =>
        {
            var (archive, ledger) = (new TripArchive(bench.Draft), bench.Instance.NewLedger());
            var daily = bench.Instance.BuildRoutingModel(Calendar.Daily(bench.Instance.Workload));
            var bestNoted = Wander(bench, archive);

            Recombination.Run(daily, archive.Trips, ContextOf(ledger));

            Assert.True(ledger.Cost <= bestNoted + Workbench.Tolerance, $"{ledger.Cost} is above {bestNoted}.");
            improved += double.IsFinite(bestNoted) && ledger.Cost < bestNoted - Workbench.Tolerance ? 1 : 0;
        });

        Assert.InRange(improved, 1, int.MaxValue);
    }

    private static SolveContext ContextOf(Ledger ledger) =>
        new(ledger, Patient.Options.Logger, TestContext.Current.CancellationToken) { OptionalSolver = new ScipSolver() };

    /// <returns>The least cost that the checker gives any of the plans on the way.</returns>
    private static double Wander(Workbench bench, TripArchive archive)
    {
        var (removals, best) = (new CustomerRemovals(bench.Rebuilder), double.PositiveInfinity);
        for (var step = 0; step < Steps; step++)
        {
            archive.Note();
            best = bench.Instance.Check(bench.Plan) is { Violations.Count: 0 } check ? Math.Min(best, check.Objective) : best;
            bench.Rebuilder.Reset();
            removals.WithNewSchedules();
            if (!bench.Rebuilder.Repair())
            {
                bench.Draft.Undo();
            }

            bench.Draft.Commit();
        }

        return best;
    }
}
