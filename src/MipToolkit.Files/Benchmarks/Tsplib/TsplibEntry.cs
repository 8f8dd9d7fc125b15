using MipToolkit.Files.Text;

namespace MipToolkit.Files.Benchmarks.Tsplib;

/// <summary>A keyword of a TSPLIB file with its value, or a section with its lines. Each is read once.</summary>
internal sealed class TsplibEntry(string keyword, TextLine line)
{
    /// <summary>Closes a list of nodes.</summary>
    public const string Terminator = "-1";

    public string Keyword => keyword;

    public TextLine Line => line;

    public bool IsSection => keyword.EndsWith("_SECTION", StringComparison.Ordinal);

    /// <summary>A section's lines, with its own if data follows the keyword.</summary>
    public List<TextLine> Rows { get; } = line.Left > 0 ? [line] : [];

    /// <summary>Whether another keyword follows, which shows that the file was not cut off here.</summary>
    public bool IsClosed { get; set; }

    public TextLine LastLine => Rows.LastOrDefault(line);

    public string Text => string.Join(' ', line.Words.TakeLast(line.Left));

    public double Number() => Ended(line.TakeNumber(keyword, least: 0));

    public int Integer(int least) => Ended(line.TakeInteger(keyword, least));

    /// <summary>The value's first word in capitals. Some published files follow it with a remark.</summary>
    public string OneOf(IReadOnlyCollection<string> choices)
    {
        var word = line.TakeWord(keyword).ToUpperInvariant();
        return choices.Contains(word) ? word : throw TsplibDocument.Refusal(line, word, keyword, choices);
    }

    /// <summary>Reads a section with a line for each node, in any order, and gives it in the nodes' order.</summary>
    public T[] ByNode<T>(int dimension, Func<TextLine, T> read)
    {
        if (Rows.Count != dimension)
        {
            throw (Rows.ElementAtOrDefault(dimension) ?? LastLine)
                .Error(keyword, $"has {Rows.Count} lines, but DIMENSION is {dimension}");
        }

        var (values, lines) = (new T[dimension], new TextLine?[dimension]);
        foreach (var row in Rows)
        {
            var node = row.TakeInteger("node", 1, dimension);
            if (lines[node - 1] is { } earlier)
            {
                throw row.Error("node", $"{node} is already given on line {earlier.Number}");
            }

            (values[node - 1], lines[node - 1]) = (read(row), row);
            row.End();
        }

        return values;
    }

    /// <summary>Takes a list of nodes and its terminator from a cursor over this section.</summary>
    public List<(int Node, TextLine Line)> TakeNodes(TextCursor text, string field, int most)
    {
        var nodes = new List<(int, TextLine)>();

        // Some writers leave out the terminator. That is safe only where a keyword follows.
        while (!(text.IsAtEnd && IsClosed))
        {
            var row = text.Next($"the closing {Terminator}");
            if (row.TryTake(Terminator))
            {
                break;
            }

            nodes.Add((row.TakeInteger(field, 1, most), row));
        }

        return nodes;
    }

    private T Ended<T>(T value)
    {
        line.End();
        return value;
    }
}
