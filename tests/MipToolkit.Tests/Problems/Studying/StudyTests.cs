using MipToolkit.Files;
using MipToolkit.Modeling.Solving;
using MipToolkit.Problems.Collaborative;
using MipToolkit.Problems.Collaborative.Clusters;
using MipToolkit.Problems.Planning;
using MipToolkit.Problems.Studying;
using MipToolkit.Routing;
using MipToolkit.Solvers;
using MipToolkit.Tests.Problems.Collaborative;
using MipToolkit.Tests.Problems.Oracles;
using MipToolkit.Tests.Problems.Planning;

namespace MipToolkit.Tests.Problems.Studying;

public sealed class StudyTests
{
    [Fact]
    public void ParticipationIsWhatBruteForceFindsOverAllChoicesOfParticipants()
    {
        var (priced, improved) = (0, 0);
        Assert.All(TinyProblem.Seeds, seed =>
        {
            var instance = Tiny(seed);
            var demands = instance.Workload.Demands;
            var outsiders = demands.Where(demand => instance.Depots.All(depot => depot.Site != demand.Site)).ToArray();
            var free = Every.Subset(outsiders).Min(alone =>
                Optimum(Only(instance, demands.Except(alone)))
                + alone.Sum(own => Optimum(Only(instance, [own]).But(depots: [new(own.Site)]))));
            var forced = new CollaborativeBruteForce(instance)
                .Solve((depot, pickups) => demands.All(own => own.Site != depot) || pickups.Any(pickup => pickup.Load > 0)).Cost;

            var rows = Solved(instance, Question.Participation).Tables[0].Rows;

            var hasEmptyVisits = demands.SelectMany(Pickup.Options).SelectMany(visits => visits).Any(visit => visit.Load == 0);
            AssertOptimum(free, rows[0].Case, mustBeProved: !hasEmptyVisits);
            AssertOptimum(forced, rows[^1].Case);
            priced += double.IsFinite(forced) && forced > Optimum(instance) + 1e-3 ? 1 : 0;
            improved += free < Optimum(instance) - 1e-3 ? 1 : 0;
        });
        Assert.True(priced >= 3 && improved >= 3, $"The rules matter in only {priced} and {improved} instances.");
    }

    [Fact]
    public void RestrictionsAndRelaxationsHaveTheDifferenceThatBruteForceFinds() => Assert.All([0, 3, 5, 9, 14], seed =>
    {
        var study = Solved(Tiny(seed), Question.Options, Question.Depots);

        var given = Optimum(Tiny(seed));
        Assert.All(study.Tables.SelectMany(table => table.Rows.Skip(1)), row =>
        {
            if (new CollaborativeBruteForce((CollaborativeInstance)row.Case.Instance) is { Effort: <= 10_000 } oracle)
            {
                var optimum = oracle.Solve().Cost;
                AssertOptimum(optimum, row.Case);
                Assert.Equal(double.IsFinite(optimum - given), row.Difference is { IsExact: true });
                Assert.Equal(row.Difference is null ? 0 : optimum - given, row.Difference?.Low ?? 0, 1e-3);
            }
        });
    });

    [Theory]
    [InlineData("Proximity", "b d c e")]
    [InlineData("Volume", "d e c b")]
    [InlineData("Furthest", "e d c b")]
    public void SitesJoinInTheirOrder(string order, string expected)
    {
        // After b the centre is at 1, where d is closer than c, though c is closer to a.
        (string Id, double X, double Amount)[] street = [("a", 0, 1), ("b", 2, 1), ("c", -3, 2), ("d", 4, 9), ("e", 10, 9)];
        var once = new ScheduleSet("once", [new([1])]);
        Demand[] demands = [.. street.Select(at => new Demand(new(at.Id) { Planar = (at.X, 0) }, at.Amount, once))];
        var workload = new Workload(1, new(demands.Select(demand => demand.Site), new(Metric.Euclidean)), demands);
        var instance = new CollaborativeInstance("street", workload, [new(demands[0].Site)], [new("any")], [new("any")]);

        var joining = Growth.Order(instance, Growth.Core(instance, []), Enum.Parse<GrowthOrder>(order), seed: 0);

        Assert.Equal(expected, string.Join(' ', joining));
    }

