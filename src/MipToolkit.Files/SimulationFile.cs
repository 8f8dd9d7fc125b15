using System.Globalization;
using System.Text.Json;
using MipToolkit.Files.Csv;
using MipToolkit.Files.Json;
using MipToolkit.Problems;
using MipToolkit.Problems.Checking;
using MipToolkit.Problems.Cubes.Simulating;

namespace MipToolkit.Files;

/// <summary>The result of a simulation as JSON and as CSV. The first scenario is the main one.</summary>
internal static class SimulationFile
{
    private static readonly Measure[] Measures = Enum.GetValues<Measure>();

    public static string ToJson(Instance instance, SimulationResult result, Foresight? foresight, TimeSpan elapsed)
    {
        var main = result.Scenarios[0];
        return new JsonOutput
        {
            { "instance", instance.Name },
            { "replications", main.Replications.Count },
            { "stoppedBy", result.StoppedBy?.ToString().ToLowerInvariant() },
            { "seconds", JsonOutput.Seconds(elapsed) },
            { "deterministic", foresight is null ? null : Write(foresight) },
            { "scenarios", result.Scenarios.Select(scenario => Write(scenario, main)) },
        }.ToString();
    }

    /// <summary>A row for each scenario and measure.</summary>
    public static string ToCsv(SimulationResult result)
    {
        var main = result.Scenarios[0];
        var rows = from scenario in result.Scenarios
                   from measure in Measures
                   select (IReadOnlyList<(string Name, object? Value)>)
                   [
                       ("scenario", Experiment.Label(scenario.Scenario, main.Scenario)),
                       ("measure", Name(measure)),
                       ("replications", scenario.Replications.Count),
                       .. Summary(scenario, main, measure),
                   ];
        return CsvRecords.Write(
            rows.Select(row => row.Select(cell => Text(cell.Value))).Prepend(rows.First().Select(cell => cell.Name)));

        static string? Text(object? value) => value is double.NaN ? null : Convert.ToString(value, CultureInfo.InvariantCulture);
    }

    private static string Name(Measure measure) => JsonNamingPolicy.CamelCase.ConvertName(measure.ToString());

    private static JsonOutput Write(ScenarioResult result, ScenarioResult main) => new()
    {
        { "name", Experiment.Label(result.Scenario, main.Scenario) },
        { "settings", Write(result.Scenario) },
        { "measures", JsonOutput.Of(Measures, Name, measure => Summary(result, main, measure)) },
        {
            "runs",
            result.Replications.Select(run => new JsonOutput
            {
                { "seed", run.Seed },
                JsonOutput.Of(Measures, Name, measure => run.Measures[measure]),
            })
        },
    };

    private static JsonOutput Summary(ScenarioResult result, ScenarioResult main, Measure measure)
    {
        var (own, excess) = (result.Summary(measure), result == main ? null : result.Excess(main, measure));
        return new()
        {
            { "mean", own.Mean },
            { "sd", own.Deviation },
            { "min", own.Least },
            { "max", own.Most },
            { "margin", own.Margin },
            { "difference", excess?.Mean },
            { "differenceMargin", excess?.Margin },
        };
    }

    private static JsonOutput Write(Scenario scenario) => new()
    {
        { "alphaRed", scenario.AlphaRed },
        { "alphaYellow", scenario.AlphaYellow },
        { "alphaGreen", scenario.AlphaGreen },
        { "beta", scenario.Beta },
        { "lambda", scenario.Lambda },
        { "deviation", scenario.Deviation },
        { "futureCost", scenario.FutureCost },
        { "offloadGlass", scenario.OffloadGlass },
        { "period", scenario.Period },
        { "iterations", scenario.Iterations },
    };

    private static JsonOutput Write(Violation found) => new() { { "rule", found.Rule }, { "message", found.Message } };

    private static JsonOutput Write(Foresight foresight) => new()
    {
        { "feasible", foresight.Check.IsFeasible },
        { "objective", foresight.Check.Objective },
        { "violations", foresight.Check.Violations.Select(Write) },
        { "bound", foresight.Best?.Bound },
        { "gap", foresight.Gap },
        { "best", foresight.Best?.Objective },
        { "bestStatus", foresight.Best?.Status.ToString().ToLowerInvariant() },
    };
}
