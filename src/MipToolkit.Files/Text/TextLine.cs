using System.Globalization;

namespace MipToolkit.Files.Text;

/// <summary>A line of a text format, whose words are taken from left to right. Any white space parts them.</summary>
internal sealed class TextLine
{
    private readonly string _path;
    private readonly string[] _words;
    private int _taken;

    private TextLine(string path, int number, string[] words) => (_path, Number, _words) = (path, number, words);

    /// <summary>The line's number in its file, counted from 1.</summary>
    public int Number { get; }

    /// <summary>All words, taken or not.</summary>
    public IReadOnlyList<string> Words => _words;

    /// <summary>How many words have not been taken.</summary>
    public int Left => _words.Length - _taken;

    /// <summary>The lines of a file that are not blank.</summary>
    /// <param name="file">The file.</param>
    /// <param name="marks">Characters that are words of their own, even with no space around them.</param>
    public static IEnumerable<TextLine> Of(TextFile file, string marks = "")
    {
        file.RequireWithinLimits();
        using var reader = new StringReader(file.Content);
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            var words = marks
                .Aggregate(line, (text, mark) => text.Replace($"{mark}", $" {mark} ", StringComparison.Ordinal))
                .Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
            if (words.Length > 0)
            {
                yield return new(file.Path, number, words);
            }
        }
    }

    /// <summary>The word as a finite number with a decimal point, or null.</summary>
    public static double? AsNumber(string word) =>
        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : null;

    public string TakeWord(string field) =>
        _taken < _words.Length ? _words[_taken++] : throw Error(field, $"is missing: the line ends early");

    /// <summary>Takes the next word only if it is this one.</summary>
    public bool TryTake(string word)
    {
        var isNext = _taken < _words.Length && _words[_taken] == word;
        _taken += isNext ? 1 : 0;
        return isNext;
    }

    public double TakeNumber(string field, double least = double.NegativeInfinity)
    {
        var word = TakeWord(field);
        var hint = word.Contains(',', StringComparison.Ordinal) ? " with a decimal point and no commas" : "";
        var value = AsNumber(word) ?? throw Error(field, $"must be a finite number{hint}, but is \"{word}\"");
        return value >= least ? value : throw Error(field, $"must be at least {least}, but is {word}");
    }

    public int TakeInteger(string field, int least, int most = int.MaxValue)
    {
        var value = TakeNumber(field, least);
        return !double.IsInteger(value) ? throw Error(field, $"must be a whole number, but is {value}")
            : value > most ? throw Error(field, $"must be at most {most}, but is {value}")
            : (int)value;
    }

    public int[] TakeIntegers(string field, int count, int least) =>
        [.. Enumerable.Range(0, count).Select(_ => TakeInteger(field, least))];

    /// <summary>Requires that the number of sites which this line announces is within the limit.</summary>
    public void LimitSites(long count)
    {
        if (InputLimits.Excess(count, InputLimits.Sites, "sites") is { } cause)
        {
            throw Error(null, $"{cause}");
        }
    }

    /// <summary>Requires that every word has been taken.</summary>
    public void End()
    {
        if (_taken < _words.Length)
        {
            throw Error(null, $"the line should end before \"{_words[_taken]}\"");
        }
    }

    public InputException Error(string? field, FormattableString cause) =>
        new(_path, FormattableString.Invariant(cause), Number, field);
}
