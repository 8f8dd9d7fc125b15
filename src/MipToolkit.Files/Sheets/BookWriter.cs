using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;
using MipToolkit.Problems;

namespace MipToolkit.Files.Sheets;

/// <summary>Lays an instance out as sheets. Every column and setting is there, so that it serves as a template.</summary>
internal static class BookWriter
{
    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static List<Sheet> SheetsOf(Instance instance) => SheetsOf(JsonNode.Parse(InstanceFile.ToJson(instance))!);

    /// <param name="root">The JSON form, which may be incomplete.</param>
    /// <param name="further">Settings to offer beside those of the problem.</param>
    public static List<Sheet> SheetsOf(JsonNode root, params Field[] further)
    {
        var layout = Layout.Problems[(string)root["problem"]!];
        var settings = layout.Settings.Concat(further)
            .Select(field => new[] { new(field.Name), CellOf(Draft.Get(root, field.Json)), Cell.Of(field.Note) });
        List<Sheet> sheets =
        [
            Sheet.Of("settings", settings.Prepend([new("setting"), new("value"), new("notes")])),
            .. layout.Sheets.Select(sheet => SheetOf(sheet, root)),
        ];
        if (Draft.Get(root, "distance.values") is JsonArray matrix)
        {
            Cell?[] ids = [.. Entries(root["sites"]).Select(site => CellOf(site["id"]))];
            var rows = matrix.Select((row, from) => row!.AsArray().Select(CellOf).Prepend(ids[from]));
            sheets.Add(Sheet.Of("distances", rows.Prepend(ids.Prepend(new(Layout.MatrixCorner)))));
        }

        return sheets;
    }

    private static Sheet SheetOf(SheetLayout sheet, JsonNode root)
    {
        Field[] fields =
        [
            .. Layout.Columns(sheet, Entries(root["materials"]).Select(material => (string)material["id"]!))
                .Where(field => !(sheet.HasCapacityByMaterial && field == Fields.Capacity)),
        ];
        var entries = sheet.Name switch
        {
            "schedules" => (root["schedules"]?.AsObject() ?? []).SelectMany(list => Labelled(list.Value, "name", list.Key)),
            "levels" => Entries(root["levels"]).Concat(
                Entries(root["depotSizes"]).SelectMany(size => Labelled(size["levels"], "size", (string)size["id"]!))),
            _ => Entries(root[sheet.Json]),
        };
        var rows = entries.Select(entry => fields.Select(field => field.Kind == FieldKind.List
            ? ListOf(entry[field.Json], Entries(root[field.Name == "sizes" ? "depotSizes" : field.Name]))
            : CellOf(Draft.Get(entry, field.Json))));
        return Sheet.Of(sheet.Name, rows.Prepend(fields.Select(field => new Cell(field.Name))));
    }

    private static IEnumerable<JsonNode> Entries(JsonNode? node) => node switch
    {
        null => [],
        JsonArray list => list.OfType<JsonNode>(),
        _ => [node],
    };

    private static IEnumerable<JsonNode> Labelled(JsonNode? list, string field, string label) => Entries(list).Select(entry =>
    {
        var copy = entry.DeepClone();
        copy[field] = label;
        return copy;
    });

    private static Cell? ListOf(JsonNode? list, IEnumerable<JsonNode> choices)
    {
        string[] ids = [.. Entries(list).Select(id => (string)id!)];
        var text = string.Join(", ", ids);
        var isPlain = ids.All(id => id.IndexOfAny([.. CellReader.ListSeparators, '"']) < 0 && id == id.Trim())
            && new Ids(choices.Select(choice => (string)choice["id"]!)).Find(text) is null;
        return list is null ? null : new(ids.Length == 1 || isPlain ? text : list.ToJsonString(Readable));
    }

    private static Cell? CellOf(JsonNode? value) => value?.GetValueKind() switch
    {
        null => null,
        JsonValueKind.Number => new(value.ToJsonString(), CellKind.Number),
        JsonValueKind.True => new("yes"),
        JsonValueKind.False => new("no"),
        JsonValueKind.Array => new(string.Join(' ', value.AsArray().Select(item => item!.ToJsonString())), CellKind.Numbers),
        _ => new((string)value!),
    };
}
