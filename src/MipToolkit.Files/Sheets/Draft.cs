using System.Text.Json.Nodes;
using MipToolkit.Files.Instances;
using MipToolkit.Files.Json;
using MipToolkit.Files.Tables;
using MipToolkit.Problems;

namespace MipToolkit.Files.Sheets;

/// <summary>
/// The JSON form of an instance in sheets, which remembers the cell behind each value. The JSON mapping validates it.
/// </summary>
internal sealed class Draft(Faults faults)
{
    /// <summary>Each attempt reads the whole draft, so the search for further errors has to end somewhere.</summary>
    private const int MostAttempts = 200;

    private readonly Dictionary<JsonNode, Spot> _spots = new(ReferenceEqualityComparer.Instance);

    public JsonObject Root { get; } = new() { [FormatVersion.Field] = FormatVersion.Current };

    public int Horizon => (int)(double)Root["days"]!;

    /// <summary>The value at a path with at most one dot, as <see cref="Field.Json"/> has it.</summary>
    public static JsonNode? Get(JsonNode owner, string path) =>
        path.Split('.', 2) is [var outer, var inner] ? owner[outer]?[inner] : owner[path];

    public static void Set(JsonNode owner, string path, JsonNode value)
    {
        var steps = path.Split('.', 2);
        (steps.Length == 1 ? owner : owner[steps[0]] ??= new JsonObject())[steps[^1]] = value;
    }

    public T From<T>(Spot spot, T node)
        where T : JsonNode
    {
        _spots[node] = spot;
        return node;
    }

    public Spot? SpotOf(JsonNode? node) => node is null ? null : _spots.GetValueOrDefault(node) ?? SpotOf(node.Parent);

    /// <summary>Validation stops at its first error, so each is set aside in turn until the rest is sound.</summary>
    public Instance Build(string path)
    {
        for (var attempt = 0; attempt < MostAttempts; attempt++)
        {
            try
            {
                DropMatrixAfterFault();
                var instance = InstanceJson.Format.Read(new(path, Root.ToJsonString()));
                if (faults.Count == 0)
                {
                    return instance;
                }

                break;
            }
            catch (InputException error)
            {
                if (!SetAside(error))
                {
                    break;
                }
            }
        }

        faults.ThrowIfAny();
        throw new InvalidOperationException("An instance was refused without a cause.");
    }

    private static IEnumerable<(string Place, JsonNode Node)> Walk(JsonNode node, string place) => (node switch
    {
        JsonObject fields => fields.SelectMany(field => Walk(field.Value!, place == "" ? field.Key : $"{place}.{field.Key}")),
        JsonArray items when place != "distance.values" => items.SelectMany((item, index) => Walk(item!, $"{place}[{index}]")),
        _ => [],
    }).Prepend((place, node));

    /// <summary>What goes wrong only because a faulty row was left out.</summary>
    private static bool IsConsequence(string place, string cause)
    {
        var namesAWord = place.Split('[', '.') is ["distance", ..] or ["cubes", .., "material"];
        return cause is "needs at least one entry" or "needs one entry, but has 0" or "is missing"
            || (!namesAWord && cause.Contains(" is not one of the ", StringComparison.Ordinal));
    }

    private bool SetAside(InputException error)
    {
        var place = error.Place ?? "";
        var nodes = Walk(Root, "").ToList();
        var (found, node) = nodes.Where(entry => place.StartsWith(entry.Place, StringComparison.Ordinal)
                && (entry.Place == "" || place[entry.Place.Length..] is [] or ['.' or '[', ..]))
            .MaxBy(entry => entry.Place.Length);
        if (faults.Count == 0 || !IsConsequence(place, error.Cause))
        {
            var cause = nodes.Where(entry => entry.Place.EndsWith(']')).Aggregate(
                error.Cause, (text, entry) => text.Replace(entry.Place, $"{SpotOf(entry.Node)}", StringComparison.Ordinal));
            faults.Add(SpotOf(node), found == place ? cause : $"{place[found.Length..].TrimStart('.')} {cause}");
        }

        return Repair(node, found);
    }

    private bool Repair(JsonNode node, string place)
    {
        if (node is JsonValue && node.Parent is JsonObject owner && node.GetPropertyName() is var name
            && (name is "x" or "y" or "lat" or "lon" or "scale" or "rounding" or "count"))
        {
            owner[name] = name == "rounding" ? "none" : 1;
            return true;
        }

        if (node is JsonArray { Count: 0 } && node.Parent is JsonObject lists && lists == Root["schedules"])
        {
            return lists.Remove(node.GetPropertyName());
        }

        if (place == "distance.metric" || place == "distance.values")
        {
            UseNoDistances();
            return true;
        }

        for (var entry = node; entry is not null; entry = entry.Parent)
        {
            if (entry is JsonObject && entry.Parent is JsonArray rows)
            {
                return rows.Remove(entry);
            }
        }

        return false;
    }

    /// <summary>A matrix would not fit once a site is set aside, and is slow to read again and again.</summary>
    private void DropMatrixAfterFault()
    {
        if (faults.Count > 0 && (string?)Get(Root, "distance.metric") == "matrix")
        {
            UseNoDistances();
        }
    }

    private void UseNoDistances()
    {
        Set(Root, "distance.metric", "euclidean");
        Root["distance"]!.AsObject().Remove("values");
        foreach (var site in Root["sites"]!.AsArray())
        {
            site!["x"] ??= 0;
            site["y"] ??= 0;
        }
    }
}
