using Microsoft.Extensions.Logging.Abstractions;
using MipToolkit.Modeling;
using MipToolkit.Modeling.Solving;
using MipToolkit.Routing;

namespace MipToolkit.Tests.Solvers;

/// <summary>What the shared search makes of a back end that errs.</summary>
public sealed class VerificationTests
{
    [Theory]
    [InlineData(0, 0, "the row need")]
    [InlineData(1, 0.5, "the integrality of y")]
    [InlineData(2, 0, "the bounds of x")]
    [InlineData(1, 1, "a lazy row of either")]
    public void AWrongSolutionIsRefusedByName(double x, double y, string fault)
    {
        var error = Assert.Throws<SolverException>(() => Solve(_ => new(MipOutcome.Finished, [x, y], 0)));

        Assert.Contains(fault, error.Message);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ABoundAboveAVerifiedSolutionIsRefused(bool hasOwnChecker)
    {
        var runs = 0;
        MipAnswer Answer(MipRequest _) => new(MipOutcome.Finished, ++runs == 1 ? [1, 0] : null, 2e6);

        var error = Assert.Throws<SolverException>(() => Solve(Answer, new() { HasOwnChecker = hasOwnChecker }));

        Assert.Contains("bound excludes", error.Message);
    }

    [Fact]
    public void ASolutionThatOnlyToleranceAdmitsRefutesNoBound()
    {
        var model = new Model("overtime");
        var hurries = model.AddBinary("hurries");
        model.AddConstraint("day", 1000.0003 * hurries <= 1000);
        model.Minimize(20 - 10 * hurries);
        var solver = new ScriptedSolver(request =>
            request.IsCareful ? new(MipOutcome.Finished, [0], 20) : new(MipOutcome.Finished, [1], 9));
        List<double?> reported = [];
        var options = new SolveOptions { HasOwnChecker = true, Progress = step => reported.Add(step.Objective) };

        var result = solver.Solve(model, options, TestContext.Current.CancellationToken);

        Assert.Equal((SolveStatus.Optimal, 20), (result.Status, result.Objective));
        Assert.Contains(10, reported);
    }

    [Fact]
    public void AProofThatRoundingSpoilsIsNotOptimal()
    {
        var result = Solve(_ => new(MipOutcome.Finished, [1 - 5e-7, 0], 1e6 - 0.5), new() { HasOwnChecker = true });

        Assert.Equal((SolveStatus.Feasible, 1e6, 1e6 - 0.5), (result.Status, result.Objective, result.Bound));
    }

    [Fact]
    public void ACarefulSecondRunCanMendTheAnswer()
    {
        var result = Solve(request =>
            new(MipOutcome.Finished, [request.IsCareful ? 1 : 0, 0], request.IsCareful ? 1e6 : 0));

        Assert.Equal((SolveStatus.Optimal, 1e6), (result.Status, result.Objective));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AFreshStartDoesNotHideThePlanThatRefutesABound(bool isFoundWhenCareful)
    {
        var (cheap, model) = (new Plan([]), new Model("choice"));
        model.Minimize(20 - 10 * model.AddBinary("cheap"));
        var ledger = new Ledger(plan => (ReferenceEquals(plan, cheap) ? 10 : 20, null));
        ledger.Offer(new([]));
        var runs = 0;
        var solver = new ScriptedSolver(request =>
        {
            if (++runs == 1 && isFoundWhenCareful)
            {
                return new(MipOutcome.Finished, Bound: 15);
            }

            request.State.RaiseBound(20);
            return new(MipOutcome.Finished, runs > 2 ? null : [1]);
        });
        var context = new SolveContext(ledger, NullLogger.Instance, TestContext.Current.CancellationToken)
        {
            OptionalSolver = solver,
        };

        var error = Assert.Throws<SolverException>(() => context.SolveExactModel(new OnePlan(model, cheap)));

        Assert.Contains("a checked plan costs 10", error.Message);
    }

    private static SolveResult Solve(Func<MipRequest, MipAnswer> answer, SolveOptions? options = null)
    {
        var model = new Model("choice");
        var (x, y) = (model.AddBinary("x"), model.AddBinary("y"));
        model.AddConstraint("need", x + y >= 1);
        model.AddLazyConstraints("either", _ => [x + y <= 1]);
        model.Minimize(1e6 * x + 3e6 * y);
        return new ScriptedSolver(answer).Solve(model, options, TestContext.Current.CancellationToken);
    }

    private sealed record OnePlan(Model Model, Plan Plan) : IPlanModel
    {
        public Plan ReadPlan(Point solution) => Plan;
    }
}
