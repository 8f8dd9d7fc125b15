using System.Text.RegularExpressions;

namespace MipToolkit.Modeling.Formats;

/// <summary>Cuts an LP file into tokens, one ahead of its reader.</summary>
internal sealed partial class LpScanner
{
    // Beyond ASCII all is allowed but dashes and mathematical signs, lest a pasted minus hide inside a name.
    private const string NameLetter = @"(?:[^\s\\:+\-<>=*^\p{Pd}\p{Sm}\p{Cc}]|[~|])";

    private readonly ModelText _file;
    private readonly string _text;
    private int _position;
    private int _line = 1;

    public LpScanner(ModelText file)
    {
        (_file, _text) = (file, file.Content);
        Next = Scan();
    }

    public LpToken Next { get; private set; }

    /// <summary>The line of the token that was taken last.</summary>
    public int Line { get; private set; }

    public bool IsAt(LpTokenKind kind) => Next.Kind == kind;

    public LpToken Take()
    {
        var taken = Next;
        (Line, Next) = (taken.Line, Scan());
        return taken;
    }

    public double TakeLimit() => Numbers.AsLimit(TakeSigns() * TakeNumber());

    public double TakeNumber() => Numbers.Parse(Take(LpTokenKind.Number, "a number").Text)!.Value;

    public int TakeSigns()
    {
        var sign = 1;
        while (IsAt(LpTokenKind.Sign))
        {
            sign *= Take().Text == "-" ? -1 : 1;
        }

        return sign;
    }

    public LpToken Take(LpTokenKind kind, string expected) => IsAt(kind) ? Take() : throw Unexpected(expected);

    public ModelFileException Unexpected(string expected)
    {
        var found = Next;
        return (found.Kind == LpTokenKind.Symbol ? found.Text : "") switch
        {
            "[" or "^" => _file.Unsupported(found.Line, "quadratic terms"),
            "->" or "<->" => _file.Unsupported(found.Line, "indicator constraints"),
            "::" => _file.Unsupported(found.Line, "SOS constraints"),
            "*" => _file.Error(found.Line, "quadratic terms are not supported, and a coefficient takes no \"*\""),
            "," => _file.Error(found.Line, "a number must have a decimal point and no commas"),
            _ when Line > 0 && Line < found.Line =>
                _file.Error(found.Line, $"expected {expected} after line {Line}, but found {found}"),
            _ => _file.Error(found.Line, $"expected {expected}, but found {found}"),
        };
    }

    private LpToken Scan()
    {
        var isFirstOnLine = SkipBlanksAndComments();
        if (_position == _text.Length)
        {
            return new(LpTokenKind.EndOfFile, "", Math.Max(1, Next.Line), false);
        }

        var isIndented = _position > 0 && _text[_position - 1] != '\n';
        var (kind, text) =
            isFirstOnLine && Match(Section()) is { } keyword ? (LpTokenKind.Section, Tidy(keyword))
            : Match(Label()) is { } label ? (LpTokenKind.Label, label[..^1].TrimEnd())
            : Match(Number()) is { } number ? (LpTokenKind.Number, number)
            : Match(Name()) is { } name ? (LpTokenKind.Name, name)
            : Match(Operator())! switch
            {
                ("+" or "-") and var sign => (LpTokenKind.Sign, sign),
                "<" or "<=" or "=<" => (LpTokenKind.Comparison, "<"),
                ">" or ">=" or "=>" => (LpTokenKind.Comparison, ">"),
                "=" or "==" => (LpTokenKind.Comparison, "="),
                var other => (LpTokenKind.Symbol, other),
            };
        return new(kind, text, _line, isIndented);

        static string Tidy(string keyword) => string.Join(
            ' ', keyword.ToLowerInvariant().Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>Returns whether the next token is the first of its line.</summary>
    private bool SkipBlanksAndComments()
    {
        var (isFirst, isComment) = (_position == 0, false);
        for (; _position < _text.Length; _position++)
        {
            var letter = _text[_position];
            if (letter == '\n')
            {
                (isFirst, isComment, _line) = (true, false, _line + 1);
            }
            else if (letter == '\\')
            {
                isComment = true;
            }
            else if (!isComment && !char.IsWhiteSpace(letter))
            {
                break;
            }
        }

        return isFirst;
    }

    private string? Match(Regex pattern)
    {
        foreach (var match in pattern.EnumerateMatches(_text.AsSpan(_position)))
        {
            _position += match.Length;
            return _text.Substring(_position - match.Length, match.Length);
        }

        return null;
    }

    // Before a colon, a comparison or "free", the word is the name of a row or variable.
    [GeneratedRegex(
        """
        \A((min|max)(imi[sz]e|imum)?([ \t]+multi-objectives?)? | subject[ \t]+to:? | such[ \t]+that:? | s\.t\.? | st\.?
        | (general|lazy)[ \t]+constraints | user[ \t]+cuts | gencons | semi-continuous | semi-integers? | semis?
        | sos[12]? | pwl(obj)? | scenario | bounds? | gen(erals?)? | integers? | bin(ary|aries)? | end)
        (?=[\s\\]|\z) (?![ \t]*[:<>=]|[ \t]+free\b)
        """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Section();

    // Some writers leave hyphens in the names of rows, where they can mean nothing else.
    [GeneratedRegex(@"\A(?>" + NameLetter + "(?:" + NameLetter + @"|-)*)[ \t]*:(?!:)")]
    private static partial Regex Label();

    [GeneratedRegex(
        @"\A(?:(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:e[+-]?[0-9]+)?|inf(?:inity)?(?!" + NameLetter + "))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Number();

    [GeneratedRegex(@"\A(?![\[\],;./])" + NameLetter + "+")]
    private static partial Regex Name();

    [GeneratedRegex(@"\A(?:<?->|[<>=]=|=[<>]|::|.)")]
    private static partial Regex Operator();
}
