using System.Text.RegularExpressions;
using static MipToolkit.Modeling.Formats.LpTokenKind;

namespace MipToolkit.Modeling.Formats;

/// <summary>Reads CPLEX's LP format, with the ranges and constants that other programs add to it.</summary>
internal sealed partial class LpReader(ModelText text)
{
    private readonly LpScanner _tokens = new(text);
    private readonly ModelDraft _draft = new(text);
    private readonly HashSet<string> _labels = [];

    private bool IsInSection => _tokens.Next.Kind is not (Section or EndOfFile);

    public Model Read()
    {
        _draft.Name = NameComment().Match(text.Content) is { Success: true } name ? name.Groups[1].Value : _draft.Name;
        ReadObjective();
        while (_tokens.Take(Section, "the keyword End") is { Text: not "end" } section)
        {
            while (IsInSection)
            {
                ReadEntry(section);
            }
        }

        _tokens.Take(EndOfFile, "nothing after End");
        return _draft.Build();
    }

    private void ReadObjective()
    {
        var sense = _tokens.Next is { Kind: Section, Text: ['m', ..] }
            ? _tokens.Take()
            : throw _tokens.Unexpected("Minimize or Maximize, with no colon");
        if (sense.Text.Contains("multi", StringComparison.Ordinal))
        {
            throw text.Unsupported(sense.Line, "several objectives");
        }

        _draft.IsMaximization = sense.Text.StartsWith("max", StringComparison.Ordinal);
        _draft.Objective = new(_tokens.IsAt(Label) ? _tokens.Take().Text : "objective", _tokens.Next.Line);
        ReadSum(_draft.Objective);
        if (IsInSection)
        {
            throw _tokens.Unexpected("+, - or Subject To");
        }
    }

    // Some writers always list the sections that we do not support, so only an entry in one is refused.
    private void ReadEntry(LpToken section)
    {
        Action read = section.Text.TrimEnd(':', '.') switch
        {
            "subject to" or "such that" or "s.t" or "st" => ReadRow,
            "bound" or "bounds" => ReadBound,
            "gen" or "general" or "generals" or "integer" or "integers" => () => ReadInteger(isBinary: false),
            "bin" or "binary" or "binaries" => () => ReadInteger(isBinary: true),
            var other => throw text.Unsupported(section.Line, other switch
            {
                ['m', ..] => "several objectives",
                ['s', 'o', 's', ..] => "SOS constraints",
                "semi" or "semis" or "semi-continuous" => "semi-continuous variables",
                "semi-integer" or "semi-integers" => "semi-integer variables",
                "pwl" or "pwlobj" => "piecewise-linear functions (PWL)",
                "gencons" => "general constraints",
                "scenario" => "scenarios",
                _ => other,
            }),
        };
        read();
    }

    private void ReadRow()
    {
        var first = _tokens.Next;
        if (first.Kind == Label && !_labels.Add(_tokens.Take().Text))
        {
            throw text.Error(first.Line, $"the row name \"{first.Text}\" is already used");
        }

        var name = first.Kind == Label ? first.Text : Indices.Label("row", _draft.Rows.Count + 1);
        var row = new DraftRow(name, first.Line);
        ReadSum(row);
        var comparison = _tokens.Take(Comparison, "+, -, <=, >= or =").Text;
        var (lower, upper) = row.Terms.Count > 0
            ? Limits(comparison, _tokens.TakeLimit())
            : ReadAfterLeftLimit(row, comparison);
        (row.Lower, row.Upper) = (lower ?? row.Lower, upper ?? row.Upper);
        _draft.Rows.Add(row);

        // Otherwise a variable on the right would silently become a part of the next row.
        if (_tokens.Next.Line == _tokens.Line && _tokens.Next.Kind is not (Label or EndOfFile))
        {
            throw _tokens.Unexpected("the row to end after one number on its right side");
        }
    }

    /// <summary>Reads the rest of a row such as <c>1 &lt;= x + y &lt;= 2</c>, or of one with no variables.</summary>
    private (double? Lower, double? Upper) ReadAfterLeftLimit(DraftRow row, string comparison)
    {
        var left = Numbers.AsLimit(row.Constant);
        row.Constant = 0;

        // A number that ends its line ends the row, or it would swallow a next row that has no name.
        return ReadSum(row, endsWithNumber: true)
            ? LimitsFromLeft(left, comparison)
            : throw _tokens.Unexpected("a number or a variable");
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
        if (!name.IsIndented && _tokens.Next.Line > name.Line && !_draft.Columns.ContainsKey(name.Text))
        {
            throw text.Error(name.Line, $"{name} is neither a section nor a variable of the model");
        }
    }

    /// <summary>The limits that <c>3 &lt;= x</c> sets, with a second comparison if one follows.</summary>
    private (double? Lower, double? Upper) LimitsFromLeft(double left, string comparison)
    {
        var (upper, lower) = Limits(comparison, left);
        if (!_tokens.IsAt(Comparison))
        {
            return (lower, upper);
        }

        if (_tokens.Take().Text != comparison || comparison == "=")
        {
            throw text.Error(_tokens.Line, "a range needs <= twice or >= twice");
        }

        return (lower ?? _tokens.TakeLimit(), upper ?? _tokens.TakeLimit());
    }

    private static (double? Lower, double? Upper) Limits(string comparison, double right) =>
        (comparison == "<" ? null : right, comparison == ">" ? null : right);

    /// <summary>Returns whether there was a term.</summary>
    private bool ReadSum(DraftRow row, bool endsWithNumber = false)
    {
        var isBegun = false;
        while (isBegun ? _tokens.IsAt(Sign) && Continues() : _tokens.Next.Kind is Sign or Number or Name)
        {
            isBegun = true;
            var (sign, hasNumber) = (_tokens.TakeSigns(), _tokens.IsAt(Number));
            var value = sign * (hasNumber ? _tokens.TakeNumber() : 1);
            if (!hasNumber || (_tokens.IsAt(Name) && Continues()))
            {
                row.Terms.Add((_draft.Column(_tokens.Take(Name, "a number or a variable").Text).Index, value));
            }
            else
            {
                row.Constant += value;
            }
        }

        return isBegun;

        bool Continues() => !endsWithNumber || row.Terms.Count > 0 || _tokens.Next.Line == _tokens.Line;
    }

    [GeneratedRegex(@"^\\ ?Problem name: *(\S.*?) *$", RegexOptions.Multiline)]
    private static partial Regex NameComment();
}
