using MipToolkit.Cli.Printing;
using MipToolkit.Files;
using MipToolkit.Files.Reports;
using MipToolkit.Files.Reports.Plans;
using MipToolkit.Problems;
using MipToolkit.Problems.CrossChecking;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;
using Figures = MipToolkit.Files.Reports.Figures;

namespace MipToolkit.Cli.Pages;

/// <summary>A cross-check's result as a page.</summary>
internal static class VerdictPage
{
    public static ReportPage OfPlan(Instance instance, Plan plan, Verdict verdict, PlanningResult? best, History history) =>
        Begin(instance, "Check of a plan", verdict, best).Plan(new(instance, plan, verdict.Check)).Run(instance, best, history);

    public static ReportPage OfClaim(Instance instance, Verdict verdict, PlanningResult best, History history) =>
        Begin(instance, "Check of a claimed cost", verdict, best)
            .Plan(new(instance, best.Plan, best.Check), best.Plan is null ? null : "The best plan found, not the claimant's.")
            .Run(instance, best, history);

    /// <summary>Lists all files with their violations, and draws the first plan that is refuted, or else the cheapest.</summary>
    public static ReportPage OfFiles(
        Instance instance, IReadOnlyList<CheckedFile> files, IEnumerable<Plan?> plans, PlanningResult? best, History history)
    {
        var holding = files.Count(file => file.Verdict is { IsRefuted: false });
        var (drawn, plan) = files.Zip(plans)
            .Where(entry => entry.First.Verdict is not null)
            .OrderBy(entry => entry.First.Verdict!.IsRefuted ? double.NegativeInfinity : entry.First.Verdict.Check!.Objective)
            .FirstOrDefault();
        string[] which = drawn is null ? [] : [$"The costs, the map and all below it are those of {drawn.Path}."];
        var violations = files.SelectMany(file => file.Verdict?.Check?.Violations ?? [], (file, found) => (file.Path, found));
        return new ReportPage(instance.Name, "Check of plans")
            .Verdict(
                holding == files.Count ? Tone.Good : Tone.Bad,
                $"{Figures.Exact(holding)} of {Figures.Count(files.Count, "plan")} {(holding == 1 ? "holds" : "hold")}",
                [.. which, .. best?.Notes ?? []],
                ("Lower bound", Figures.Exact(best?.Bound)),
                ("Best plan known", Figures.Exact(best?.Objective)))
            .Section(
                "Plans",
                HtmlReport.Of(report => VerdictReport.WriteFiles(report, files)),
                Blocks.Table(
                    [("Plan", row => row.Path), ("Rule", row => row.found.Rule), ("Violation", row => row.found.Message)],
                    violations.ToArray()))
            .Plan(new(instance, plan, drawn?.Verdict!.Check), drawn?.Path)
            .Run(instance, best, history);
    }

    private static ReportPage Begin(Instance instance, string kind, Verdict verdict, PlanningResult? best)
    {
        var (tone, headline) = verdict.Kind switch
        {
            VerdictKind.Feasible or VerdictKind.WithinGap => (Tone.Good, "The plan holds"),
            VerdictKind.Optimal => (Tone.Good, "The plan holds, and is optimal"),
            VerdictKind.Beaten => (Tone.Neutral, "A cheaper plan exists"),
            VerdictKind.BreaksRules => (Tone.Bad, "The plan is infeasible"),
            VerdictKind.MisstatesCost => (Tone.Bad, "The plan misstates its cost"),
            VerdictKind.Impossible => (Tone.Bad, "The cost is impossible"),
            VerdictKind.Consistent => (Tone.Good, "The cost is that of the optimum"),
            _ => (Tone.Open, "Undecided"),
        };
        var isOptimal = verdict.Kind == VerdictKind.Optimal;
        return new ReportPage(instance.Name, kind).Verdict(
            tone,
            headline,
            [verdict.Summary, .. verdict.Alternatives.Select(other => other.Summary), .. best?.Notes ?? []],
            ("Violations", Figures.Exact(verdict.Check?.Violations.Count)),
            ("Cost", Figures.Exact(verdict.Check?.Objective)),
            ("Claimed cost", verdict.Claim?.ToString()),
            ("Lower bound", Figures.Exact(best?.Bound)),
            ("Gap", Display.Gap(verdict.Gap, isOptimal)),
            ("Travel gap", isOptimal || verdict.TravelGap == verdict.Gap ? null : Display.Gap(verdict.TravelGap, isOptimal)),
            ("Best plan known", Figures.Exact(best?.Objective)),
            ("Distance", Figures.Short(verdict.Check?.Distance)));
    }
}
