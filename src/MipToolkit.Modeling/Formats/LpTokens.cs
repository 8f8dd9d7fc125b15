namespace MipToolkit.Modeling.Formats;

/// <summary>The tokens of an LP file, scanned one ahead of its reader.</summary>
internal sealed class LpTokens
{
    private readonly ModelText _file;
    private readonly LpScanner _scanner;

    public LpTokens(ModelText file, ReadingNotes notes)
    {
        _file = file;
        _scanner = new(file, notes, new LpJoinedWords(file, notes).IsOneName);
        Next = _scanner.Scan();
    }

    public LpToken Next { get; private set; }

    /// <summary>The line of the token that was taken last.</summary>
    public int Line { get; private set; }

    public bool IsAt(LpTokenKind kind) => Next.Kind == kind;

    public LpToken Take()
    {
        var taken = Next;
        (Line, Next) = (taken.Line, _scanner.Scan());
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
            _ when Line == found.Line && found.Kind == LpTokenKind.Name && LpKeywords.CouldBeginWith(found.Text) =>
                _file.Error(found.Line, $"expected {expected}, but found {found}; a section's keyword must begin its line"),
            _ => _file.Error(found.Line, $"expected {expected}, but found {found}"),
        };
    }
}
