using System.Text;
using static MipToolkit.Modeling.Formats.Numbers;

namespace MipToolkit.Modeling.Formats;

/// <summary>Writes the part of the LP format that all readers share, which has no ranges and no empty sums.</summary>
internal sealed class LpWriter(Model model)
{
    private const int Width = 110;

    private readonly PortableModel _model = new(model, keepsRange: (_, _) => false);
    private readonly StringBuilder _text = new();
    private int _lineStart;

    public string Write(IReadOnlyList<string> notes)
    {
        _text.AppendJoin("", notes.Select(note => ModelExport.Comment('\\', note)));
        _text.Append("\\Problem name: ").Append(_model.Name);
        WriteObjective();
        Begin("Subject To");
        foreach (var row in _model.Rows)
        {
            WriteSum(row.Name, _model.Entries.ColumnsOf(row.Source), _model.Entries.ValuesOf(row.Source));
            Add(row.Lower == row.Upper ? $"= {Exact(row.Lower)}"
                : double.IsFinite(row.Lower) ? $">= {Exact(row.Lower)}"
                : $"<= {Exact(row.Upper)}");
        }

        if (_model.Rows.Count == 0)
        {
            WriteSum("always", [], []);
            Add(">= 0");
        }

        var integers = _model.Columns.Where(column => column.IsInteger).ToLookup(IsBinary, column => column.Name);
        WriteList("Bounds", _model.Columns.Select(Bounds).OfType<string>());
        WriteList("Generals", integers[false]);
        WriteList("Binaries", integers[true]);
        return _text.Append("\nEnd\n").ToString();
    }

    private static bool IsBinary(PortableModel.Column column) => column is { IsInteger: true, Lower: 0, Upper: 1 };

    private static string? Bounds(PortableModel.Column column) => (column.Lower, column.Upper) switch
    {
        _ when IsBinary(column) => null,
        (0, double.PositiveInfinity) => null,
        (double.NegativeInfinity, double.PositiveInfinity) => $"{column.Name} free",
        (double.NegativeInfinity, var upper) => $"-inf <= {column.Name} <= {Exact(upper)}",
        (var lower, double.PositiveInfinity) => $"{column.Name} >= {Exact(lower)}",
        var (lower, upper) when lower == upper => $"{column.Name} = {Exact(lower)}",
        var (lower, upper) => $"{Exact(lower)} <= {column.Name} <= {Exact(upper)}",
    };

    /// <summary>A variable that is in no row is declared here, if need be with a cost of zero.</summary>
    private void WriteObjective()
    {
        var isInRow = new bool[_model.Columns.Count];
        foreach (var row in _model.Rows)
        {
            foreach (var column in _model.Entries.ColumnsOf(row.Source))
            {
                isInRow[column] = true;
            }
        }

        int[] listed = [.. Enumerable.Range(0, isInRow.Length).Where(at => !isInRow[at] || _model.Columns[at].Cost != 0)];
        Begin(model.IsMaximization ? "Maximize" : "Minimize");
        WriteSum(_model.ObjectiveName, listed, Array.ConvertAll(listed, at => _model.Columns[at].Cost));
    }

    private void WriteSum(string name, ReadOnlySpan<int> columns, ReadOnlySpan<double> values)
    {
        Begin($" {name}:");
        if (columns.IsEmpty)
        {
            Add($"0 {_model.Columns[0].Name}");
        }

        for (var term = 0; term < columns.Length; term++)
        {
            var sign = values[term] < 0 ? "- " : term > 0 ? "+ " : "";
            var size = Math.Abs(values[term]) == 1 ? "" : Exact(Math.Abs(values[term])) + " ";
            Add(sign + size + _model.Columns[columns[term]].Name);
        }
    }

    private void WriteList(string section, IEnumerable<string> entries)
    {
        foreach (var (position, entry) in entries.Index())
        {
            Begin(position == 0 ? $"{section}\n {entry}" : $" {entry}");
        }
    }

    private void Begin(string line)
    {
        _lineStart = _text.Append('\n').Length;
        _text.Append(line);
    }

    private void Add(string words)
    {
        if (_text.Length - _lineStart + words.Length > Width)
        {
            Begin("  ");
        }

        _text.Append(' ').Append(words);
    }
}
