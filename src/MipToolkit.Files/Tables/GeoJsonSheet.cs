using System.Text;
using System.Text.Json;
using MipToolkit.Files.Json;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Tables;

/// <summary>The points of a GeoJSON file as a sheet: <c>lat</c>, <c>lon</c> and a column for each property.</summary>
internal static class GeoJsonSheet
{
    public static bool Holds(TextFile file) => file.Content.AsSpan().TrimStart() is ['{', ..]
        && file.Content.Contains("\"FeatureCollection\"", StringComparison.Ordinal)
        && !file.Content.Contains($"\"{FormatVersion.Field}\"", StringComparison.Ordinal);

    public static Sheet Read(TextFile file, Faults faults)
    {
        using var document = JsonSyntax.Parse(file.Path, Encoding.UTF8.GetBytes(file.Content));
        if (Member(document.RootElement, "features") is not { ValueKind: JsonValueKind.Array } features)
        {
            throw new InputException(file.Path, "is not a GeoJSON FeatureCollection: it has no list of features");
        }

        var columns = new Dictionary<string, int> { ["lat"] = 0, ["lon"] = 1 };
        var rows = new List<Row>();
        var sheet = new Sheet(file.Stem, rows) { Path = file.Path, IsFeatures = true };
        foreach (var (index, feature) in features.EnumerateArray().Index())
        {
            var cells = new Dictionary<int, Cell>();
            if (Position(Member(feature, "geometry")) is [var lon, var lat, ..])
            {
                (cells[0], cells[1]) = (lat, lon);
            }
            else
            {
                faults.Add(new(sheet, index + 1), "a site needs a Point geometry with [longitude, latitude]");
            }

            foreach (var (name, cell) in Flatten(Member(feature, "properties"), "").Append(("id", Of(Member(feature, "id")))))
            {
                if (cell is not null)
                {
                    columns.TryAdd(name, columns.Count);
                    cells.TryAdd(columns[name], cell);
                }
            }

            rows.Add(new(index + 1, cells));
        }

        rows.Insert(0, new(0, columns.ToDictionary(column => column.Value, column => new Cell(column.Key))));
        return sheet;
    }

    private static JsonElement Member(JsonElement owner, string name) =>
        owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(name, out var value) ? value : default;

    /// <summary>Map programs often export a point as a MultiPoint of one.</summary>
    private static Cell[] Position(JsonElement shape) => (Of(Member(shape, "type"))?.Text, Member(shape, "coordinates")) switch
    {
        ("Point", var point) => Coordinates(point),
        ("MultiPoint", { ValueKind: JsonValueKind.Array } points) when points.GetArrayLength() == 1 => Coordinates(points[0]),
        _ => [],
    };

    private static Cell[] Coordinates(JsonElement point) => point.ValueKind == JsonValueKind.Array
        ? [.. point.EnumerateArray().Select(Of).TakeWhile(cell => cell is not null).OfType<Cell>()]
        : [];

    private static IEnumerable<(string Name, Cell? Cell)> Flatten(JsonElement properties, string prefix) =>
        properties.ValueKind != JsonValueKind.Object ? [] : properties.EnumerateObject().SelectMany(property =>
            Flatten(property.Value, $"{prefix}{property.Name}.").Prepend((prefix + property.Name, Of(property.Value))));

    private static Cell? Of(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Number when value.TryGetInt64(out _) => new(value.GetRawText(), CellKind.Number),
        JsonValueKind.Number => Cell.Of(value.GetDouble()),
        JsonValueKind.String when value.GetString()!.Trim() is [_, ..] text => new(text),
        _ => null,
    };
}
