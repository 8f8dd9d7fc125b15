using MipToolkit.Modeling.Matrices;
using MipToolkit.Modeling.Solving.Exactness;

namespace MipToolkit.Modeling.Solving;

/// <summary>The changes and checks that prepare a matrix for a back end. None alters the original.</summary>
internal static class MatrixVariants
{
    /// <summary>Solvers take a coefficient up to this size for zero.</summary>
    public const double NegligibleCoefficient = 1e-9;

    /// <summary>From this size on, a tolerance of 1e-6 on a number comes near a unit.</summary>
    public const double LargeNumber = 1e5;

    private const double SmallCoefficient = 0.01;
    private const double TinyCost = 1e-6;
    private const double HighestCost = 1e16;

    public static MatrixForm WithRows(this MatrixForm form, RowStore more)
    {
        if (more.Count == 0)
        {
            return form;
        }

        var rows = new RowStore();
        rows.AddAll(form.Rows);
        rows.AddAll(more);
        return form with { Rows = rows };
    }

    /// <summary>
    /// Adds the objective as a row. It admits a little more, so that no rounding cuts off the cost itself.
    /// </summary>
    public static MatrixForm WithCostAtMost(this MatrixForm form, double mostCost)
    {
        var row = new RowStore();
        var limit = mostCost - form.Offset + Proofs.Tolerance(mostCost);
        row.Add([.. Enumerable.Range(0, form.ColumnCount)], form.Costs, double.NegativeInfinity, limit);
        return form.WithRows(row);
    }

    /// <summary>
    /// A relaxation with no cost that solvers take for infinite, for a caller that prices solutions itself.
    /// </summary>
    public static MatrixForm WithCappedCosts(this MatrixForm form) => form with
    {
        Costs = [.. form.Costs.Zip(form.Lower, (cost, lower) => lower >= 0 ? Math.Min(cost, HighestCost) : cost)],
    };

    public static MatrixForm WithCostsTimes(this MatrixForm form, double factor) =>
        form with { Costs = Array.ConvertAll(form.Costs, cost => factor * cost), Offset = factor * form.Offset };

    public static MatrixForm WithWholeBounds(this MatrixForm form, double tolerance)
    {
        return form with
        {
            Lower = Rounded(form.Lower, bound => Math.Ceiling(bound - tolerance)),
            Upper = Rounded(form.Upper, bound => Math.Floor(bound + tolerance)),
        };

        double[] Rounded(double[] bounds, Func<double, double> round) =>
            [.. bounds.Select((bound, column) => form.Kinds[column] == VariableKind.Continuous ? bound : round(bound))];
    }

    /// <summary>Fixes the whole-number columns at a point's values, which leaves a linear programme.</summary>
    public static MatrixForm WithWholeNumbersOf(this MatrixForm form, double[] point)
    {
        return form with { Lower = Fixed(form.Lower), Upper = Fixed(form.Upper) };

        double[] Fixed(double[] bounds) =>
            [.. bounds.Select((bound, column) => form.Kinds[column] == VariableKind.Continuous ? bound : point[column])];
    }

    /// <summary>
    /// Replaces each infinite bound by one that lies the given distance beyond zero and the other bound.
    /// </summary>
    public static MatrixForm WithinBox(this MatrixForm form, double size) => form with
    {
        Lower = [.. form.Lower.Zip(form.Upper, (low, high) => double.IsFinite(low) ? low : Math.Min(high, 0) - size)],
        Upper = [.. form.Lower.Zip(form.Upper, (low, high) => double.IsFinite(high) ? high : Math.Max(low, 0) + size)],
    };

    /// <summary>
    /// Magnifies each row of small coefficients by a power of two, so that an absolute tolerance hides no more in it
    /// than in others.
    /// </summary>
    public static MatrixForm WithMagnifiedRows(this MatrixForm form) => Magnify(form, leastToKeep: 0);

    /// <summary>Magnifies the rows, and then leaves out the coefficients that solvers take for zero.</summary>
    public static MatrixForm WithVisibleCoefficients(this MatrixForm form) => Magnify(form, NegligibleCoefficient);

    /// <summary>
    /// Whether some number of the rows or bounds is so large that a solver's tolerance of 1e-6 on it comes near a unit.
    /// </summary>
    public static bool HasLargeNumbers(this MatrixForm form) =>
        HasLargeNumber(form.Rows.Values)
        || HasLargeNumber(form.Rows.Lower) || HasLargeNumber(form.Rows.Upper)
        || HasLargeNumber(form.Lower) || HasLargeNumber(form.Upper);

    /// <summary>
    /// Whether a unit of some column, or of what it adds to a row, costs so little that a solver's tolerance on reduced
    /// costs can hide it.
    /// </summary>
    public static bool HasTinyCosts(this MatrixForm form)
    {
        var units = Array.ConvertAll(form.Costs, _ => 1.0);
        for (var entry = 0; entry < form.Rows.Columns.Length; entry++)
        {
            var column = form.Rows.Columns[entry];
            units[column] = Math.Max(units[column], Math.Abs(form.Rows.Values[entry]));
        }

        return form.Costs.Select(Math.Abs).Zip(units)
            .Any(cost => cost.First > NegligibleCoefficient && cost.First <= TinyCost * cost.Second);
    }

    /// <summary>Whether limits cross or an empty row excludes zero, which solvers may take for bad input.</summary>
    public static bool IsPlainlyInfeasible(this MatrixForm form)
    {
        var rows = form.Rows;
        for (var row = 0; row < rows.Count; row++)
        {
            if (rows.Lower[row] > rows.Upper[row]
                || (rows.ColumnsOf(row).IsEmpty && rows.Violation(row, []) > Verifier.RowTolerance))
            {
                return true;
            }
        }

        return form.Lower.Zip(form.Upper).Any(bounds => bounds.First > bounds.Second);
    }

    private static MatrixForm Magnify(MatrixForm form, double leastToKeep)
    {
        var (old, rows) = (form.Rows, new RowStore());
        if (!HasSmallCoefficient(old.Values))
        {
            return form;
        }

        for (var row = 0; row < old.Count; row++)
        {
            var unit = old.UnitOf(row);
            var factor = unit < SmallCoefficient ? Math.ScaleB(1, -Math.ILogB(unit)) : 1;
            var (columns, values) = old.TermsWhere(row, (_, value) => factor * Math.Abs(value) > leastToKeep);
            var magnified = Array.ConvertAll(values, value => factor * value);
            rows.Add(columns, magnified, factor * old.Lower[row], factor * old.Upper[row]);
        }

        return form with { Rows = rows };
    }

    private static bool HasSmallCoefficient(ReadOnlySpan<double> values)
    {
        foreach (var value in values)
        {
            if (Math.Abs(value) < SmallCoefficient)
            {
                return true;
            }
        }

        return false;
    }

    private static bool HasLargeNumber(ReadOnlySpan<double> numbers)
    {
        foreach (var number in numbers)
        {
            if (double.IsFinite(number) && Math.Abs(number) >= LargeNumber)
            {
                return true;
            }
        }

        return false;
    }
}
