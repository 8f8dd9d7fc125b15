using System.Text.RegularExpressions;
using MipToolkit.Problems.Cubes.Simulating;

namespace MipToolkit.Cli.Printing;

/// <summary>The measures of a simulation, for people. The first scenario is the main one.</summary>
internal static partial class SimulationReport
{
    private static readonly Measure[] Measures = Enum.GetValues<Measure>();

    public static void Write(IReport report, SimulationResult result, Foresight? foresight, TimeSpan elapsed)
    {
        var main = result.Scenarios[0];
        report.Facts(
        [
            ("Replications", main.Replications.Count + PlanningReport.Reason(result.StoppedBy)),
            ("Time", Display.Seconds(elapsed)),
        ]);
        if (result.Scenarios.Count > 1)
        {
            WriteExperiment(report, result.Scenarios);
        }
        else
        {
            report.Table(
                [
                    ("Measure", Name),
                    ("Mean", measure => Figure(main.Summary(measure).Mean)),
                    ("±95%", measure => Figure(main.Summary(measure).Margin)),
                    ("SD", measure => Figure(main.Summary(measure).Deviation)),
                    ("Min", measure => main.Replications.Count > 1 ? Figure(main.Summary(measure).Least) : null),
                    ("Max", measure => main.Replications.Count > 1 ? Figure(main.Summary(measure).Most) : null),
                ],
                Measures);
        }

        if (foresight is not null)
        {
            WriteForesight(report, foresight);
        }
    }

    private static void WriteExperiment(IReport report, IReadOnlyList<ScenarioResult> scenarios)
    {
        var main = scenarios[0];
        report.Table(
            [
                ("Mean of", Name),
                .. scenarios.Select(scenario =>
                    (Label(scenario), (Func<Measure, string?>)(measure => Figure(scenario.Summary(measure).Mean)))),
            ],
            Measures);
        report.Table(
            [
                ("Scenario", Label),
                ("Total cost", scenario => Figure(Total(scenario).Mean)),
                ("SD", scenario => Figure(Total(scenario).Deviation)),
                ("Min", scenario => Figure(Total(scenario).Least)),
                ("Max", scenario => Figure(Total(scenario).Most)),
                ("Above main, ±95%", scenario => Excess(scenario, 1, "")),
                ("Main saves, ±95%", scenario => Excess(scenario, 100 / Total(scenario).Mean, "%")),
            ],
            scenarios);

        string Label(ScenarioResult scenario) => Experiment.Label(scenario.Scenario, main.Scenario);

        static Estimate Total(ScenarioResult scenario) => scenario.Summary(Measure.TotalCost);

        string? Excess(ScenarioResult scenario, double factor, string unit)
        {
            var excess = scenario.Excess(main, Measure.TotalCost);
            return scenario == main || Figure(factor * excess.Mean) is not { } mean ? null
                : Figure(factor * excess.Margin) is { } margin ? $"{mean}{unit} ± {margin}{unit}"
                : mean + unit;
        }
    }

    private static void WriteForesight(IReport report, Foresight foresight)
    {
        var (check, best) = foresight;
        report.Facts(
        [
            ("Policy's plan", check.IsFeasible ? "feasible" : "breaks the rules of the deterministic problem"),
            ("Policy's cost", Display.Number(check.Objective)),
            ("Solve", best is null ? null : PlanningReport.Status(best)),
            ("Best plan", Display.Number(best?.Objective)),
            ("Bound", Display.Number(best?.Bound)),
            ("Policy's gap", Display.Gap(foresight.Gap, isOptimal: false)),
        ]);
        report.Lines([.. check.Violations.Select(found => $"{found.Rule}: {found.Message}")]);
    }

    private static string Name(Measure measure) =>
        InnerCapital().Replace(measure.ToString(), word => $" {word.Value.ToLowerInvariant()}")
        + (measure.ToString().EndsWith("Fill", StringComparison.Ordinal) ? ", %" : "");

    /// <summary>No more digits than a sample can vouch for.</summary>
    private static string? Figure(double value) => !double.IsFinite(value) ? null : Display.Number(
        Math.Round(value, Math.Abs(value) switch { >= 1000 => 0, >= 10 => 1, >= 0.1 => 2, _ => 4 }));

    [GeneratedRegex(@"\B[A-Z]")]
    private static partial Regex InnerCapital();
}
