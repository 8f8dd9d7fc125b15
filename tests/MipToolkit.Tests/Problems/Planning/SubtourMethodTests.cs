using MipToolkit.Files;
using MipToolkit.Problems;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;
using MipToolkit.Solvers;
using MipToolkit.Tests.Problems.Oracles;

namespace MipToolkit.Tests.Problems.Planning;

public sealed class SubtourMethodTests
{
    public static MatrixTheoryData<string, SubtourMethod> Methods =>
        new(TinyProblem.All.Keys, Enum.GetValues<SubtourMethod>());

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory, MemberData(nameof(Methods))]
    public void EachMethodProvesWhatBruteForceFinds(string problem, SubtourMethod subtours) =>
        Assert.All(TinyProblem.Seeds.Where(seed => seed % 5 < 2), seed =>
        {
            var (instance, best) = TinyProblem.All[problem].Case(seed);
            var options = Patient.Options with { Subtours = subtours, Heuristic = null };

            var result = Planner.Solve(instance, new ScipSolver(), options, Cancellation);

            Assert.Equal(best.IsPossible ? PlanStatus.Optimal : PlanStatus.Infeasible, result.Status);
            Assert.Equal(best.Cost, result.Objective ?? double.PositiveInfinity, 2e-4);
            Assert.Equal(("paper", subtours), (result.Method.Formulation, result.Method.Subtours));
        });

    [Theory, MemberData(nameof(Methods))]
    public void OnlyTheLazyMethodsLeaveRowsOut(string problem, SubtourMethod subtours) => Assert.Equal(
        subtours is SubtourMethod.Lazy or SubtourMethod.Resolve,
        new PaperModel(TinyProblem.All[problem].Case(1).Instance, subtours).Model.SeparatedFamilies.Count > 0);

    [Fact]
    public void OtherFormulationsHaveNoChoice() => Assert.Throws<ArgumentException>(() => Planner.Solve(
        TinyProblem.All["prodhon"].Case(1).Instance,
        new ScipSolver(),
        new() { Formulation = Formulation.Edges, Subtours = SubtourMethod.Mtz },
        Cancellation));

    [Theory, InlineData("selective"), InlineData("collaborative-one-way"), InlineData("multiproduct")]
    public void ThePublicExpressionsCountWhatThePlanDoes(string example)
    {
        var instance = (PeriodicInstance)InstanceFile.Read(Folders.InRepository($"instances/{example}.json"));
        var paper = new PaperModel(instance, SubtourMethod.Flow);
        paper.Model.Minimize(0);
        var solution = new ScipSolver().Solve(paper.Model, cancellationToken: Cancellation).Solution!;
        var (plan, sites) = (paper.ReadPlan(solution), instance.Workload.Network.Sites);

        Assert.NotEmpty(plan.Routes);
        Assert.All(from day in instance.Workload.Days from site in sites select (day, site), index =>
        {
            var (day, site) = index;
            var routes = plan.Routes.Where(route => route.Day == day).ToList();
            Assert.Equal(routes.Count(route => route.Stops.Contains(site.Id)), solution[paper.Visits(site, day)]);
            Assert.Equal(routes.Count(route => route.Depot == site.Id), solution[paper.RoutesFrom(site, day)]);
            Assert.Equal(
                routes.Sum(route => route.Stops.Append(route.Depot).Count(stop => stop == site.Id)),
                sites.Sum(next => solution[paper.Drives(site, next, day)]));
        });
    }
}
