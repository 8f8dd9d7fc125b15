using MipToolkit.Modeling;
using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Solvers.OrTools;

/// <summary>
/// Substitutes away the real variables that an equation defines, such as a total length. The equation stays, as the
/// row that holds the variable within its bounds, and the column is left empty and fixed at zero.
/// </summary>
internal sealed class Elimination
{
    // Rounding makes a sum wrong by no more than this fraction of its parts.
    private const double Noise = 1e-15;

    private readonly MatrixForm _original;
    private readonly Dictionary<int, Row> _rowsWithReals = [];
    private readonly Row _objective;
    private readonly Stack<(int Column, Row Definition)> _definitions = [];

    public Elimination(MatrixForm form, CancellationToken cancellation)
    {
        _original = form;
        var rows = form.Rows;
        _objective = new([.. Enumerable.Range(0, form.ColumnCount)], form.Costs) { Constant = form.Offset };
        for (var row = 0; row < rows.Count; row++)
        {
            if (rows.ColumnsOf(row).ToArray().Any(IsReal))
            {
                _rowsWithReals[row] =
                    new(rows.ColumnsOf(row), rows.ValuesOf(row)) { Lower = rows.Lower[row], Upper = rows.Upper[row] };
            }
        }

        foreach (var equation in _rowsWithReals.Values.Where(row => row.Lower == row.Upper))
        {
            // A sum of several reals is a total too. Other equations would only spread reals over more rows.
            var reals = equation.Terms.Where(term => IsReal(term.Key)).ToList();
            if (reals.Count > 0 && reals.TrueForAll(term => term.Value == reals[0].Value)
                && !cancellation.IsCancellationRequested)
            {
                Eliminate(reals[0].Key, equation);
            }
        }

        Form = Rebuild();
    }

    /// <summary>An equivalent problem with the same columns.</summary>
    public MatrixForm Form { get; }

    /// <summary>How far rounding may have moved a row's limits. Large constants can cancel, but this stays.</summary>
    public double ErrorOf(int row) => _rowsWithReals.GetValueOrDefault(row)?.Error ?? 0;

    /// <summary>Fills in the eliminated variables.</summary>
    public void Restore(double[] point)
    {
        foreach (var (column, definition) in _definitions)
        {
            point[column] = definition.Constant + definition.Terms.Sum(term => term.Value * point[term.Key]);
        }
    }

    private bool IsReal(int column) => _original.Kinds[column] == VariableKind.Continuous;

    private void Eliminate(int column, Row equation)
    {
        equation.Terms.Remove(column, out var pivot);
        var definition = new Row([.. equation.Terms.Keys], [.. equation.Terms.Values.Select(value => -value / pivot)])
        {
            Constant = (equation.Lower - equation.Constant) / pivot,
            Error = (equation.Error + (Noise * Math.Abs(equation.Lower))) / Math.Abs(pivot),
        };
        _definitions.Push((column, definition));

        equation.Terms.Clear();
        equation.Terms[column] = 1;
        (equation.Constant, equation.Error) = (0, 0);
        (equation.Lower, equation.Upper) = (_original.Lower[column], _original.Upper[column]);
        foreach (var row in _rowsWithReals.Values.Append(_objective))
        {
            row.Substitute(column, definition);
        }
    }

    private MatrixForm Rebuild()
    {
        var (old, rows) = (_original.Rows, new RowStore());
        for (var index = 0; index < old.Count; index++)
        {
            if (_rowsWithReals.TryGetValue(index, out var row))
            {
                rows.Add(
                    [.. row.Terms.Keys], [.. row.Terms.Values], row.Lower - row.Constant, row.Upper - row.Constant);
            }
            else
            {
                rows.Add(old.ColumnsOf(index), old.ValuesOf(index), old.Lower[index], old.Upper[index]);
            }
        }

        var (lower, upper) = (_original.Lower.ToArray(), _original.Upper.ToArray());
        foreach (var (column, _) in _definitions)
        {
            lower[column] = upper[column] = 0;
        }

        double[] costs = [.. lower.Select((_, column) => _objective.Terms.GetValueOrDefault(column))];
        return _original with { Costs = costs, Offset = _objective.Constant, Lower = lower, Upper = upper, Rows = rows };
    }

    private sealed class Row
    {
        public Row(ReadOnlySpan<int> columns, ReadOnlySpan<double> values)
        {
            for (var term = 0; term < columns.Length; term++)
            {
                Terms[columns[term]] = values[term];
            }
        }

        public Dictionary<int, double> Terms { get; } = [];

        public double Constant { get; set; }

        public double Error { get; set; }

        public double Lower { get; set; }

        public double Upper { get; set; }

        public void Substitute(int column, Row definition)
        {
            if (!Terms.Remove(column, out var factor))
            {
                return;
            }

            Constant += factor * definition.Constant;
            Error += Math.Abs(factor) * definition.Error;
            foreach (var (other, value) in definition.Terms)
            {
                Terms.Remove(other, out var present);
                var sum = present + (factor * value);
                if (Math.Abs(sum) > Noise * Math.Abs(present))
                {
                    Terms[other] = sum;
                }
            }
        }
    }
}
