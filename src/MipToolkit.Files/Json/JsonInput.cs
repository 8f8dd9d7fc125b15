using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using MipToolkit.Files.Text;
using MipToolkit.Routing;

namespace MipToolkit.Files.Json;

/// <summary>
/// A value in a JSON file that knows its place, so that each failure is an <see cref="InputException"/>.
/// </summary>
internal sealed class JsonInput
{
    private const int LongestQuote = 40;

    private readonly (string Path, byte[] Utf8) _file;
    private readonly JsonElement _element;
    private readonly string? _place;

    private JsonInput((string Path, byte[] Utf8) file, JsonElement element, string? place) =>
        (_file, _element, _place) = (file, element, place);

    /// <summary>The fields of an object in their order, those that are null included.</summary>
    public IEnumerable<(string Name, JsonInput Value)> Fields => Expect(JsonValueKind.Object, "an object in { }")
        .EnumerateObject()
        .Select(entry => (entry.Name, new JsonInput(_file, entry.Value, PlaceOf(entry.Name))));

    public bool IsNull => _element.ValueKind == JsonValueKind.Null;

    private IEnumerable<JsonInput> Items =>
        ExpectList().EnumerateArray().Select((item, position) => new JsonInput(_file, item, $"{_place}[{position}]"));

    private int Line
    {
        get
        {
            _ = _file.Utf8.AsSpan().Overlaps(JsonMarshal.GetRawUtf8Value(_element), out var offset);
            return JsonSyntax.LineAt(_file.Utf8, offset);
        }
    }

    /// <summary>Parses a file and maps its root. An invalid instance is reported with the line of its place.</summary>
    public static T Read<T>(TextFile file, Func<JsonInput, T> map)
    {
        var utf8 = Encoding.UTF8.GetBytes(file.Content);
        using var document = JsonSyntax.Parse(file.Path, utf8);
        var root = new JsonInput((file.Path, utf8), document.RootElement, null);
        try
        {
            return map(root);
        }
        catch (InvalidInstanceException error)
        {
            throw new InputException(file.Path, error.Cause, root.Nearest(error.Place).Line, error.Place);
        }
    }

    /// <summary>Requires an object with no field but these, and none twice. Call it before reading any.</summary>
    public JsonInput Only(params IReadOnlyCollection<string> known)
    {
        foreach (var (name, value) in DistinctFields())
        {
            if (!known.Contains(name))
            {
                throw value.Error($"the field \"{name}\" is unknown{Spelling.Advice(name, known)}");
            }
        }

        return this;
    }

    /// <summary>The fields of an object, which must not repeat a name.</summary>
    public IEnumerable<(string Name, JsonInput Value)> DistinctFields()
    {
        var seen = new Dictionary<string, JsonInput>();
        return Fields.Select(field => seen.TryAdd(field.Name, field.Value)
            ? field
            : throw field.Value.Error($"is given twice, first on line {seen[field.Name].Line}"));
    }

    /// <summary>A field of an object, or null where it is left out or null.</summary>
    public JsonInput? Optional(string name) =>
        Fields.Where(field => field.Name == name && !field.Value.IsNull).Select(field => field.Value).FirstOrDefault();

    public JsonInput Required(string name) =>
        Optional(name) ?? throw new InputException(_file.Path, "is missing", Line, PlaceOf(name));

    public T[] List<T>(Func<JsonInput, T> map) => [.. Items.Select(map)];

    /// <summary>Requires a list within one of the <see cref="InputLimits"/>. Call it before reading the entries.</summary>
    public JsonInput AtMost(int limit, string things) =>
        InputLimits.Excess(ExpectList().GetArrayLength(), limit, things) is { } cause ? throw Error(cause) : this;

    /// <summary>A text. A bare number counts as its digits, and 5.0 as 5.</summary>
    public string Text() => _element.ValueKind != JsonValueKind.Number
        ? Expect(JsonValueKind.String, "a text").GetString()!
        : Digits().Split('.') is [var whole, var fraction] && fraction.All(digit => digit == '0') ? whole : Digits();

    public bool Flag() =>
        _element.ValueKind != JsonValueKind.False && Expect(JsonValueKind.True, "true or false").GetBoolean();

    /// <summary>A number as it was printed.</summary>
    public string Digits() => Expect(JsonValueKind.Number, "a number").GetRawText();

    public double Number() => Finite(_element) ?? throw Error($"must be a finite number, but is {Digits()}");

    /// <summary>
    /// Like a list of <see cref="Number"/>, but fast enough for matrices: it names only a faulty entry.
    /// </summary>
    public double[] Numbers() =>
        [.. ExpectList().EnumerateArray().Select((item, index) => Finite(item) ?? Items.ElementAt(index).Number())];

    public int Integer() => Number() switch
    {
        var value when !double.IsInteger(value) => throw Error($"must be a whole number, but is {Digits()}"),
        < int.MinValue or > int.MaxValue => throw Error($"is too large: {Digits()}"),
        var value => (int)value,
    };

    /// <summary>The choice that this text names.</summary>
    /// <param name="choices">The choices by name.</param>
    /// <param name="kind">What they are, in the plural.</param>
    public T OneOf<T>(IReadOnlyDictionary<string, T> choices, string kind) =>
        choices.TryGetValue(Text(), out var choice)
            ? choice
            : throw Error($"\"{Text()}\" is not one of the {kind}{Spelling.Advice(Text(), [.. choices.Keys])}");

    public InputException Error(string cause) => new(_file.Path, cause, Line, _place);

    private static double? Finite(JsonElement element) =>
        element.ValueKind == JsonValueKind.Number && element.TryGetDouble(out var value) && double.IsFinite(value)
            ? value
            : null;

    private string PlaceOf(string name) => _place is null ? name : $"{_place}.{name}";

    private JsonElement ExpectList() => Expect(JsonValueKind.Array, "a list in [ ]");

    private JsonElement Expect(JsonValueKind kind, string expected) =>
        _element.ValueKind == kind ? _element : throw Error($"must be {expected}, but is {Describe()}");

    private string Describe() => _element.ValueKind switch
    {
        JsonValueKind.Object => "an object",
        JsonValueKind.Array => "a list",
        JsonValueKind.String when _element.GetRawText().Length > LongestQuote => "a text",
        JsonValueKind.String => $"the text {_element.GetRawText()}",
        _ => _element.GetRawText(),
    };

    /// <summary>
    /// The value at a place, or the innermost around it. Names may hold dots, so the place is not split.
    /// </summary>
    private JsonInput Nearest(string place)
    {
        var children = _element.ValueKind switch
        {
            JsonValueKind.Object => Fields.Select(field => field.Value),
            JsonValueKind.Array => Items,
            _ => [],
        };
        var next = children.Where(child => Leads(child._place!)).MaxBy(child => child._place!.Length);
        return next?.Nearest(place) ?? this;

        bool Leads(string start) =>
            place.StartsWith(start, StringComparison.Ordinal) && place[start.Length..] is [] or ['.' or '[', ..];
    }
}
