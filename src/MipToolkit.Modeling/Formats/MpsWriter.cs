using System.Text;
using static System.FormattableString;

namespace MipToolkit.Modeling.Formats;

/// <summary>
/// Writes the part of MPS that all readers share. It always minimises, since GLPK refuses OBJSENSE and CBC ignores it.
/// </summary>
internal sealed class MpsWriter
{
    private const int NameWidth = 8;
    private const int NumberWidth = 12;

    // The reader knows this sentence, which must fit one comment line.
    private const string Negation = "The model maximises, so its objective is negated to be minimised.";

    private readonly bool _isFixed;
    private readonly bool _isNegated;
    private readonly PortableModel _model;
    private readonly StringBuilder _body = new();
    private readonly List<string> _legend = [];
    private readonly string[] _columnNames;
    private readonly string[] _rowNames;
    private int _roundedCount;
    private double _largestRounding;

    public MpsWriter(Model model, bool isFixed)
    {
        (_isFixed, _isNegated) = (isFixed, model.IsMaximization);
        _model = new(model, keepsRange: (lower, upper) => lower < upper && TypeOf(lower, upper) is not null);
        _columnNames = Fit('C', [.. _model.Columns.Select(column => column.Name)]);
        var objective = isFixed && _model.Rows.All(row => row.Name != "obj") ? "obj" : _model.ObjectiveName;
        _rowNames = Fit('R', [.. _model.Rows.Select(row => row.Name), objective]);
    }

    public static bool HasNegatedObjective(string content) => content.Contains($"* {Negation}", StringComparison.Ordinal);

    public ModelExport Write(IReadOnlyList<string> notes)
    {
        WriteRows();
        WriteColumns();
        WriteSides();
        WriteBounds();
        notes = [.. notes, .. Departures()];

        // CBC reads fixed columns unless it is told otherwise.
        var name = _isFixed ? _model.Name[..Math.Min(NameWidth, _model.Name.Length)] : $"{_model.Name} FREE";
        var comments = string.Concat(notes.Concat(_legend).Select(note => ModelExport.Comment('*', note)));
        return new(_body.Insert(0, $"{comments}NAME          {name}\n").Append("ENDATA\n").ToString(), notes);
    }

    private IEnumerable<string> Departures()
    {
        if (_isNegated)
        {
            yield return $"{Negation} MipToolkit undoes that. Other solvers report the optimum with the opposite sign.";
        }

        if (_legend.Count > 0)
        {
            yield return Invariant($"Fixed MPS has names of {NameWidth} characters. Longer ones ({_legend.Count}) ")
                + "are replaced by numbers, which the file's comments explain.";
        }

        if (_roundedCount > 0)
        {
            yield return Invariant($"Fixed MPS has numbers of {NumberWidth} characters. Longer ones ({_roundedCount}) ")
                + Invariant($"are rounded, by up to {_largestRounding:0.0e0} of their size. Free MPS and LP are exact.");
        }
    }

    private string[] Fit(char letter, string[] names)
    {
        var (taken, number) = (_isFixed ? names.ToHashSet() : [], 0);
        return Array.ConvertAll(names, name =>
        {
            var fitting = name;
            while (_isFixed && name.Length > NameWidth && !taken.Add(fitting))
            {
                fitting = Invariant($"{letter}{++number}");
            }

            if (fitting != name)
            {
                _legend.Add($"{fitting} is {name}");
            }

            return fitting;
        });
    }

    /// <summary>Null for a range whose other limit a reader would not get exactly from its width.</summary>
    private string? TypeOf(double lower, double upper) =>
        lower == upper ? "E"
        : double.IsInfinity(lower) ? "L"
        : double.IsInfinity(upper) ? "G"
        : double.IsInfinity(Numbers.AsLimit(upper - lower)) ? null
        : _isFixed && Numbers.Exact(upper - lower).Length > NumberWidth ? null
        : lower + (upper - lower) == upper ? "G"
        : upper - (upper - lower) == lower ? "L"
        : null;

