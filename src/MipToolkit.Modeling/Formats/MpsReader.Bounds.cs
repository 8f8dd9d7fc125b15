namespace MipToolkit.Modeling.Formats;

internal sealed partial class MpsReader
{
    private void ReadBound(string[] fields)
    {
        var type = fields[0].ToUpperInvariant();
        var needsValue = type switch
        {
            "LO" or "UP" or "FX" or "LI" or "UI" => true,
            "FR" or "MI" or "PL" or "BV" => false,
            "SC" => throw _text.Unsupported(_line, "semi-continuous variables (SC)"),
            "SI" => throw _text.Unsupported(_line, "semi-integer variables (SI)"),
            _ => throw Error($"the bound type \"{fields[0]}\" is none of LO, UP, FX, FR, MI, PL, BV, LI and UI"),
        };

        // The set's name may be left out, and a type that needs no value may have one.
        var (set, name, number) = fields switch
        {
            [_, var first, var second, var third] => (first, second, third),
            [_, var first, var second] when IsColumnAndValue(first, second, needsValue) => (null, first, second),
            [_, var first, var second] when !needsValue => (first, second, null),
            [_, var first] when !needsValue && (IsColumn(first) || !IsSet(first)) => (default(string), first, default(string)),
            _ => throw Error($"the bound {type} needs one column{(needsValue ? " and one number" : "")}"),
        };
        var value = number is null ? 0 : Numbers.AsLimit(Number(number));
        RefuseSecondSet(set);
        var column = BoundedColumn(name);
        (double? Lower, double? Upper) bounds = type switch
        {
            "LO" or "LI" => (value, null),
            "UP" or "UI" => (null, value),
            "FX" => (value, value),
            "MI" => (double.NegativeInfinity, null),
            "PL" => (null, double.PositiveInfinity),
            "FR" => (double.NegativeInfinity, double.PositiveInfinity),
            _ => (Math.Max(0, column.Lower ?? 0), Math.Min(1, column.Upper ?? 1)),
        };
        column.IsInteger |= type is "LI" or "UI" or "BV";
        _draft.Bound(column, bounds.Lower, bounds.Upper, _line);
    }

    /// <summary>Whether two fields are a column and its value, and not a set and a column.</summary>
    private bool IsColumnAndValue(string first, string second, bool needsValue)
    {
        if (!needsValue && IsColumn(second))
        {
            return false;
        }

        return IsColumn(first) || (!IsSet(first) && !IsColumn(second) && Numbers.Parse(second) is not null);
    }

    /// <summary>Some writers leave a variable that is in no row out of COLUMNS. A misspelt name looks the same.</summary>
    private DraftColumn BoundedColumn(string name)
    {
        if (!IsColumn(name))
        {
            _draft.Notes.Add(_line, $"the column \"{name}\" is not in COLUMNS, so it is a variable with no cost and in no row");
        }

        return _draft.Column(name);
    }

    private bool IsColumn(string word) => _draft.Columns.ContainsKey(word);

    private bool IsSet(string word) => _setOfSection.GetValueOrDefault(_section.Name) == word;
}
