using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving.Exactness;

/// <summary>
/// Looks for a direction in which the cost falls without end. Solvers miss one along which it falls by less than their
/// tolerance on reduced costs. Asking for a step that gains a whole unit leaves that tolerance no part.
/// </summary>
internal static class Rays
{
    // What the simplex method's rounding leaves of a ratio.
    private const double ErrorOfRatio = 1e-13;

    // Doubles hold every whole number up to here.
    private const double LargestStep = 1e15;

    // The gain must stand well clear of what rounding the decimals has done.
    private const double LeastGainInErrors = 1e5;

    /// <summary>Whether one is found that holds exactly. A problem with a solution and a ray is unbounded.</summary>
    public static bool HasRay(this MatrixForm form, Solver solver, CancellationToken cancellation)
    {
        var canFall = Enumerable.Range(0, form.ColumnCount).Any(column =>
            double.IsNegativeInfinity(form.Costs[column] * (form.Costs[column] > 0 ? form.Lower : form.Upper)[column]));
        if (!canFall)
        {
            return false;
        }

        var cone = ConeOf(form);
        var gainingSteps = cone.WithRows(CostAtMost(form, -1)).WithVisibleCoefficients();
        using var program = solver.CreateLinearProgram();
        if (program.TrySolve(gainingSteps, cancellation) != SolveStatus.Optimal)
        {
            return false;
        }

        // Between nearly parallel rows, only whole numbers tell a ray from a direction that just misses.
        return InWholeNumbers(cone.NearestWithinBounds([.. program.Values])) is { } ray
            && Gains(form, ray)
            && Enumerable.Range(0, cone.Rows.Count).All(row => Admits(cone.Rows, row, ray));
    }

    private static RowStore CostAtMost(MatrixForm form, double limit)
    {
        var cost = new RowStore();
        cost.Add([.. Enumerable.Range(0, form.ColumnCount)], form.Costs, double.NegativeInfinity, limit);
        return cost;
    }

    private static bool Gains(MatrixForm form, double[] ray)
    {
        var cost = CostAtMost(form, 0);
        var gain = cost.LimitsAround(row: 0, ray).Upper;
        return gain > LeastGainInErrors * cost.ErrorOfDecimals(row: 0, ray);
    }

    private static bool Admits(RowStore rows, int row, double[] ray)
    {
        var (limits, error) = (rows.LimitsAround(row, ray), rows.ErrorOfDecimals(row, ray));
        return limits.Lower <= error && limits.Upper >= -error;
    }

    /// <summary>The directions in which no bound or row is ever met, with no costs.</summary>
    private static MatrixForm ConeOf(MatrixForm form)
    {
        var (old, rows) = (form.Rows, new RowStore());
        for (var row = 0; row < old.Count; row++)
        {
            rows.Add(old.ColumnsOf(row), old.ValuesOf(row), ZeroIfFinite(old.Lower[row]), ZeroIfFinite(old.Upper[row]));
        }

        return form with
        {
            Costs = new double[form.ColumnCount],
            Lower = Array.ConvertAll(form.Lower, ZeroIfFinite),
            Upper = Array.ConvertAll(form.Upper, ZeroIfFinite),
            Rows = rows,
        };

        static double ZeroIfFinite(double limit) => double.IsFinite(limit) ? 0 : limit;
    }

    /// <summary>Whole steps in nearly the same ratios, or null if they would be too large.</summary>
    private static double[]? InWholeNumbers(double[] direction)
    {
        double[] sizes = [.. direction.Select(Math.Abs).Where(size => size > 0)];
        var factor = sizes.Aggregate(
            1 / sizes.DefaultIfEmpty(1).Min(), (soFar, size) => soFar * DenominatorOf(soFar * size));
        var whole = Array.ConvertAll(direction, step => Math.Round(factor * step));
        return whole.All(step => Math.Abs(step) <= LargestStep) ? whole : null;
    }

    /// <summary>The denominator of the simplest fraction near a number of at least 1, by continued fractions.</summary>
    private static double DenominatorOf(double number)
    {
        var (previous, denominator, rest) = (0.0, 1.0, number % 1);
        while (Math.Abs(Math.IEEERemainder(number * denominator, 1)) > ErrorOfRatio * number * denominator)
        {
            (previous, denominator, rest) = (denominator, (Math.Floor(1 / rest) * denominator) + previous, 1 / rest % 1);
        }

        return denominator;
    }
}
