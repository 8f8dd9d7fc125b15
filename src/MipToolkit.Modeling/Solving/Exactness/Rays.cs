using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving.Exactness;

/// <summary>
/// Looks for a direction in which the cost falls without end. Solvers miss one along which it falls by less than their
/// tolerance on reduced costs. Asking for a step that gains a whole unit leaves that tolerance no part.
/// </summary>
internal static class Rays
{
    // By this share of its terms a ray may miss a row, which is what the simplex method's rounding leaves.
    private const double Noise = 1e-13;

    // The gain must stand well clear of that noise.
    private const double LeastShareOfGain = 1e-10;

    /// <summary>Whether one is found, and holds. A problem with a solution and a ray is unbounded.</summary>
    public static bool HasRay(this MatrixForm form, Solver solver, CancellationToken cancellation)
    {
        var canFall = Enumerable.Range(0, form.ColumnCount).Any(column =>
            double.IsNegativeInfinity(form.Costs[column] * (form.Costs[column] > 0 ? form.Lower : form.Upper)[column]));
        if (!canFall)
        {
            return false;
        }

        var (cone, gain) = (ConeOf(form), new RowStore());
        gain.Add([.. Enumerable.Range(0, form.ColumnCount)], form.Costs, double.NegativeInfinity, -1);
        using var program = solver.CreateLinearProgram();
        if (program.TrySolve(cone.WithRows(gain).WithVisibleCoefficients(), cancellation) != SolveStatus.Optimal)
        {
            return false;
        }

        var ray = cone.NearestWithinBounds([.. program.Values]);
        return SlopeOf(gain, row: 0, ray) < -LeastShareOfGain
            && Enumerable.Range(0, cone.Rows.Count).All(row => SlopeOf(cone.Rows, row, ray) is var slope
                && slope >= cone.Rows.Lower[row] - Noise
                && slope <= cone.Rows.Upper[row] + Noise);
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

    /// <summary>A row's change along a direction, as a share of its terms' sizes.</summary>
    private static double SlopeOf(RowStore rows, int row, double[] direction)
    {
        var (change, size) = (default(CompensatedSum), 0.0);
        for (var term = 0; term < rows.ColumnsOf(row).Length; term++)
        {
            var (coefficient, step) = (rows.ValuesOf(row)[term], direction[rows.ColumnsOf(row)[term]]);
            change.AddProduct(coefficient, step);
            size += Math.Abs(coefficient * step);
        }

        return size > 0 ? change.Value / size : 0;
    }
}
