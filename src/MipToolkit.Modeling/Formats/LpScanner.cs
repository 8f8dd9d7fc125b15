using System.Text.RegularExpressions;

namespace MipToolkit.Modeling.Formats;

/// <summary>Cuts an LP file into tokens.</summary>
/// <param name="file">The file.</param>
/// <param name="notes">Receives the readings that may surprise.</param>
/// <param name="isOneName">Judges a word that could be one name or a piece of arithmetic.</param>
internal sealed class LpScanner(ModelText file, ReadingNotes notes, Func<LpJoinedWord, bool> isOneName)
{
    private readonly LpOutline _outline = new(file, notes);
    private readonly string _text = file.Content;
    private int _position;
    private int _line = 1;
    private int _lineStart;

    /// <summary>Where the last word ends that was judged to be arithmetic, so that its parts are not judged again.</summary>
    private int _arithmeticEnd;

    public LpSection Section => _outline.Section;

    private ReadOnlySpan<char> Rest => _text.AsSpan(_position);

    public LpToken Scan()
    {
        var (previousEnd, previousLine) = (_position, _line);
        SkipBlanksAndComments();
        if (Rest.IsEmpty)
        {
            return new(LpTokenKind.EndOfFile, "", previousLine, Indent: 0, IsGlued: false);
        }

        var isFirstOnLine = previousEnd == 0 || _line > previousLine;
        var isGlued = !isFirstOnLine && _position == previousEnd;
        var indent = _position - _lineStart;
        var (kind, text) = (isFirstOnLine ? TakeKeyword(indent) : null) ?? TakeWord(isGlued);
        var token = new LpToken(kind, text, _line, indent, isGlued);
        _outline.Follow(token, isFirstOnLine);
        return token;
    }

    private (LpTokenKind, string)? TakeKeyword(int indent)
    {
        if (LpKeywords.AtStartOf(Rest) is not { } keyword)
        {
            return null;
        }

        var word = new LpToken(LpTokenKind.Name, keyword, _line, indent, IsGlued: false);
        return _outline.BeginsSection(word, new(Rest[keyword.Length..]))
            ? (LpTokenKind.Section, Take(keyword.Length))
            : null;
    }

    private (LpTokenKind, string) TakeWord(bool isGlued)
    {
        if (!isGlued && LengthOf(LpSpelling.Label()) is > 0 and var label)
        {
            return (LpTokenKind.Label, Take(label)[..^1].TrimEnd());
        }

        var number = LengthOf(LpSpelling.Number());
        if (number > 0 && Numbers.BeginsWithFraction(Rest))
        {
            throw file.Error(_line, Numbers.NoFractions);
        }

        var plain = number > 0 ? number : LengthOf(LpSpelling.Name());
        if (plain == 0)
        {
            return TakeOperator();
        }

        if (JoinedLength(plain, isGlued) is var joined && joined > plain)
        {
            if (isOneName(new(Rest[..joined].ToString(), _line, Section)))
            {
                return (LpTokenKind.Name, Take(joined));
            }

            _arithmeticEnd = _position + joined;
        }

        return (number > 0 ? LpTokenKind.Number : LpTokenKind.Name, Take(plain));
    }

    /// <summary>The length of the longest name that could begin here, if it may run on past a plain name or number.</summary>
    private int JoinedLength(int plain, bool isGlued)
    {
        if (_position < _arithmeticEnd || plain == Rest.Length || char.IsWhiteSpace(Rest[plain]))
        {
            return 0;
        }

        var whole = file.PartsWordsByBlanks && !isGlued ? LengthOf(LpSpelling.WholeWord()) : 0;
        return whole > 0 ? whole : LengthOf(LpSpelling.Joined());
    }

    private (LpTokenKind, string) TakeOperator() => Take(LengthOf(LpSpelling.Operator())) switch
    {
        ("+" or "-") and var sign => (LpTokenKind.Sign, sign),
        "<" or "<=" or "=<" => (LpTokenKind.Comparison, "<"),
        ">" or ">=" or "=>" => (LpTokenKind.Comparison, ">"),
        "=" or "==" => (LpTokenKind.Comparison, "="),
        var other => (LpTokenKind.Symbol, other),
    };

    private void SkipBlanksAndComments()
    {
        var skipped = Rest[..LengthOf(LpSpelling.BlanksAndComments())];
        if (skipped.LastIndexOf('\n') is >= 0 and var lastBreak)
        {
            _line += skipped.Count('\n');
            _lineStart = _position + lastBreak + 1;
        }

        _position += skipped.Length;
    }

    private int LengthOf(Regex pattern) => pattern.LengthAtStartOf(Rest);

    private string Take(int length)
    {
        _position += length;
        return _text.Substring(_position - length, length);
    }
}
