using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace MipToolkit.Tests.Fuzzing;

/// <summary>Makes one seeded change to bytes, to the words or lines of a text, or to a JSON tree.</summary>
internal sealed partial class TextMutator(Random random)
{
    private static readonly string[] Numbers =
    [
        "0", "-0", "1", "-1", "2", "7", "0.5", "366", "65536", "1e9", "2147483647", "2147483648", "-2147483648", "1e15",
        "9223372036854775808", "1e30", "1e308", "-1e308", "1e999", "1e-9", "5e-324", "0e99999999999", "1e-400",
    ];

    private static readonly string[] Words =
    [
        "", " ", "\n", "\t", "NaN", "Infinity", "-inf", "null", "true", "1,234", "1.", ".", "-", "+", "5%", "\"", "'", ",", ";",
        ":", "/", "#", "[", "{", "=1+1", "<=", "[\"", "[\"\\ud800\"]", "\\ud800", "\\u0000", "\\uffff", "_xD800_", "&#xD800;",
        "\uD800", "\uFFFE", "\uFEFF", "\u0001", "\u2028", "e\u0301", "İ", "٣", "😀", "Mon-Sun", "daily", "2026-01-02",
        new('9', 400), new('x', 400),
    ];

    public T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public string Nasty() => Pick(random.Next(2) == 0 ? Numbers : Words);

    public byte[] OfBytes(byte[] bytes)
    {
        var start = random.Next(bytes.Length + 1);
        var end = Math.Min(bytes.Length, start + random.Next(1, 9));
        return random.Next(4) switch
        {
            0 => bytes[..start],
            1 => [.. bytes[..start], .. bytes[end..]],
            2 => [.. bytes[..end], .. bytes[start..]],
            _ => [.. bytes[..start], (byte)random.Next(256), .. bytes.Skip(start + 1)],
        };
    }

    public string OfText(string text)
    {
        if (Token().Matches(text) is not { Count: > 0 } tokens)
        {
            return Nasty();
        }

        var token = Pick<Match>(tokens);
        return random.Next(8) switch
        {
            0 => OfLines([.. text.Split('\n')]),
            1 => Replace(token, Pick<Match>(tokens).Value),
            2 => Replace(token, token.Value + Nasty()),

            // An id that changes everywhere keeps its references, and so gets past the reader.
            3 when Nasty() is var word => Token().Replace(text, other => other.Value == token.Value ? word : other.Value),
            4 or 5 when tokens.Where(other => char.IsDigit(other.Value[0])).ToArray() is [_, ..] numbers =>
                Replace(Pick(numbers), Pick(Numbers)),
            _ => Replace(token, Nasty()),
        };

        string Replace(Match old, string word) => text[..old.Index] + word + text[(old.Index + old.Length)..];
    }

    public string OfJson(string text)
    {
        var root = JsonNode.Parse(text)!;
        JsonNode[] nodes = [.. Below(root)];
        var node = Pick(nodes);
        var other = random.Next(6) switch
        {
            0 => Pick(nodes).DeepClone(),
            1 => JsonNode.Parse(Pick(["[]", "{}", "null", "[[]]", "[null]", "false"])),
            2 => JsonValue.Create(Nasty()),
            _ => JsonNode.Parse(Pick(Numbers)),
        };
        switch (node.Parent, random.Next(4))
        {
            case (JsonArray list, 0):
                list.Remove(node);
                break;
            case (JsonArray list, 1):
                list.Add(node.DeepClone());
                break;
            case (JsonArray list, _):
                list[node.GetElementIndex()] = other;
                break;
            case (JsonObject owner, 0):
                owner.Remove(node.GetPropertyName());
                break;
            case (JsonObject owner, _):
                owner[node.GetPropertyName()] = other;
                break;
        }

        return root.ToJsonString();
    }

    private static IEnumerable<JsonNode> Below(JsonNode node) =>
        (node is JsonObject fields ? fields.Select(field => field.Value) : node as JsonArray ?? [])
        .OfType<JsonNode>().SelectMany(child => Below(child).Prepend(child));

    [GeneratedRegex(@"[\w.]+|[^\w\s]")]
    private static partial Regex Token();

    private string OfLines(List<string> lines)
    {
        var (line, copy) = (random.Next(lines.Count), Pick(lines));
        lines.RemoveRange(line, Pick([0, 1, 1, lines.Count - line]));
        lines.InsertRange(random.Next(lines.Count + 1), Enumerable.Repeat(copy, random.Next(2)));
        return string.Join('\n', lines);
    }
}
