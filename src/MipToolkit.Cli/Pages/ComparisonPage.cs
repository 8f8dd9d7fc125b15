using MipToolkit.Cli.Printing;
using MipToolkit.Files.Reports;
using MipToolkit.Files.Reports.Plans;
using MipToolkit.Problems;
using MipToolkit.Problems.Comparing;
using MipToolkit.Problems.Planning;

namespace MipToolkit.Cli.Pages;

/// <summary>The trials of a comparison as a page, with the cheapest plan that any of them found.</summary>
internal static class ComparisonPage
{
    /// <param name="instance">The instance.</param>
    /// <param name="trials">The trials that ran.</param>
    /// <param name="histories">The progress of each, up to its end.</param>
    /// <param name="fault">The contradiction or failure, if there was one. No bound is vouched for then.</param>
    public static ReportPage Of(Instance instance, IReadOnlyList<Trial> trials, IReadOnlyList<History> histories, string? fault)
    {
        var cheapest = trials.Where(trial => trial.Plan is not null).MinBy(trial => trial.Cost);
        var bound = trials.Select(trial => trial.Bound).DefaultIfEmpty(double.NegativeInfinity).Max();
        var status = PlanStatuses.Of(cheapest?.Cost ?? double.PositiveInfinity, fault is null ? bound : double.NegativeInfinity);
        var (tone, headline, meaning) = fault is null
            ? PlanningPage.Judge(status, double.IsFinite(bound))
            : (Tone.Bad, "The comparison failed", fault);
        var proofs = trials.Where(trial => trial.Status is PlanStatus.Optimal or PlanStatus.Infeasible).ToArray();
        var fastest = fault is null ? proofs.MinBy(trial => trial.Elapsed) : null;
        var named = trials.Select(trial => trial.Contender.ToString()).Zip(histories).ToArray();
        return new ReportPage(instance.Name, "Comparison of models and solvers")
            .Verdict(
                tone,
                headline,
                [meaning],
                ("Best cost", Figures.Exact(cheapest?.Cost)),
                ("Best bound", fault is null ? Figures.Exact(bound) : null),
                ("Trials with a proof", $"{Figures.Exact(proofs.Length)} of {Figures.Exact(trials.Count)}"),
                ("Fastest proof", fastest is null ? null : $"{fastest.Contender}, {Display.Seconds(fastest.Elapsed)}"))
            .Section(
                "Trials",
                HtmlReport.Of(report => ComparisonReport.Write(report, trials)),
                Blocks.Bars("Trial", "Seconds", trials.Select(trial =>
                    ($"{trial.Contender}: {ComparisonReport.Result(trial)}", Math.Round(trial.Elapsed.TotalSeconds, 2)))))
            .Section(
                "Progress",
                History.Chart("Cost of the best plan", [.. named.Select(trial => trial.Second.Costs(trial.First))]),
                History.Chart("Lower bound", [.. named.Select(trial => trial.Second.Bounds(trial.First))]))
            .Plan(
                new(instance, cheapest?.Plan, cheapest?.Plan is { } plan ? instance.Check(plan) : null),
                cheapest is null ? null : $"The cheapest plan, from {cheapest.Contender}.")
            .Run(instance, result: null, new());
    }
}
