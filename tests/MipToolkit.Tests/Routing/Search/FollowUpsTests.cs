using MipToolkit.Problems;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;
using MipToolkit.Routing.Search;
using MipToolkit.Tests.Problems.Planning;
using MipToolkit.Tests.Problems.Planted;

namespace MipToolkit.Tests.Routing.Search;

public sealed class FollowUpsTests
{
    private readonly PeriodicInstance _instance = (PeriodicInstance)PlantedCase.Draw("selective", 0).Instance;
    private readonly FollowUps _followUps = new();

    [Fact]
    public void ASearchRunsTheLatestThreeAndCountsTheirIterations()
    {
        var finished = new List<int>();
        foreach (var number in Enumerable.Range(1, 5))
        {
            _followUps.Add(NewRun(new(TimeSpan.MaxValue)), own =>
            {
                own.Tick();
                finished.Add(number);
            });
        }

        var main = NewRun(new(TimeSpan.MaxValue) { FollowUps = _followUps });
        Enumerable.Range(0, 10).ToList().ForEach(_ => main.Tick());

        Assert.Equal([3, 4, 5], finished);
        Assert.Equal(10 + 3, main.Iterations);
    }

    [Fact]
    public void APartLeavesItsPlanToBeFollowedUpOnce()
    {
        var method = ExactMethod.InOneStep("suggesting", own => own.SearchFrom!([]));
        var context = NewContext() with { SearchFrom = _ => 0, FollowUps = _followUps };
        using var parts = new SeparateParts([(_instance, method)], context, _ => { });
        parts.Step();

        Assert.InRange(_followUps.RunNext().Iterations, _instance.Workload.Demands.Count, long.MaxValue);
        Assert.Equal(0, _followUps.RunNext().Iterations);
        Assert.Empty(_instance.Check(Plan.OpeningDepotsOf(parts.Routes!)).Violations);
    }

    private SolveContext NewContext() => new(_instance.NewLedger(), Patient.Options.Logger, TestContext.Current.CancellationToken);

    private SearchRun NewRun(SearchBudget budget) =>
        new(new(_instance.BuildSearchRules(), TestContext.Current.CancellationToken), NewContext(), budget);
}
