using System.Text.Json;
using System.Text.Json.Nodes;
using MipToolkit.Files.Json;
using MipToolkit.Routing;

namespace MipToolkit.Cli.Campaigns;

/// <summary>Reads what a method printed.</summary>
internal static class Answer
{
    private static readonly string[] Statuses = ["optimal", "feasible", "infeasible", "unknown"];

    /// <summary>The output, if it is a JSON document with a status.</summary>
    public static JsonObject? OfJson(string output)
    {
        try
        {
            var document = JsonNode.Parse(output, documentOptions: new() { AllowDuplicateProperties = false });
            return document is JsonObject answer && answer["status"]?.GetValueKind() == JsonValueKind.String ? answer : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>An outside program's JSON, or else the status, cost and bound that stand in turn on its last line.</summary>
    public static JsonObject? OfOutside(string output)
    {
        var line = Tool.LastLine(output) ?? "";
        string?[] fields = (OfJson(output) ?? OfJson(line)) is { } json
            ? [$"{json["status"]}", $"{json["objective"]}", $"{json["bound"]}"]
            : line.Contains(',', StringComparison.Ordinal) ? line.Split(',', StringSplitOptions.TrimEntries)
            : line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        var at = Array.FindLastIndex(fields, field => Statuses.Contains(field, StringComparer.OrdinalIgnoreCase));
        if (at < 0)
        {
            return null;
        }

        var status = fields[at]!.ToLowerInvariant();
        var objective = status is "optimal" or "feasible" ? Cost(at + 1) : null;
        var bound = status == "infeasible" ? null : Cost(at + 2);
        var gap = status == "optimal" ? 0 : (objective?.Value - bound?.Value) / Math.Abs(objective?.Value ?? 0);
        return status is "optimal" or "feasible" && objective is null ? null : OfJson(new JsonOutput
        {
            { "status", status },
            { "objective", objective },
            { "bound", bound },
            { "gap", gap },
        }.ToString());

        ClaimedCost? Cost(int position) => ClaimedCost.Parse(fields.ElementAtOrDefault(position) ?? "");
    }
}
