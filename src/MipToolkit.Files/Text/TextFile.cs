using MipToolkit.Modeling.Formats;

namespace MipToolkit.Files.Text;

/// <summary>The text of a file, however it was saved. Its lines end with a line feed alone.</summary>
/// <param name="Path">The path as the user gave it.</param>
/// <param name="Content">The text, which is more than white space.</param>
internal sealed record TextFile(string Path, string Content)
{
    private bool _isWithinLimits;

    /// <summary>Receives each doubt about a file that can still be read.</summary>
    public Action<string>? Warn { get; init; }

    /// <summary>The file's name without folder and extension.</summary>
    public string Stem => System.IO.Path.GetFileNameWithoutExtension(Path);

    public static TextFile Read(string path)
    {
        var source = new TextSource(path, (cause, line) => new InputException(path, cause, line));
        var content = "";
        FileSystem.Access(path, "read", () => content = source.Read());
        return new(path, content);
    }

    /// <summary>Call it before splitting the text, whose pieces take many times the memory. JSON may have any lines.</summary>
    public void RequireWithinLimits()
    {
        if (_isWithinLimits || Content.Length <= InputLimits.Lines)
        {
            return;
        }

        var text = Content.AsSpan().TrimEnd();
        var lines = text.TrimStart() is ['{' or '[' or '/', ..] ? 0 : text.Count('\n') + 1;
        var cause = InputLimits.Excess(lines, InputLimits.Lines, "lines")
            ?? InputLimits.Excess(Math.Max(text.Count(',') + text.Count(';'), CountWords(text)), InputLimits.Values, "values");
        if (cause is not null)
        {
            throw new InputException(Path, cause);
        }

        _isWithinLimits = true;
    }

    private static int CountWords(ReadOnlySpan<char> text)
    {
        var (words, isInWord) = (0, false);
        foreach (var letter in text)
        {
            var isSpace = char.IsWhiteSpace(letter);
            words += isSpace || isInWord ? 0 : 1;
            isInWord = !isSpace;
        }

        return words;
    }
}
