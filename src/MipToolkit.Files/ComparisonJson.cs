using MipToolkit.Files.Json;
using MipToolkit.Problems;
using MipToolkit.Problems.Comparing;

namespace MipToolkit.Files;

/// <summary>The JSON document of a comparison.</summary>
internal static class ComparisonJson
{
    public static string Of(Instance instance, IEnumerable<Trial> trials, string? contradiction) => new JsonOutput
    {
        { "instance", instance.Name },
        { "contradiction", contradiction },
        { "runs", trials.Select(Write) },
    }.ToString();

    private static JsonOutput Write(Trial trial) => new()
    {
        { "formulation", trial.Contender.Formulation.ToString().ToLowerInvariant() },
        { "subtours", trial.Contender.Subtours?.ToString().ToLowerInvariant() },
        { "solver", trial.Contender.Solver.Name },
        { "rows", trial.Rows },
        { "columns", trial.Columns },
        { "lpBound", trial.LpBound },
        { "rootBound", trial.RootBound },
        { "rootSeconds", JsonOutput.Seconds(trial.RootTime) },
        { "nodes", trial.Nodes },
        { "cuts", trial.Cuts },
        { "seconds", JsonOutput.Seconds(trial.Elapsed) },
        { "status", trial.Status.ToString().ToLowerInvariant() },
        { "stoppedBy", trial.StoppedBy?.ToString().ToLowerInvariant() },
        { "objective", trial.Cost },
        { "bound", trial.Bound },
        { "note", trial.Refusal ?? trial.Failure },
    };
}