    private void WriteRows()
    {
        _body.Append("ROWS\n N  ").Append(_rowNames[^1]).Append('\n');
        foreach (var (at, row) in _model.Rows.Index())
        {
            _body.Append(' ').Append(TypeOf(row.Lower, row.Upper)).Append("  ").Append(_rowNames[at]).Append('\n');
        }
    }

    private void WriteColumns()
    {
        var entries = Array.ConvertAll(_columnNames, _ => new List<(int Row, double Value)>());
        foreach (var (at, row) in _model.Rows.Index())
        {
            var values = _model.Entries.ValuesOf(row.Source);
            for (var term = 0; term < values.Length; term++)
            {
                entries[_model.Entries.ColumnsOf(row.Source)[term]].Add((at, values[term]));
            }
        }

        _body.Append("COLUMNS\n");
        foreach (var (at, column) in _model.Columns.Index())
        {
            Mark("'INTORG'", column.IsInteger && !IsInteger(at - 1));
            if (column.Cost != 0 || entries[at].Count == 0)
            {
                Add("", _columnNames[at], _rowNames[^1], _isNegated ? -column.Cost : column.Cost);
            }

            entries[at].ForEach(entry => Add("", _columnNames[at], _rowNames[entry.Row], entry.Value));
            Mark("'INTEND'", column.IsInteger && !IsInteger(at + 1));
        }

        bool IsInteger(int at) => at >= 0 && at < entries.Length && _model.Columns[at].IsInteger;

        void Mark(string kind, bool isDue) =>
            _body.Append(isDue ? $"    MARKER    'MARKER'                 {kind}\n" : "");
    }

    private void WriteSides()
    {
        _body.Append("RHS\n");
        foreach (var (at, row) in _model.Rows.Index())
        {
            if ((TypeOf(row.Lower, row.Upper) == "L" ? row.Upper : row.Lower) is not 0 and var side)
            {
                Add("", "RHS", _rowNames[at], side);
            }
        }

        var widths = _model.Rows.Select(row => row.Upper - row.Lower).Index();
        var ranges = widths.Where(width => width.Item is > 0 and < double.PositiveInfinity).ToList();
        _body.Append(ranges.Count > 0 ? "RANGES\n" : "");
        ranges.ForEach(range => Add("", "RANGE", _rowNames[range.Index], range.Item));
    }

    /// <summary>Leaves no reader to guess at an integer's upper bound, or at the lower one beside a negative.</summary>
    private void WriteBounds()
    {
        _body.Append("BOUNDS\n");
        foreach (var (at, column) in _model.Columns.Index())
        {
            (string Type, double? Value)[] bounds = (column.Lower, column.Upper) switch
            {
                (double.NegativeInfinity, double.PositiveInfinity) => [("FR", null)],
                (double.NegativeInfinity, var upper) => [("MI", null), ("UP", upper)],
                (0, double.PositiveInfinity) => column.IsInteger ? [("PL", null)] : [],
                (var lower, double.PositiveInfinity) => column.IsInteger ? [("LO", lower), ("PL", null)] : [("LO", lower)],
                var (lower, upper) when lower == upper => [("FX", lower)],
                (0, > 0 and var upper) => [("UP", upper)],
                var (lower, upper) => [("LO", lower), ("UP", upper)],
            };
            Array.ForEach(bounds, bound => Add(bound.Type, "BOUND", _columnNames[at], bound.Value));
        }
    }

    private void Add(string type, string first, string second, double? value)
    {
        var number = value is { } given ? Spell(given) : "";
        _body.Append($" {type,-2} {first,-NameWidth}  {second,-NameWidth}  {number,NumberWidth}".TrimEnd()).Append('\n');
    }

    private string Spell(double value)
    {
        var text = _isFixed ? Numbers.Within(NumberWidth, value) : Numbers.Exact(value);
        if (_isFixed && Numbers.Parse(text) - value is { } change and not 0)
        {
            (_roundedCount, _largestRounding) = (_roundedCount + 1, Math.Max(_largestRounding, Math.Abs(change / value)));
        }

        return text;
    }
}
