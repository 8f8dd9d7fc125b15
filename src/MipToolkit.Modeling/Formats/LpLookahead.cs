using System.Text.RegularExpressions;

namespace MipToolkit.Modeling.Formats;

/// <summary>What follows a word of an LP file, past blanks and comments.</summary>
internal readonly ref partial struct LpLookahead
{
    private readonly ReadOnlySpan<char> _text;

    /// <param name="rest">The text after the word.</param>
    public LpLookahead(ReadOnlySpan<char> rest)
    {
        var skipped = LpSpelling.BlanksAndComments().LengthAtStartOf(rest);
        var lastBreak = rest[..skipped].LastIndexOf('\n');
        _text = rest[skipped..];
        Indent = lastBreak < 0 ? null : skipped - lastBreak - 1;
    }

    /// <summary>Null if it is on the word's own line.</summary>
    public int? Indent { get; }

    public bool IsEndOfFile => _text.IsEmpty;

    public bool IsSign => _text is ['+' or '-', ..];

    public bool IsComparison => _text is ['<' or '>' or '=', ..];

    /// <summary>Whether it is such as <c>-1 &lt;= x</c>, which cannot be the rest of a row.</summary>
    public bool IsSignedBound => SignedBound().IsMatch(_text);

    /// <summary>Whether it is a sum that runs into a comparison, and not into a keyword that begins the rows.</summary>
    public bool IsRow => SumAndComparison().IsMatch(_text);

    /// <summary>The section whose keyword it is, if it begins a line and is no first term of a sum.</summary>
    public LpSection? Section
    {
        get
        {
            if (Indent is null || LpKeywords.AtStartOf(_text) is not { } keyword)
            {
                return null;
            }

            var next = new LpLookahead(_text[keyword.Length..]);
            return next is { IsSign: true, Indent: null } ? null : LpKeywords.SectionOf(keyword);
        }
    }

    [GeneratedRegex(
        $@"\A[+-]\s*(?:{LpSpelling.Digits}|(?i:inf(?:inity)?))\s*(?>[<>=]+\s*)(?![-+.0-9])",
        RegexOptions.CultureInvariant)]
    private static partial Regex SignedBound();

    [GeneratedRegex(
        $@"\A(?>{LpSpelling.Comment}|[^<>=\\\n]+|\n(?![ \t]*(?i:subject\s+to|such\s+that|s\.?t\.?)[\s:\\]))*[<>=]",
        RegexOptions.CultureInvariant)]
    private static partial Regex SumAndComparison();
}
