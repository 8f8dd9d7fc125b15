using MipToolkit.Modeling;
using MipToolkit.Modeling.Matrices;
using MipToolkit.Modeling.Solving;

namespace MipToolkit.Solvers.Highs;

/// <summary>
/// A matrix in units in which HiGHS keeps all its coefficients. Before its tree search, HiGHS divides each row by the
/// largest coefficient of a real variable, silently drops what has become negligible, and only then gives real
/// variables with small coefficients a larger unit. Where that would lose something, they get the larger unit first.
/// </summary>
internal sealed class ColumnUnits
{
    // Powers of two, so that nothing is rounded. Null where the matrix is left as it is.
    private readonly double[]? _units;

    private ColumnUnits(MatrixForm form, double[]? units) => (Form, _units) = (form, units);

    public MatrixForm Form { get; }

    /// <exception cref="SolverException">A coefficient is lost in the larger units too.</exception>
    public static ColumnUnits Of(MipRequest request)
    {
        var form = request.Form.WithCostsTimes(request.CostScale());
        var hasTree = form.Kinds.Any(kind => kind != VariableKind.Continuous);

        // The planner's models keep their negligible terms, and have no second solver to fall back on.
        if (!hasTree || request.Options.HasOwnChecker || FindLostColumn(form) is null)
        {
            return new(form, units: null);
        }

        var units = LargerUnits(form);
        form = InUnits(form, units);
        if (FindLostColumn(form) is { } column)
        {
            var name = request.State.NameOf(column);
            throw new SolverException($"HiGHS would ignore a coefficient of {name}, a billionth of another in its row.")
            {
                IsNumerical = true,
            };
        }

        return new(form, units);
    }

    public double[] ToOriginal(double[] point) =>
        _units is null ? point : [.. point.Zip(_units, (value, unit) => value * unit)];

    public double[] FromOriginal(double[] point) => _units is null ? point : Divided(point, _units);

    private static double[] LargerUnits(MatrixForm form)
    {
        // A cost counts too, so that none grows to what HiGHS takes for infinite.
        var largest = Array.ConvertAll(form.Costs, cost => Math.Abs(cost) / MipRequest.LargestScaledCost);
        for (var entry = 0; entry < form.Rows.Columns.Length; entry++)
        {
            var column = form.Rows.Columns[entry];
            largest[column] = Math.Max(largest[column], Math.Abs(form.Rows.Values[entry]));
        }

        return [.. largest.Zip(form.Kinds, (size, kind) =>
            kind == VariableKind.Continuous && size is > MatrixVariants.NegligibleCoefficient and < 1
                ? 1 / NearestPowerOfTwo(size)
                : 1)];
    }

    private static MatrixForm InUnits(MatrixForm form, double[] units)
    {
        var (old, rows) = (form.Rows, new RowStore());
        for (var row = 0; row < old.Count; row++)
        {
            var columns = old.ColumnsOf(row).ToArray();
            double[] values = [.. columns.Zip(old.ValuesOf(row).ToArray(), (column, value) => value * units[column])];
            rows.Add(columns, values, old.Lower[row], old.Upper[row]);
        }

        return form with
        {
            Costs = [.. form.Costs.Zip(units, (cost, unit) => cost * unit)],
            Lower = Divided(form.Lower, units),
            Upper = Divided(form.Upper, units),
            Rows = rows,
        };
    }

    private static int? FindLostColumn(MatrixForm form)
    {
        for (var row = 0; row < form.Rows.Count; row++)
        {
            var columns = form.Rows.ColumnsOf(row);
            var values = form.Rows.ValuesOf(row);
            var largestOfReal = 1.0;
            for (var entry = 0; entry < columns.Length; entry++)
            {
                if (form.Kinds[columns[entry]] == VariableKind.Continuous)
                {
                    largestOfReal = Math.Max(largestOfReal, Math.Abs(values[entry]));
                }
            }

            var largestLost = MatrixVariants.NegligibleCoefficient * NearestPowerOfTwo(largestOfReal);
            for (var entry = 0; entry < columns.Length; entry++)
            {
                if (values[entry] != 0 && Math.Abs(values[entry]) <= largestLost)
                {
                    return columns[entry];
                }
            }
        }

        return null;
    }

    private static double NearestPowerOfTwo(double size) => Math.ScaleB(1, (int)Math.Round(Math.Log2(size)));

    private static double[] Divided(double[] values, double[] units) =>
        [.. values.Zip(units, (value, unit) => value / unit)];
}
