using System.Collections;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using MipToolkit.Routing;

namespace MipToolkit.Files.Json;

/// <summary>
/// A JSON object to be written, with an entry of each table on a line of its own. Values are texts, numbers, flags,
/// null, other such objects, and sequences of these.
/// </summary>
internal sealed class JsonOutput : IEnumerable<(string Name, object? Value)>
{
    private readonly List<(string Name, object? Value)> _fields = [];

    /// <summary>An object with a field for each item.</summary>
    public static JsonOutput Of<T>(IEnumerable<T> items, Func<T, string> name, Func<T, object?> value) =>
        new() { items.Select(item => (name(item), value(item))) };

    /// <summary>Written out as 120000, a claim of 1.2e5 would gain digits that its author never vouched for.</summary>
    public static string Digits(ClaimedCost claim) => claim.Decimals < 0
        ? FormattableString.Invariant($"{claim.Value * Math.Pow(10, claim.Decimals):F0}e{-claim.Decimals}")
        : claim.ToString();

    /// <summary>A time in seconds, to the millisecond.</summary>
    public static double? Seconds(TimeSpan? time) => time is { } known ? Math.Round(known.TotalSeconds, 3) : null;

    /// <summary>Adds a field, even a null one.</summary>
    public void Add(string name, object? value) => _fields.Add((name, value));

    /// <summary>Adds a field unless it has the value that readers assume.</summary>
    public void Add<T>(string name, T value, T? assumed)
    {
        if (!EqualityComparer<T>.Default.Equals(value, assumed))
        {
            Add(name, value);
        }
    }

    /// <summary>Adds another object's fields.</summary>
    public void Add(IEnumerable<(string Name, object? Value)> fields) => _fields.AddRange(fields);

    public IEnumerator<(string Name, object? Value)> GetEnumerator() => _fields.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The whole document, with a final line feed.</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        Write(text, this, depth: 0, indent: "");
        return text.Append('\n').ToString();
    }

    private static void Write(StringBuilder text, object? value, int depth, string indent)
    {
        if (Literal(value) is { } literal)
        {
            text.Append(literal);
            return;
        }

        (string? Name, object? Value)[] entries = value is JsonOutput fields
            ? [.. fields]
            : [.. ((IEnumerable)value!).Cast<object?>().Select(item => (default(string), item))];
        var isTable = entries.Length > 0 && (depth == 0 || entries.All(entry => IsRow(entry.Value)));
        var inner = isTable ? indent + "  " : indent;
        text.Append(value is JsonOutput ? '{' : '[');
        foreach (var (position, entry) in entries.Index())
        {
            text.Append(position == 0 ? "" : isTable ? "," : ", ").Append(isTable ? "\n" + inner : "");
            text.Append(entry.Name is null ? "" : $"{Literal(entry.Name)}: ");
            Write(text, entry.Value, depth + 1, inner);
        }

        text.Append(isTable ? "\n" + indent : "").Append(value is JsonOutput ? '}' : ']');

        // The entries of the document's own lists, the named lists of schedules, and the rows of a matrix.
        bool IsRow(object? entry) => depth == 1
            ? entry is IEnumerable and not string
            : entry is IEnumerable<double> && value is not JsonOutput;
    }

    private static string? Literal(object? value) => value switch
    {
        null => "null",
        bool flag => flag ? "true" : "false",
        int or long => Convert.ToString(value, CultureInfo.InvariantCulture),
        double number => double.IsFinite(number) ? number.ToString(CultureInfo.InvariantCulture) : "null",
        string text => $"\"{JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text)}\"",
        ClaimedCost claim => Digits(claim),
        _ => null,
    };
}
