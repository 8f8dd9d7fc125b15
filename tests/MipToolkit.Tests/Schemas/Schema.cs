using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;

namespace MipToolkit.Tests.Schemas;

/// <summary>One of the published JSON Schemas.</summary>
internal sealed class Schema
{
    private readonly JsonSchema _validator;

    private Schema(string name)
    {
        var text = File.ReadAllText(Folders.InRepository($"schemas/{name}.schema.json"));
        (Root, _validator) = (JsonNode.Parse(text)!.AsObject(), JsonSchema.FromText(text));
    }

    public static Schema Instance { get; } = new("instance");

    public static Schema Plan { get; } = new("plan");

    public JsonObject Root { get; }

    /// <summary>The parts that list all fields of an object.</summary>
    public IEnumerable<JsonObject> Records => Descendants(Root).OfType<JsonObject>().Where(IsRecord);

    public static bool IsRecord(JsonObject part) => part["additionalProperties"]?.GetValueKind() == JsonValueKind.False;

    public static IEnumerable<string> FieldsOf(JsonObject record) => record["properties"]!.AsObject().Select(field => field.Key);

    public bool Accepts(string json) => _validator.Evaluate(JsonElement.Parse(json)).IsValid;

    public void AssertAccepts(string json)
    {
        if (!Accepts(json))
        {
            var result = _validator.Evaluate(JsonElement.Parse(json), new() { OutputFormat = OutputFormat.List });
            var faults = result.Details!.Where(detail => !$"{detail.EvaluationPath}".Contains("/if", StringComparison.Ordinal))
                .SelectMany(detail => detail.Errors ?? [], (detail, error) => $"{detail.InstanceLocation}: {error.Value}");
            Assert.Fail(string.Join('\n', faults));
        }
    }

    /// <summary>Each value in a document that is not null, with the part of the schema that describes it.</summary>
    public IEnumerable<(JsonNode Value, JsonObject Part)> Walk(JsonNode document) =>
        Walk(document, Root["$defs"]?[(string)document["problem"]!] ?? Root);

    /// <summary>The definition that a part refers to, or the part itself.</summary>
    public JsonObject Resolve(JsonNode part) =>
        ((string?)part["$ref"] is { } reference ? Root["$defs"]![reference.Split('/')[^1]]! : part).AsObject();

    private static IEnumerable<JsonNode> Children(JsonNode node) =>
        (node is JsonObject fields ? fields.Select(field => field.Value) : node as JsonArray ?? []).OfType<JsonNode>();

    private static IEnumerable<JsonNode> Descendants(JsonNode node) => Children(node).SelectMany(Descendants).Prepend(node);

    private IEnumerable<(JsonNode Value, JsonObject Part)> Walk(JsonNode value, JsonNode reference)
    {
        var part = Resolve(reference);
        return Children(value).SelectMany(child => PartOf(child) is { } own ? Walk(child, own) : []).Prepend((value, part));

        // Null within an object whose fields the schema leaves open.
        JsonNode? PartOf(JsonNode child) =>
            part["items"] ?? part["properties"]?[child.GetPropertyName()] ?? part["additionalProperties"];
    }
}
