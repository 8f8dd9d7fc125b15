using MipToolkit.Files;
using MipToolkit.Modeling.Solving;
using MipToolkit.Problems;
using MipToolkit.Problems.Checking;
using MipToolkit.Problems.Decomposing;
using MipToolkit.Problems.Planning;
using MipToolkit.Routing;

namespace MipToolkit.Cli.Printing;

/// <summary>A search's result, for people.</summary>
internal static class PlanningReport
{
    private const int MostRoutesListed = 20;

    public static void Write(Report report, PlanningResult result, Instance instance)
    {
        var (method, isOptimal) = (result.Method, result.Status == PlanStatus.Optimal);
        report.Facts(
        [
            ("Instance", $"{instance.Name} ({instance.Problem})"),
            ("Conventions", Conventions.Of(instance).ToString()),
            ("Status", Status(result)),
            .. result.Check is null ? [] : Costs(result.Check),
            ("Lower bound", Display.Number(result.Bound)),
            ("Gap", Display.Gap(result.Gap, isOptimal)),
            ("Travel gap", Display.Gap(result.TravelGap, isOptimal)),
            ("Time", Display.Seconds(result.Elapsed)),
            ("Method", Method(method)),
            ("Proof", result.Proof is { } proof ? Display.Proof(proof) : null),
            ("Subtours", method.Subtours?.ToString().ToLowerInvariant()),
        ]);
        WriteSteps(report, result.Steps);
        if (result.Plan is { } plan)
        {
            WritePlan(report, plan);
        }

        foreach (var note in result.Notes)
        {
            report.Line(note);
        }
    }

    public static void WriteSteps(IReport report, IEnumerable<DecompositionStep> steps) => report.Table(
        [
            ("Step", step => $"{step.Index + 1}) {string.Join('+', step.Item.Materials)}"),
            ("Status", step => step.Item.Status.ToString().ToLowerInvariant().Replace("infeasible", "dead end")),
            ("Cost so far", step => Display.Number(step.Item.Cost)),
            ("Gap of the step", step => Display.Gap(step.Item.Gap, step.Item.Status == PlanStatus.Optimal)),
            ("Time", step => Display.Seconds(step.Item.Elapsed)),
        ],
        steps.Index().ToList());

    public static string Method(PlanningMethod method) =>
        method.Formulation + (method.Solver is null ? "" : $", {method.Solver} {method.SolverVersion}");

    public static string Status(PlanningResult result) =>
        result.Status.ToString().ToLowerInvariant() + Reason(result.StoppedBy);

    public static IEnumerable<(string Label, string? Value)> Costs(CheckResult check) =>
    [
        ("Distance", Display.Number(check.Distance)),
        ("Cost", Display.Number(check.Objective)),
        .. check.Costs.Select(part => ($"- {part.Key}", Display.Number(part.Value))),
    ];

    private static void WritePlan(Report report, Plan plan)
    {
        var driving = plan.Routes.Select(route => new OpenDepot(route.Depot));
        report.Table(
            [("Depot", depot => depot.Site), ("Size", depot => depot.Size), ("Vehicle", depot => depot.Vehicle)],
            plan.Depots.UnionBy(driving, depot => depot.Site).ToArray());
        if (plan.Routes.Count > MostRoutesListed)
        {
            report.Line($"The plan has {plan.Routes.Count} routes. --output FILE and --json list them.");
            return;
        }

        report.Table(
            [
                ("Day", route => route.Day.ToString()),
                ("Depot", route => route.Depot),
                ("Material", route => route.Material),
                ("Vehicle", route => route.Vehicle),
                ("Stops", route => string.Join(" > ", route.Stops)),
            ],
            plan.Routes.OrderBy(route => route.Day.Number).ToArray());
        foreach (var (kind, days) in new[] { ("Glass swaps", plan.GlassSwaps), ("Paper trips", plan.PaperTrips) })
        {
            if (days.Count > 0)
            {
                report.Line($"{kind} on day{(days.Count == 1 ? "" : "s")} {string.Join(", ", days)}.");
            }
        }
    }

    public static string Reason(SolveLimit? limit) => limit switch
    {
        SolveLimit.Time => ", stopped by the time limit",
        SolveLimit.Gap => ", stopped at the requested gap",
        SolveLimit.Interrupt => ", interrupted",
        SolveLimit.Memory => ", stopped for lack of memory",
        _ => "",
    };
}
