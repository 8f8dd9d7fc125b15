namespace MipToolkit.Modeling.Formats;

/// <summary>Reads MPS, either free or fixed. This part follows the sections; the others read their entries.</summary>
internal sealed partial class MpsReader
{
    private readonly ModelText _text;
    private readonly bool _isFixed;
    private readonly ModelDraft _draft;
    private readonly MpsRows _rows;
    private readonly MpsFields _fields;
    private readonly HashSet<string> _sections = [];
    private (string Name, int Line) _section = ("", 0);
    private (string Name, int Line)? _objectiveName;
    private bool? _statedMaximum;
    private int _line = 1;

    public MpsReader(ModelText text, bool isFixed)
    {
        (_text, _isFixed) = (text, isFixed);
        _draft = new(text);
        _rows = new(text);
        _fields = new(IsName);
    }

    public int LineReached => _line;

    public ParsedModel Read()
    {
        foreach (var line in MpsLine.Of(_text.Content).Where(line => !_fields.IsComment(line)))
        {
            _line = line.Number;
            if (line.Section is { } section && !IsEntry(line))
            {
                Begin(section, line);
            }
            else if (MpsLine.UnsupportedFeature(_section.Name) is { } feature)
            {
                throw _text.Unsupported(_section.Line, feature);
            }
            else if (!_sections.Contains("ENDATA"))
            {
                ReadEntry(line);
            }
        }

        return _sections.Contains("ENDATA") ? Finish() : throw Error("the file ends here, without ENDATA");
    }

    /// <summary>A free file need not indent its entries, and their names may be keywords.</summary>
    private bool IsEntry(MpsLine line)
    {
        var words = _fields.Free(line);
        var endsWithRowAndNumber = words is [.., var row, var value] && _rows.Contains(row) && Numbers.Parse(value) is not null;
        return endsWithRowAndNumber && _section.Name is ("COLUMNS" or "RHS" or "RANGES");
    }

    /// <summary>No entry of ROWS refers to a name.</summary>
    private bool IsName(string word) => _section.Name != "ROWS" && (_rows.Contains(word) || IsColumn(word));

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
        else if (section is "OBJSENSE" or "OBJNAME" && line.Words is [_, not "$", ..])
        {
            ReadEntry(new(_line, line.Text[line.Words[0].Length..]));
        }
    }

    private void ReadEntry(MpsLine line)
    {
        switch (_section.Name)
        {
            case "OBJSENSE":
                _statedMaximum = line.TextBeforeComment.ToUpperInvariant() switch
                {
                    "MAX" or "MAXIMIZE" or "MAXIMISE" => true,
                    "MIN" or "MINIMIZE" or "MINIMISE" => false,
                    _ => throw Error($"OBJSENSE must be MIN or MAX, but is \"{line.Text.Trim()}\""),
                };
                break;
            case "OBJNAME" when _objectiveName is null:
                _objectiveName = (line.TextBeforeComment, _line);
                break;
            case var _ when line is { IsIndented: false, Words: [var word] }:
                throw Error($"the section \"{word}\" is unknown");
            case "ROWS":
                ReadRow(Fields(line));
                break;
            case "COLUMNS" when _isFixed && MpsFields.LacksName(line) && _column is not null:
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

    private string[] Fields(MpsLine line) => _isFixed
        ? _fields.Fixed(line) ?? throw Error("a field is outside the columns of fixed MPS")
        : _fields.Free(line);

    private ParsedModel Finish()
    {
        _draft.Objective = Objective()?.Finish();
        _draft.Rows.AddRange(_rows.All.Where(row => !row.IsFree).Select(row => row.Finish()));
        var conventions = new MpsConventions(_text, _draft);
        conventions.CompleteBounds();
        conventions.CompleteObjective(_statedMaximum);
        return _draft.Build();
    }

    private MpsRow? Objective()
    {
        if (_objectiveName is not var (name, line))
        {
            return _rows.All.FirstOrDefault(row => row.IsFree);
        }

        return _rows.Contains(name) && _rows.Named(name, line) is { IsFree: true } named
            ? named
            : throw _text.Error(line, $"OBJNAME names \"{name}\", which is no row of type N");
    }

    private ModelFileException Error(string cause) => _text.Error(_line, cause);
}
