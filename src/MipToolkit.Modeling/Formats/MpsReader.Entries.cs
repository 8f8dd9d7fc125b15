namespace MipToolkit.Modeling.Formats;

internal sealed partial class MpsReader
{
    private readonly Dictionary<string, string> _setOfSection = [];
    private DraftColumn? _column;
    private bool _isAmongIntegers;

    private void ReadRow(string[] fields)
    {
        var type = fields[0].ToUpperInvariant();
        if (type is "S1" or "S2" || (type == "N" && fields.Length == 6))
        {
            throw _text.Unsupported(_line, type == "N" ? "several objectives" : "SOS constraints");
        }

        if (fields is not [_, var name] || type is not ("N" or "L" or "G" or "E"))
        {
            throw Error($"a row needs a type (N, L, G or E) and a name, but this is \"{string.Join(' ', fields)}\"");
        }

        _rows.Add(name, type[0], _line);
    }

    private void ReadColumn(string[] fields)
    {
        if (fields is [.., var marker, var kind] && marker.Equals("'MARKER'", StringComparison.OrdinalIgnoreCase))
        {
            _isAmongIntegers = kind.ToUpperInvariant() switch
            {
                "'INTORG'" => true,
                "'INTEND'" => false,
                "'SOSORG'" or "'SOSEND'" => throw _text.Unsupported(_line, "SOS constraints"),
                _ => throw Error($"a marker must be 'INTORG' or 'INTEND', but is {kind}"),
            };
            return;
        }

        if (_column?.Name != fields[0])
        {
            _column = _draft.Columns.ContainsKey(fields[0])
                ? throw Error($"the column \"{fields[0]}\" begins again, but its entries must stand together")
                : _draft.Column(fields[0]);
            _column.IsInteger = _isAmongIntegers;
        }

        foreach (var (row, value) in Pairs(fields[1..]))
        {
            if (row.Draft.Terms is [.., var last] && last.Column == _column.Index)
            {
                throw Error($"the column \"{_column.Name}\" already has an entry in the row \"{row.Draft.Name}\"");
            }

            var coefficient = double.IsFinite(value) ? value : throw Error("a coefficient must be finite");
            row.Draft.Terms.Add((_column.Index, coefficient));
        }
    }

    private void ReadSides(string[] fields)
    {
        var hasSet = fields.Length % 2 == 1 || !_rows.Contains(fields[0]);
        var pairs = Pairs(hasSet ? fields[1..] : fields);
        RefuseSecondSet(hasSet ? fields[0] : null);
        foreach (var (row, value) in pairs)
        {
            var isSide = _section.Name == "RHS";
            if ((isSide ? row.Side : row.Range) is not null)
            {
                throw Error($"the row \"{row.Draft.Name}\" already has an entry in {_section.Name}");
            }

            row.Side = isSide ? value : row.Side;
            row.Range = isSide ? row.Range : value;
            row.Draft.Line = _line;
        }
    }

    /// <summary>Some readers take the first set and others merge them all, so such a file has no one meaning.</summary>
    private void RefuseSecondSet(string? set)
    {
        if (set is not null && !_setOfSection.TryAdd(_section.Name, set) && _setOfSection[_section.Name] != set)
        {
            throw Error($"\"{set}\" is a second set of {_section.Name}, and only one is supported");
        }
    }

    private (MpsRow Row, double Value)[] Pairs(string[] fields) => fields switch
    {
        [var row, var value] => [(Row(row), Number(value))],
        [var row, var value, var next, var nextValue] => [(Row(row), Number(value)), (Row(next), Number(nextValue))],
        _ => throw Error($"a line of {_section.Name} needs a name, and one or two rows with a number each"),
    };

    private MpsRow Row(string name) => _rows.Named(name, _line);

    private double Number(string word) => Numbers.Parse(word) ?? throw Error(
        word.Contains(',', StringComparison.Ordinal) ? $"a number must have a decimal point and no commas, but this is \"{word}\""
        : Numbers.BeginsWithFraction(word) ? Numbers.NoFractions
        : $"expected a number, but found \"{word}\"");
}
