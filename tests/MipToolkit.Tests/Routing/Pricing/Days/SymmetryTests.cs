using MipToolkit.Modeling.Solving;
using MipToolkit.Problems;
using MipToolkit.Problems.Decomposing;
using MipToolkit.Problems.MultiProduct;
using MipToolkit.Routing;
using MipToolkit.Routing.Columns;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing;
using MipToolkit.Routing.Pricing.Branching;
using MipToolkit.Routing.Pricing.Days;
using MipToolkit.Routing.Pricing.MasterProblem;
using MipToolkit.Solvers;
using MipToolkit.Tests.Problems.Oracles;
using MipToolkit.Tests.Problems.Planning;

namespace MipToolkit.Tests.Routing.Pricing.Days;

/// <summary>A symmetry that is not quite there must rule nothing out.</summary>
public sealed class SymmetryTests
{
    public static MatrixTheoryData<string, string> Cases => new(AlmostSymmetric.Problems, AlmostSymmetric.Flaws);

    private static IEnumerable<int> Seeds => TinyProblem.Seeds.Take(TinyProblem.Seeds.Count() / 6);

    [Theory]
    [MemberData(nameof(Cases))]
    public void TheSchedulesThatAreKeptIncludeAnOptimum(string problem, string flaw) => Assert.All(Seeds, seed =>
    {
        var (instance, best) = AlmostSymmetric.Case(problem, flaw, seed);
        var (routing, context) = (instance.BuildRoutingModel(Calendar.Daily(instance.Workload)), ContextOf(instance));
        RuledOut(instance).ForEach(decision => routing.Model.Columns.Upper[decision.Variable] = decision.Upper);

        context.SolveExactModel(ColumnModel.WithAllTours(routing, context.Cancellation));

        Assert.Equal(best.Cost, context.Ledger.Cost, Proofs.Tolerance(best.Cost));
    });

    [Theory]
    [MemberData(nameof(Cases))]
    public void TheTreeProvesTheOptimum(string problem, string flaw) => Assert.All(Seeds, seed =>
    {
        var (instance, best) = AlmostSymmetric.Case(problem, flaw, seed);

        // With no dives, and days at the first chance, the daily nodes have to find the plan.
        var parameters = new EngineParameters { ShareOfWorkForDives = 0, ShareOfWorkForPlans = 0, LeastGapClosedByDays = -1 };
        var context = ContextOf(instance) with { EngineParameters = parameters };
        using var tree = new BranchAndPrice(instance.BuildRoutingModel, Calendar.AsOnePeriod(instance.Workload), context);
        while (tree.Step())
        {
            context.Cancellation.ThrowIfCancellationRequested();
        }

        Assert.True(context.Ledger.IsSettled);
        Assert.Equal(best.Cost, context.Ledger.Cost, Proofs.Tolerance(best.Cost));
    });

    [Fact]
    public void TrueSymmetriesRuleSchedulesOut() => Assert.All(Seeds, seed =>
        Assert.NotEmpty(RuledOut(AlmostSymmetric.Case("prodhon", "none", seed).Instance)));

    [Fact]
    public void ARouteOfAnEarlierStepTellsItsDayApart()
    {
        var (paper, glass) = (new Material("paper"), new Material("glass"));
        Site[] sites = [new("depot") { Planar = (0, 0) }, new("site") { Planar = (3, 4) }];
        var anyDay = new ScheduleSet("any day", [new([1]), new([2]), new([3])]);
        Demand[] demands = [new(sites[1], 1, anyDay) { Material = paper }, new(sites[1], 1, anyDay) { Material = glass }];
        IDecomposable whole = new MultiProductInstance(
            "street",
            new(3, new(sites, new(Metric.Euclidean)), demands),
            [paper, glass],
            [sites[0]],
            [new("van", sites[0]) { MaxTrips = 1 }],
            new());
        Route earlier = new(new(1), "depot", ["site"]) { Material = "paper", Vehicle = "van" };

        using var ladder = LadderOf(whole.Part([glass], [earlier]));

        Assert.Equal("2>3 3>2", Assert.Single(ladder.Symmetries).ToString());
    }

    private static List<Decision> RuledOut(PeriodicInstance instance)
    {
        using var ladder = LadderOf(instance);
        var daily = new MasterLayout(instance.BuildRoutingModel(Calendar.Daily(instance.Workload)));
        return [.. new SymmetryBreaking(daily, ladder.Symmetries).Extend([], new HashSet<ArcRow>())];
    }

    private static CalendarLadder LadderOf(PeriodicInstance instance) =>
        new(instance.BuildRoutingModel, Calendar.AsOnePeriod(instance.Workload), ContextOf(instance));

    private static SolveContext ContextOf(Instance instance) =>
        new(instance.NewLedger(), Patient.Options.Logger, TestContext.Current.CancellationToken)
        {
            OptionalSolver = new ScipSolver(),
        };
}