    [Fact]
    public void ADifferenceBetweenUnprovedRowsIsARange()
    {
        var (row, reference) = (new Interval(90, 120), new Interval(80, 100));

        Assert.Equal(new Interval(-10, 40), row - reference);
        Assert.Equal(new Interval(-0.1, 0.5), row.RelativeTo(reference));
        Assert.Equal(new Interval(0.25, 0.6), new Interval(-30, -20).RelativeTo(new(-50, -40)));
        Assert.Null(row.RelativeTo(new(-1, 1)));
    }

    [Fact]
    public void APlanWithoutABoundProvesOnlyOneEnd()
    {
        var (instance, best) = TinyProblem.All["collaborative"].Case(1);
        var (proved, open) = (Solved((CollaborativeInstance)instance, Question.Savings).Given, new StudyCase(instance));
        open.Offer(best.Plan);

        var difference = new StudyRow("", open) { Reference = proved }.Difference!.Value;

        Assert.Equal((PlanStatus.Feasible, double.NegativeInfinity), (open.Status, difference.Low));
        Assert.Equal(0, difference.High, 1e-3);
    }

    [Fact]
    public void APlanWithNobodyAloneServesWhereEveryoneMustTakePart()
    {
        var ring = (CollaborativeInstance)InstanceFile.Read(Folders.InRepository("instances/collaborative-one-way.json"));
        var compulsory = Participation.Compulsory(ring);

        compulsory.Borrow(Solved(ring, Question.Savings).Given);

        Assert.Equal(35, compulsory.Objective);
    }

    [Fact]
    public void AnInterruptKeepsTheRowsSoFar()
    {
        var study = new Study(Tiny(1), new([Question.Sweep]));
        using var interrupt = new CancellationTokenSource();

        new StudyRun(study, new ScipSolver(), Patient.Options, interrupt.Cancel).Execute(interrupt.Token);

        AssertOptimum(Optimum(Tiny(1)), study.Given);
        Assert.All(study.Cases.Skip(1), rest => Assert.Equal((null, SolveLimit.Interrupt), (rest.Bound, rest.StoppedBy)));
    }

    private static CollaborativeInstance Tiny(int seed) =>
        (CollaborativeInstance)TinyProblem.All["collaborative"].Case(seed).Instance;

    private static double Optimum(CollaborativeInstance instance) => new CollaborativeBruteForce(instance).Solve().Cost;

    private static CollaborativeInstance Only(CollaborativeInstance instance, IEnumerable<Demand> demands) =>
        instance.But(new(instance.Workload.Days.Count, instance.Workload.Network, demands));

    private static Study Solved(CollaborativeInstance instance, params Question[] questions)
    {
        var study = new Study(instance, new(questions));

        // Where clusters do not apply, listing all routes is fastest on instances so small.
        var formulation = study.Cases.All(one => ClusterSearch.CanSolve((CollaborativeInstance)one.Instance))
            ? Formulation.Auto
            : Formulation.Routes;
        var options = Patient.Options with { Threads = 2, Formulation = formulation, Heuristic = null };
        new StudyRun(study, new ScipSolver(), options).Execute(CancellationToken.None);
        return study;
    }

    private static void AssertOptimum(double expected, StudyCase solved, bool mustBeProved = true)
    {
        Assert.Null(solved.Failure);
        Assert.True(solved.IsSettled || !mustBeProved, $"{solved.Objective} over {solved.Bound} is not proved: {solved.Note}");
        if (solved.IsSettled)
        {
            Assert.Equal(expected, solved.Objective ?? double.PositiveInfinity, 2e-3);
        }
        else
        {
            Assert.False(expected < solved.Bound - 1e-3 || expected > solved.Objective + 1e-3);
        }
    }
}
