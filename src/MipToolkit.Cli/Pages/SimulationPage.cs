using MipToolkit.Cli.Printing;
using MipToolkit.Files.Reports;
using MipToolkit.Files.Reports.Plans;
using MipToolkit.Problems.Cubes;
using MipToolkit.Problems.Cubes.Simulating;

namespace MipToolkit.Cli.Pages;

/// <summary>A simulation as a page, with the routes of the main scenario's first replication.</summary>
internal static class SimulationPage
{
    public static ReportPage Of(
        CubesInstance instance, SimulationResult result, Foresight? foresight, History history, TimeSpan elapsed)
    {
        var main = result.Scenarios[0];
        var (total, first) = (main.Summary(Measure.TotalCost), main.Replications[0]);
        var isBroken = foresight is { Check.IsFeasible: false };
        var page = new ReportPage(instance.Name, "Simulation").Verdict(
            isBroken ? Tone.Bad : Tone.Neutral,
            isBroken ? "The policy's plan breaks the rules" : $"The policy costs {Figures.Short(total.Mean)}",
            [$"Averaged over {Figures.Count(main.Replications.Count, "replication")}{PlanningReport.Reason(result.StoppedBy)}."],
            ("Mean cost", Figures.Short(total.Mean)),
            ("95% margin", Figures.Short(total.Margin) is { } margin ? $"± {margin}" : null),
            ("Overfilled cubes", Figures.Short(main.Summary(Measure.OverfilledCubes).Mean)),
            ("Overfilled containers", Figures.Short(main.Summary(Measure.OverfilledContainers).Mean)),
            ("Lower bound", Figures.Exact(foresight?.Best?.Bound)),
            ("Gap", Display.Gap(foresight?.Gap, isOptimal: false)));
        (string Name, Measure Measure)[] parts =
            [("Routing", Measure.RoutingCost), ("Service", Measure.ServiceCost), ("Transport", Measure.TransportCost)];
        return page
            .Section(
                "Mean costs",
                Blocks.Bars("Part", "Cost", parts.Select(part => (part.Name, Math.Round(main.Summary(part.Measure).Mean, 2)))))
            .Section("Measures", HtmlReport.Of(report => SimulationReport.Write(report, result, foresight, elapsed)))
            .Section(
                "Cost by day",
                new LineChart("Day", "Cost so far, in the first replication", [.. result.Scenarios.Select(Running)]).ToHtml())
            .Plan(new(instance, first.Plan, foresight?.Check), $"The first replication, with seed {Display.Number(first.Seed)}.")
            .Run(instance, foresight?.Best is { } best ? best with { Elapsed = elapsed } : null, history);

        Series Running(ScenarioResult scenario)
        {
            var sum = 0.0;
            var days = (scenario.Replications[0].DailyCost ?? []).Select((cost, at) => (at + 1.0, sum += cost));
            return new(Experiment.Label(scenario.Scenario, main.Scenario), [(0, 0), .. days]);
        }
    }
}
