using MipToolkit.Cli.Printing;
using MipToolkit.Files;
using MipToolkit.Files.Reports;
using MipToolkit.Files.Reports.Plans;
using MipToolkit.Problems;
using MipToolkit.Problems.Planning;

namespace MipToolkit.Cli.Pages;

/// <summary>A search's result as a page, and the parts of it that other pages share.</summary>
internal static class PlanningPage
{
    public static ReportPage Of(Instance instance, PlanningResult result, History history)
    {
        var (tone, headline, meaning) = Judge(result.Status, result.Bound is not null);
        var isOptimal = result.Status == PlanStatus.Optimal;
        return new ReportPage(instance.Name, "Collection plan")
            .Verdict(
                tone,
                headline + PlanningReport.Reason(result.StoppedBy),
                [meaning, .. result.Notes],
                ("Cost", Figures.Exact(result.Objective)),
                ("Lower bound", Figures.Exact(result.Bound)),
                ("Gap", Display.Gap(result.Gap, isOptimal)),
                ("Travel gap", isOptimal || result.TravelGap == result.Gap ? null : Display.Gap(result.TravelGap, isOptimal)),
                ("Distance", Figures.Short(result.Check?.Distance)),
                ("Routes", Figures.Exact(result.Plan?.Routes.Count)))
            .Plan(new(instance, result.Plan, result.Check))
            .Run(instance, result, history);
    }

    public static (Tone Tone, string Headline, string Meaning) Judge(PlanStatus status, bool hasBound) => status switch
    {
        PlanStatus.Optimal => (Tone.Good, "Proved optimal", "The plan keeps every rule, and no plan costs less."),
        PlanStatus.Feasible => (Tone.Neutral, "A feasible plan", hasBound
            ? "The plan keeps every rule. A cheaper one may exist, but none below the lower bound."
            : "The plan keeps every rule. There is no bound to tell how far from optimal it is."),
        PlanStatus.Infeasible => (Tone.Bad, "Proved infeasible", "No plan can keep all the rules."),
        _ => (Tone.Open, "No plan found", "There is neither a plan nor a proof that none exists."),
    };

    /// <summary>Adds how the search went, if there was one, and how the instance was read.</summary>
    public static ReportPage Run(this ReportPage page, Instance instance, PlanningResult? result, History history) => page
        .Section("Progress", result is null ? Html.Empty : history.Conclude(result))
        .Section(
            "About",
            Blocks.Facts(
                ("Problem", instance.Problem),
                ("Sites", Figures.Exact(instance.Roads.Sites.Count)),
                ("Conventions", Conventions.Of(instance).ToString()),
                ("Method", result is null ? null : PlanningReport.Method(result.Method)),
                ("Seed", Display.Number(result?.Method.Seed)),
                ("Time", result is null ? null : Display.Seconds(result.Elapsed))),
            HtmlReport.Of(report => PlanningReport.WriteSteps(report, result?.Steps ?? [])));
}
