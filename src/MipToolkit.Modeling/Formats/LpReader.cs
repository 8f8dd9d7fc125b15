using System.Text.RegularExpressions;
using static MipToolkit.Modeling.Formats.LpTokenKind;

namespace MipToolkit.Modeling.Formats;

/// <summary>
/// Reads CPLEX's LP format, with the ranges and constants that other programs add to it. This part follows the sections
/// and reads declarations; the other reads rows.
/// </summary>
internal sealed partial class LpReader
{
    private readonly ModelText _text;
    private readonly ModelDraft _draft;
    private readonly LpTokens _tokens;

    public LpReader(ModelText text)
    {
        _text = text;
        _draft = new(text);
        _tokens = new(text, _draft.Notes);
    }

    private bool IsInSection => _tokens.Next.Kind is not (Section or EndOfFile);

    public ParsedModel Read()
    {
        _draft.Name = NameComment().Match(_text.Content) is { Success: true } name ? name.Groups[1].Value : _draft.Name;
        ReadObjective();
        NoteConstantInComment();
        LpSection section;
        do
        {
            section = ReadSection();
        }
        while (section != LpSection.End);

        _tokens.Take(EndOfFile, "nothing after End");
        return _draft.Build();
    }

    private void ReadObjective()
    {
        var first = _tokens.IsAt(Section) ? LpKeywords.SectionOf(_tokens.Next.Text) : LpSection.None;
        var sense = first switch
        {
            LpSection.Objective => _tokens.Take(),
            LpSection.End => throw _text.Error(_tokens.Next.Line, "the model is empty: End is its first keyword"),
            _ => throw _tokens.Unexpected("Minimize or Maximize, with no colon"),
        };
        if (sense.Text.Contains("multi", StringComparison.OrdinalIgnoreCase))
        {
            throw _text.Unsupported(sense.Line, "several objectives");
        }

        _draft.IsMaximization = sense.Text.StartsWith("max", StringComparison.OrdinalIgnoreCase);
        _draft.Objective = new(_tokens.IsAt(Label) ? _tokens.Take().Text : "objective", _tokens.Next.Line);
        ReadSum(_draft.Objective);
        if (IsInSection)
        {
            throw _tokens.Unexpected("+, - or Subject To");
        }
    }

    /// <summary>GLPK writes the objective's constant as a comment, which no program reads back.</summary>
    private void NoteConstantInComment()
    {
        if (_text.Preamble.Origin == ModelOrigin.Glpk && ConstantComment().Match(_text.Content) is { Success: true } comment)
        {
            var line = _text.LineAt(comment.Index);
            _draft.Notes.Add(line, $"the objective leaves out the constant {comment.Groups[1]}, which is in a comment");
        }
    }

    private LpSection ReadSection()
    {
        var keyword = _tokens.Take(Section, "the keyword End");
        var section = LpKeywords.SectionOf(keyword.Text);

        // Some writers always list the sections that we do not support, so only an entry in one is refused.
        while (section != LpSection.End && IsInSection)
        {
            Action read = section switch
            {
                LpSection.Rows => ReadRow,
                LpSection.Bounds => ReadBound,
                LpSection.Generals => () => ReadInteger(isBinary: false),
                LpSection.Binaries => () => ReadInteger(isBinary: true),
                _ => throw _text.Unsupported(keyword.Line, LpKeywords.FeatureOf(keyword.Text)),
            };
            read();
        }

        return section;
    }

    private void ReadBound()
    {
        var line = _tokens.Next.Line;
        if (!_tokens.IsAt(Name))
        {
            var (left, comparison) = (_tokens.TakeLimit(), _tokens.Take(Comparison, "<=, >= or =").Text);
            var bounded = _draft.Column(_tokens.Take(Name, "a variable").Text);
            var (least, most) = LimitsFromLeft(left, comparison);
            _draft.Bound(bounded, least, most, line);
            return;
        }

        var name = _tokens.Take();
        (double? lower, double? upper) = (double.NegativeInfinity, double.PositiveInfinity);
        if (_tokens.IsAt(Name) && _tokens.Next.Text.Equals("free", StringComparison.OrdinalIgnoreCase))
        {
            _tokens.Take();
        }
        else
        {
            RefuseUnknownSection(name);
            (lower, upper) = Limits(_tokens.Take(Comparison, "<=, >=, = or free").Text, _tokens.TakeLimit());
        }

        _draft.Bound(_draft.Column(name.Text), lower, upper, line);
    }

    private void ReadInteger(bool isBinary)
    {
        var name = _tokens.Take(Name, "a variable");
        RefuseUnknownSection(name);
        var column = _draft.Column(name.Text);
        (column.IsInteger, column.IsBinary) = (true, column.IsBinary || isBinary);
    }

    /// <summary>A misspelt keyword would pass for a variable, and its section for more of the one before.</summary>
    private void RefuseUnknownSection(LpToken name)
    {
        if (name.Indent == 0 && _tokens.Next.Line > name.Line && !_draft.Columns.ContainsKey(name.Text))
        {
            throw _text.Error(name.Line, $"{name} is neither a section nor a variable of the model");
        }
    }

    [GeneratedRegex(@"^\\ ?Problem name: *(\S.*?) *$", RegexOptions.Multiline)]
    private static partial Regex NameComment();

    [GeneratedRegex(@"^\\\* constant term = (\S+)", RegexOptions.Multiline)]
    private static partial Regex ConstantComment();
}
