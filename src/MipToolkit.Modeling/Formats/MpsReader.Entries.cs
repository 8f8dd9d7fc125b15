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
            throw text.Unsupported(_line, type == "N" ? "several objectives" : "SOS constraints");
        }

        if (fields is not [_, var name] || type is not ("N" or "L" or "G" or "E"))
        {
            throw Error($"a row needs a type (N, L, G or E) and a name, but this is \"{string.Join(' ', fields)}\"");
        }

        if (!_rows.TryAdd(name, new(new(name, _line), type[0])))
        {
            throw Error($"the row name \"{name}\" is already used");
        }
    }

    private void ReadColumn(string[] fields)
    {
        if (fields is [.., var marker, var kind] && marker.Equals("'MARKER'", StringComparison.OrdinalIgnoreCase))
        {
            _isAmongIntegers = kind.ToUpperInvariant() switch
            {
                "'INTORG'" => true,
                "'INTEND'" => false,
                "'SOSORG'" or "'SOSEND'" => throw text.Unsupported(_line, "SOS constraints"),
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
        var hasSet = fields.Length % 2 == 1 || !_rows.ContainsKey(fields[0]);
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

    private void ReadBound(string[] fields)
    {
        var type = fields[0].ToUpperInvariant();
        var needsValue = type switch
        {
            "LO" or "UP" or "FX" or "LI" or "UI" => true,
            "FR" or "MI" or "PL" or "BV" => false,
            "SC" => throw text.Unsupported(_line, "semi-continuous variables (SC)"),
            "SI" => throw text.Unsupported(_line, "semi-integer variables (SI)"),
            _ => throw Error($"the bound type \"{fields[0]}\" is none of LO, UP, FX, FR, MI, PL, BV, LI and UI"),
        };

        // The set's name may be left out, and a type that needs no value may have one.
        var (set, name, number) = fields switch
        {
            [_, var first, var second, var third] => (first, second, third),
            [_, var first, var second] when IsColumn(first) && (needsValue || !IsColumn(second)) =>
                (null, first, second),
            [_, var first, var second] when !needsValue => (first, second, null),
            [_, var first] when !needsValue => (default(string), first, default(string)),
            _ => throw Error($"the bound {type} needs one known column{(needsValue ? " and one number" : "")}"),
        };
        var column = IsColumn(name) ? _draft.Columns[name] : throw Error($"the column \"{name}\" is not in COLUMNS");
        var value = number is null ? 0 : Numbers.AsLimit(Number(number));
        RefuseSecondSet(set);
        (double? Lower, double? Upper) bounds = type switch
        {
            "LO" or "LI" => (value, null),
            "UP" or "UI" => (null, value),
            "FX" => (value, value),
            "MI" => (double.NegativeInfinity, null),
            "PL" => (null, double.PositiveInfinity),
            "FR" => (double.NegativeInfinity, double.PositiveInfinity),
            _ => (0, 1),
        };
        column.IsInteger |= type is "LI" or "UI" or "BV";
        _draft.Bound(column, bounds.Lower, bounds.Upper, _line);

        bool IsColumn(string word) => _draft.Columns.ContainsKey(word);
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

    private MpsRow Row(string name) =>
        _rows.TryGetValue(name, out var row) ? row : throw Error($"the row \"{name}\" is not in ROWS");

    private double Number(string word) => Numbers.Parse(word) ?? throw Error(
        word.Contains(',', StringComparison.Ordinal)
            ? $"a number must have a decimal point and no commas, but this is \"{word}\""
            : $"expected a number, but found \"{word}\"");
}
