namespace MipToolkit.Modeling.Formats;

/// <summary>Reads MPS, either free or fixed. This part follows the sections; the other reads their entries.</summary>
internal sealed partial class MpsReader(ModelText text, bool isFixed)
{
    private readonly ModelDraft _draft = new(text);
    private readonly OrderedDictionary<string, MpsRow> _rows = [];
    private readonly HashSet<string> _sections = [];
    private (string Name, int Line) _section = ("", 0);
    private (string Name, int Line)? _objectiveName;
    private int _line = 1;

    public Model Read()
    {
        // PuLP gives the sense only in this comment.
        _draft.IsMaximization = text.Content.StartsWith("*SENSE:Maximize", StringComparison.Ordinal);
        foreach (var line in MpsLine.Of(text.Content))
        {
            _line = line.Number;
            if (line.Section is { } section)
            {
                Begin(section, line);
            }
            else if (MpsLine.UnsupportedFeature(_section.Name) is { } feature)
            {
                throw text.Unsupported(_section.Line, feature);
            }
            else if (!_sections.Contains("ENDATA"))
            {
                ReadEntry(line);
            }
        }

        return _sections.Contains("ENDATA") ? Finish() : throw Error("the file ends here, without ENDATA");
    }

    // Remarks may follow ENDATA, but so may a quadratic part, which must not be overlooked.
    private void Begin(string section, MpsLine line)
    {
        _section = (section, _line);
        var isOver = _sections.Contains("ENDATA");
        if (MpsLine.UnsupportedFeature(section) is not null || (isOver && section is "NAME" or "ENDATA"))
        {
            return;
        }

        if (isOver || !_sections.Add(section))
        {
            throw Error($"the section {section} comes {(isOver ? "after ENDATA" : "a second time")}");
        }

        if (section == "NAME" && line.Words[1..] is [_, ..] name)
        {
            _draft.Name = string.Join(' ', name is [_, .., "FREE"] ? name[..^1] : name);
        }
        else if (section is "OBJSENSE" or "OBJNAME" && line.Words.Length > 1)
        {
            ReadEntry(new(_line, line.Text[line.Words[0].Length..]));
        }
    }

    private void ReadEntry(MpsLine line)
    {
        switch (_section.Name)
        {
            case "OBJSENSE":
                _draft.IsMaximization = line.Text.Trim().ToUpperInvariant() switch
                {
                    "MAX" or "MAXIMIZE" or "MAXIMISE" => true,
                    "MIN" or "MINIMIZE" or "MINIMISE" => false,
                    _ => throw Error($"OBJSENSE must be MIN or MAX, but is \"{line.Text.Trim()}\""),
                };
                break;
            case "OBJNAME" when _objectiveName is null:
                _objectiveName = (line.Text.Trim(), _line);
                break;
            case var _ when line is { IsIndented: false, Words: [var word] }:
                throw Error($"the section \"{word}\" is unknown");
            case "ROWS":
                ReadRow(Fields(line));
                break;
            case "COLUMNS" when isFixed && line.LacksName && _column is not null:
                ReadColumn([_column.Name, .. Fields(line)]);
                break;
            case "COLUMNS":
                ReadColumn(Fields(line));
                break;
            case "RHS" or "RANGES":
                ReadSides(Fields(line));
                break;
            case "BOUNDS":
                ReadBound(Fields(line));
                break;
            default:
                throw Error($"expected a section such as NAME or ROWS, but found \"{line.Words[0]}\"");
        }
    }

    private string[] Fields(MpsLine line)
    {
        if (isFixed)
        {
            return line.FixedFields() ?? throw Error("a field is outside the columns of fixed MPS");
        }

        var comment = Array.FindIndex(line.Words, Math.Min(2, line.Words.Length), word =>
            word[0] == '$' && !_rows.ContainsKey(word) && !_draft.Columns.ContainsKey(word));
        return comment < 0 ? line.Words : line.Words[..comment];
    }

    private Model Finish()
    {
        var objective = _objectiveName is not var (name, line) ? _rows.Values.FirstOrDefault(row => row.IsFree)
            : _rows.TryGetValue(name, out var named) && named.IsFree ? named
            : throw text.Error(line, $"OBJNAME names \"{name}\", which is no row of type N");
        _draft.Objective = objective?.Finish();
        _draft.Rows.AddRange(_rows.Values.Where(row => !row.IsFree).Select(row => row.Finish()));
        foreach (var column in _draft.Columns.Values)
        {
            // Two conventions of the format, which differ from LP's.
            column.IsBinary = column is { IsInteger: true, Lower: null, Upper: null };
            column.Lower ??= column.Upper < 0 ? double.NegativeInfinity : 0;
        }

        if (_draft is { Objective: { } negated, IsMaximization: false } && MpsWriter.HasNegatedObjective(text.Content))
        {
            (negated.Factor, _draft.IsMaximization) = (-1, true);
        }

        return _draft.Build();
    }

    private ModelFileException Error(string cause) => text.Error(_line, cause);
}
