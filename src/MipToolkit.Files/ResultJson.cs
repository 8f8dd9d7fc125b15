using MipToolkit.Files.Json;
using MipToolkit.Problems;
using MipToolkit.Problems.Checking;
using MipToolkit.Problems.Decomposing;
using MipToolkit.Problems.Planning;

namespace MipToolkit.Files;

/// <summary>The JSON documents of results, each ending with a line feed. A value that does not exist is null.</summary>
public static class ResultJson
{
    /// <summary>What a result has beyond a plan.</summary>
    internal static IReadOnlyList<string> AddedFields { get; } =
    [
        "status", "stoppedBy", "bound", "gap", "travelGap", "costs", "distance", "seconds", "method", "conventions",
        "proof", "steps", "notes", "verdict", "summary", "claim", "alternatives", "run",
    ];

    /// <summary>The result of a solve. Where it has a plan, <see cref="PlanFile.Read"/> reads it.</summary>
    public static string Of(PlanningResult result, Instance instance) => Write(result, instance).ToString();

    internal static JsonOutput Write(PlanningResult result, Instance instance) => new()
    {
        { FormatVersion.Field, FormatVersion.Current },
        { "instance", instance.Name },
        { "status", result.Status.ToString().ToLowerInvariant() },
        { "stoppedBy", result.StoppedBy?.ToString().ToLowerInvariant() },
        { "objective", result.Objective },
        { "bound", result.Bound },
        { "gap", result.Gap },
        { "travelGap", result.TravelGap },
        Account(result.Check),
        { "seconds", JsonOutput.Seconds(result.Elapsed) },
        { "method", Write(result.Method) },
        { "proof", result.Proof is { } proof ? Write(proof) : null },
        { "conventions", Conventions.Of(instance).Write() },
        { "steps", result.Steps.Count == 0 ? null : result.Steps.Select(Write) },
        { "notes", result.Notes },
        { "depots", result.Plan?.Depots.Select(PlanJsonWriter.Write) },
        { "routes", result.Plan?.Routes.Select(PlanJsonWriter.Write) },
        result.Plan is { } plan ? PlanJsonWriter.WriteTreatments(plan) : [],
    };

    internal static JsonOutput Account(CheckResult? check) => new()
    {
        { "costs", check is null ? null : JsonOutput.Of(check.Costs, part => part.Key, part => part.Value) },
        { "distance", check?.Distance },
    };

    internal static JsonOutput Write(PlanningMethod method) => new()
    {
        { "formulation", method.Formulation },
        { "subtours", method.Subtours?.ToString().ToLowerInvariant() },
        { "solver", method.Solver },
        { "solverVersion", method.SolverVersion },
        { "toolkitVersion", typeof(ResultJson).Assembly.GetName().Version?.ToString(3) },
        { "seed", method.Seed },
    };

    /// <summary>Every field is null where there are no figures.</summary>
    internal static JsonOutput Write(ProofFigures? proof) => new()
    {
        { "rootBound", proof?.RootBound },
        { "rootSeconds", JsonOutput.Seconds(proof?.RootTime) },
        { "nodes", proof?.Nodes },
        { "columns", proof?.Columns },
        { "cuts", proof?.Cuts },
    };

    internal static ProofFigures ReadProof(JsonInput proof) => new()
    {
        RootBound = proof.Optional("rootBound")?.Number(),
        RootTime = proof.Optional("rootSeconds") is { } seconds ? TimeSpan.FromSeconds(seconds.Number()) : null,
        Nodes = (long)proof.Required("nodes").Number(),
        Columns = (long)proof.Required("columns").Number(),
        Cuts = (long)proof.Required("cuts").Number(),
    };

    private static JsonOutput Write(DecompositionStep step) => new()
    {
        { "materials", step.Materials.Select(material => material.Id) },
        { "status", step.Status == PlanStatus.Infeasible ? "dead-end" : step.Status.ToString().ToLowerInvariant() },
        { "cost", step.Cost },
        { "gap", step.Gap },
        { "seconds", JsonOutput.Seconds(step.Elapsed) },
    };
}
