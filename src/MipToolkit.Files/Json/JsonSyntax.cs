using System.Text;
using System.Text.Json;

namespace MipToolkit.Files.Json;

/// <summary>Finds where a text stops being JSON. The parser's own errors name no path.</summary>
internal sealed class JsonSyntax
{
    private const int LongestQuote = 30;

    private readonly string _path;
    private readonly byte[] _utf8;

    /// <summary>For each open object the field being read, and for each open list the position.</summary>
    private readonly List<(bool IsList, string? Field, int Position)> _open = [];

    private int _values;

    private JsonSyntax(string path, byte[] utf8) => (_path, _utf8) = (path, utf8);

    private static ReadOnlySpan<byte> WhiteSpace => "\n\t "u8;

    private string? Place => string.Concat(_open.Select(
        step => step.IsList ? $"[{step.Position}]" : step.Field is null ? "" : $".{step.Field}")) switch
    {
        "" => null,
        ['.', .. var place] => place,
        var place => place,
    };

    /// <summary>
    /// Parses JSON that may have comments and trailing commas. The document refers to the given bytes.
    /// </summary>
    public static JsonDocument Parse(string path, byte[] utf8)
    {
        new JsonSyntax(path, utf8).Validate();
        return JsonDocument.Parse(
            utf8,
            new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = InputLimits.Nesting });
    }

    public static int LineAt(ReadOnlySpan<byte> utf8, int offset) => utf8[..offset].Count((byte)'\n') + 1;

    private void Validate()
    {
        // Told that more may follow, the reader stops at the end of a truncated text, and throws only at a wrong one.
        var options = new JsonReaderOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = int.MaxValue,
        };
        var reader = new Utf8JsonReader([.. _utf8, (byte)'\n'], isFinalBlock: false, new(options));
        try
        {
            while (reader.Read())
            {
                Follow(ref reader);
            }
        }
        catch (JsonException error)
        {
            throw Explain(error);
        }
        catch (InvalidOperationException)
        {
            var line = LineAt(_utf8, (int)reader.TokenStartIndex);
            throw new InputException(_path, "has a \\u escape that is half of a character", line, Place);
        }

        if (_open.Count > 0 || reader.TokenType == JsonTokenType.None || reader.BytesConsumed < _utf8.Length)
        {
            throw Truncated();
        }
    }

    private void Follow(ref Utf8JsonReader reader)
    {
        switch (reader.TokenType)
        {
            case JsonTokenType.StartObject or JsonTokenType.StartArray when _open.Count == InputLimits.Nesting:
                throw PastLimit($"is nested deeper than the limit of {InputLimits.Nesting} levels", reader.TokenStartIndex);
            case JsonTokenType.StartObject or JsonTokenType.StartArray:
                _open.Add((reader.TokenType == JsonTokenType.StartArray, null, 0));
                return;
            case JsonTokenType.PropertyName:
                _open[^1] = (false, reader.GetString(), 0);
                return;
            case JsonTokenType.EndObject or JsonTokenType.EndArray:
                _open.RemoveAt(_open.Count - 1);
                break;
            case JsonTokenType.String when reader.ValueIsEscaped:
                _ = reader.GetString();
                break;
        }

        if (++_values > InputLimits.Values)
        {
            throw PastLimit($"has more values than the limit of {InputLimits.Values:N0}", reader.TokenStartIndex);
        }

        if (_open.Count > 0)
        {
            _open[^1] = (_open[^1].IsList, null, _open[^1].Position + 1);
        }
    }

    private InputException PastLimit(FormattableString cause, long offset) =>
        new(_path, FormattableString.Invariant(cause), LineAt(_utf8, (int)offset));

    private InputException Truncated() => new(
        _path,
        "the file ends before the JSON is complete; it is truncated, or a bracket is not closed",
        LineAt(_utf8, _utf8.AsSpan().TrimEnd(WhiteSpace).Length),
        Place);

    private InputException Explain(JsonException error)
    {
        var lineStart = 0;
        for (var skipped = 0; skipped < error.LineNumber; skipped++)
        {
            lineStart += _utf8.AsSpan(lineStart).IndexOf((byte)'\n') + 1;
        }

        var offset = (int)Math.Min(lineStart + (error.BytePositionInLine ?? 0), _utf8.Length);
        if (_utf8.AsSpan(offset).Trim(WhiteSpace).IsEmpty)
        {
            return Truncated();
        }

        // The parser stops inside a word that begins like a number or like null.
        var rest = _utf8.AsSpan(_utf8.AsSpan(0, offset).TrimEnd("-n"u8).Length);
        var quote = Encoding.UTF8.GetString(rest[..Math.Min(rest.Length, LongestQuote)])
            .Split('\n')[0].TrimEnd('\uFFFD');
        var word = string.Concat(quote.TakeWhile(letter => letter == '-' || char.IsAsciiLetter(letter)));
        var cause = word.TrimStart('-').ToUpperInvariant() is "NAN" or "INF" or "INFINITY"
            ? $"must be a finite number, but is {word}"
            : $"is not valid JSON at {(quote.Length == 0 ? "the end of the line" : $"`{quote}`")}: "
                + error.Message.Split(" LineNumber:")[0];
        return new(_path, cause, LineAt(_utf8, offset), Place);
    }
}
