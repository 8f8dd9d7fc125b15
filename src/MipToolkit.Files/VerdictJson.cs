using System.Text.Json;
using MipToolkit.Files.Instances;
using MipToolkit.Files.Json;
using MipToolkit.Problems;
using MipToolkit.Problems.Checking;
using MipToolkit.Problems.CrossChecking;
using MipToolkit.Problems.Planning;

namespace MipToolkit.Files;

/// <summary>The JSON documents of cross-checks, each ending with a line feed.</summary>
internal static class VerdictJson
{
    /// <summary>The verdict on one plan, with the solve that it rests on if there was one.</summary>
    public static string OfPlan(Verdict verdict, PlanningResult? best, Instance instance) => new JsonOutput
    {
        Judgement(verdict),
        Account(verdict, best),
        { "conventions", Conventions.Of(instance).Write() },
        Solve(best),
    }.ToString();

    /// <summary>The verdicts on many files, with the solve that they share if there was one.</summary>
    public static string OfFiles(IEnumerable<CheckedFile> files, PlanningResult? best, Instance instance) =>
        new JsonOutput
        {
            { "instance", instance.Name },
            { "conventions", Conventions.Of(instance).Write() },
            { "plans", files.Select(file => Write(file, best)) },
            Solve(best),
        }.ToString();

    /// <summary>The verdict on a bare cost, with the result of the solve, which reads as a plan.</summary>
    public static string OfClaim(Verdict verdict, PlanningResult best, Instance instance) =>
        new JsonOutput { Judgement(verdict), ResultJson.Write(best, instance) }.ToString();

    internal static string Name(VerdictKind kind) => JsonNamingPolicy.KebabCaseLower.ConvertName(kind.ToString());

    private static JsonOutput Judgement(Verdict verdict) => new()
    {
        { "verdict", Name(verdict.Kind) },
        { "summary", verdict.Summary },
        { "claim", verdict.Claim },
        { "alternatives", verdict.Alternatives.Select(Write) },
    };

    private static JsonOutput Account(Verdict verdict, PlanningResult? best) => new()
    {
        { "feasible", verdict.Check?.IsFeasible },
        { "objective", verdict.Check?.Objective },
        verdict.Check?.NoiseInClaim is { } noise ? new JsonOutput { { "claimNoise", noise } } : [],
        ResultJson.Account(verdict.Check),
        { "violations", verdict.Check?.Violations.Select(Write) },
        best is null ? [] : new JsonOutput { { "gap", verdict.Gap }, { "travelGap", verdict.TravelGap } },
    };

    private static JsonOutput Solve(PlanningResult? best) => best is null ? [] : new()
    {
        { "bound", best.Bound },
        { "best", best.Objective },
        { "bestStatus", best.Status.ToString().ToLowerInvariant() },
        { "stoppedBy", best.StoppedBy?.ToString().ToLowerInvariant() },
        { "seconds", JsonOutput.Seconds(best.Elapsed) },
        { "method", ResultJson.Write(best.Method) },
        { "notes", best.Notes },
        { "bestPlan", best.Plan is { } plan ? PlanJsonWriter.Write(plan) : null },
    };

    private static JsonOutput Write(CheckedFile file, PlanningResult? best) => new()
    {
        { "file", file.Path },
        file.Verdict is { } verdict
            ? new JsonOutput { Judgement(verdict), Account(verdict, best) }
            : new JsonOutput { { "verdict", file.Kind }, { "summary", file.Error } },
    };

    private static JsonOutput Write(Alternative alternative) => new()
    {
        { "rounding", alternative.Variant.Rounding is { } rounding ? NetworkJson.Name(rounding) : null },
        { "sameDepot", alternative.Variant.SameDepot },
        { "explains", alternative.Explains },
        { "summary", alternative.Summary },
    };

    private static JsonOutput Write(Violation violation) => new()
    {
        { "rule", violation.Rule },
        { "message", violation.Message },
        { "day", violation.Day?.Number },
        { "route", violation.Route },
        { "site", violation.Site },
    };
}
