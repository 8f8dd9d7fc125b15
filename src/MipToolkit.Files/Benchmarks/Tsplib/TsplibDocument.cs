using MipToolkit.Files.Text;

namespace MipToolkit.Files.Benchmarks.Tsplib;

/// <summary>A TSPLIB file, split into its keywords. It refuses those that it does not know.</summary>
internal sealed class TsplibDocument
{
    public const string Colon = ":";

    private const string Comment = "COMMENT";
    private const string End = "EOF";

    private readonly Dictionary<string, TsplibEntry> _entries = [];
    private readonly List<TsplibEntry> _comments = [];
    private readonly IReadOnlyCollection<string> _known;
    private readonly TextLine _last;

    /// <param name="file">The file.</param>
    /// <param name="keywords">Those that this kind of file may have, beside <see cref="CommonKeywords"/>.</param>
    public TsplibDocument(TextFile file, IEnumerable<string> keywords)
    {
        _known = [.. CommonKeywords, .. keywords];
        var lines = LinesUpToEnd(file);
        _last = lines.LastOrDefault() ?? TextLine.Of(file).Last();
        TsplibFeatures.Refuse(lines.Where(BeginsWithLetter));
        TsplibEntry? entry = null;
        foreach (var line in lines)
        {
            if (entry is { IsSection: true } && !BeginsWithLetter(line))
            {
                entry.Rows.Add(line);
                continue;
            }

            entry?.IsClosed = true;
            entry = Add(line);
        }
    }

    /// <summary>The keywords of both instances and tours.</summary>
    public static IReadOnlyList<string> CommonKeywords { get; } = ["NAME", Comment, "TYPE", "DIMENSION", End];

    public IEnumerable<string> Comments => _comments.Select(comment => comment.Text);

    /// <summary>The lines of a file, without those that VRPLIB takes for remarks.</summary>
    public static IEnumerable<TextLine> Lines(TextFile file) => TextLine.Of(file, Colon).Where(line => line.Words[0][0] != '#');

    public static string KeywordOf(TextLine line) => line.Words[0].ToUpperInvariant();

    /// <summary>The error for a keyword or value that is not among those known.</summary>
    public static InputException Refusal(TextLine line, string word, string kind, IReadOnlyCollection<string> known) =>
        line.Error(null, $"the {kind} \"{word}\" is not supported{Spelling.Advice(word, known)}");

    public TsplibEntry? Optional(string keyword) => _entries.GetValueOrDefault(keyword);

    public TsplibEntry Required(string keyword) =>
        Optional(keyword) ?? throw _last.Error(keyword, $"is missing: the file ends without it");

    private static bool BeginsWithLetter(TextLine line) => char.IsLetter(line.Words[0][0]);

    private static List<TextLine> LinesUpToEnd(TextFile file)
    {
        var lines = new List<TextLine>();
        foreach (var line in Lines(file))
        {
            lines.Add(line);
            if (line.Words[0].Equals(End, StringComparison.OrdinalIgnoreCase))
            {
                break;
            }
        }

        return lines;
    }

    private TsplibEntry Add(TextLine line)
    {
        var keyword = line.TakeWord("keyword").ToUpperInvariant();
        line.TryTake(Colon);
        if (!_known.Contains(keyword))
        {
            throw TextLine.AsNumber(keyword) is null
                ? Refusal(line, keyword, "keyword", _known)
                : line.Error(null, $"these numbers belong to no section");
        }

        var entry = new TsplibEntry(keyword, line);
        if (keyword == Comment)
        {
            _comments.Add(entry);
        }
        else if (!_entries.TryAdd(keyword, entry))
        {
            throw line.Error(keyword, $"is already given on line {_entries[keyword].Line.Number}");
        }

        return entry;
    }
}
