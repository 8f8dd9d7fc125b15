using System.Text.Json;
using System.Text.Json.Nodes;
using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;
using MipToolkit.Files.Text;

namespace MipToolkit.Files.Sheets;

/// <summary>Turns cells into the values of the JSON form.</summary>
internal sealed class CellReader(Faults faults)
{
    public static readonly char[] ListSeparators = [',', ';', '|', '\n'];

    private readonly Numerals _ofBook = new();
    private readonly Dictionary<Sheet, Numerals> _ofSheets = [];
    private bool _isPointUsual = true;

    /// <summary>The ids of the sheets read so far. References to any other go unchecked.</summary>
    public Dictionary<string, Ids> Known { get; } = [];

    public UnitConversions Units { get; } = new(faults);

    /// <summary>Learns how a sheet writes numbers. Call it for all sheets before reading any.</summary>
    public void Observe(Sheet sheet, IEnumerable<Cell?> cells)
    {
        // Where a point marks thousands, spreadsheets put semicolons or tabs between the cells.
        _isPointUsual &= sheet.Delimiter is not (";" or "\t");
        _ofSheets.TryAdd(sheet, new());
        foreach (var cell in cells)
        {
            _ofSheets[sheet].Observe(cell);
            _ofBook.Observe(cell);
        }
    }

    /// <summary>The value, or null after reporting why there is none.</summary>
    public JsonNode? Read(Cell cell, Field field, Spot spot) => cell.Fault is { } fault ? Refuse(spot, fault) : field.Kind switch
    {
        FieldKind.Label => Resolve(cell.Text, field, spot),
        FieldKind.Word => Names.Key(cell.Text) is var key && key == "greatcircle" ? "great-circle" : key,
        FieldKind.List => ReadList(cell.Text, field, spot),
        FieldKind.Flag => Names.Key(cell.Text) switch
        {
            "yes" or "y" or "true" or "1" or "x" or "ja" or "wahr" => true,
            "no" or "n" or "false" or "0" or "nein" or "falsch" => false,
            _ => Refuse(spot, $"must be yes or no, but is \"{cell.Text}\""),
        },
        _ => Number(cell, field.Kind, spot),
    };

    public double? Number(Cell cell, FieldKind kind, Spot spot)
    {
        var numerals = _ofSheets.GetValueOrDefault(spot.Sheet) is { IsSilent: false } own ? own : _ofBook;
        var (value, fault) = kind == FieldKind.Degrees && Numerals.Parse(cell.Text) is { } degrees
            ? (degrees, null)
            : numerals.Read(cell, _isPointUsual);
        if (value is null || (value < 0 && kind == FieldKind.Amount))
        {
            faults.Add(spot, fault ?? $"must not be negative, but is {cell.Text}");
            return null;
        }

        return Units.Convert(value.Value, spot);
    }

    private JsonNode? Refuse(Spot spot, string cause)
    {
        faults.Add(spot, cause);
        return null;
    }

    private JsonNode? Resolve(string text, Field field, Spot spot) =>
        field.Refers is null || !Known.TryGetValue(field.Refers, out var ids) ? text
        : ids.Find(text) ?? Refuse(spot, $"\"{text}\" is not one of the {field.Refers}{Spelling.Advice(text, ids.All)}");

    /// <summary>Ids that hold a separator are written as a JSON list.</summary>
    private JsonNode? ReadList(string text, Field field, Spot spot)
    {
        try
        {
            string?[] ids = Known.GetValueOrDefault(field.Refers!)?.Find(text) is not null ? [text]
                : text.StartsWith("[\"", StringComparison.Ordinal) ? JsonSerializer.Deserialize<string?[]>(text)!
                : text.Split(ListSeparators, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            JsonNode?[] found = [.. ids.Select(id => Resolve(id ?? "", field, spot))];
            return found.Contains(null) ? null : new JsonArray(found);
        }
        catch (JsonException)
        {
            return Refuse(spot, "must be a list such as small, large");
        }
    }
}
