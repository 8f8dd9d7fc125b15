using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving.Exactness;

/// <summary>
/// Coefficient tightening: a big-M need be no larger than the most by which its row can be broken. Solvers do this in
/// the presolving that we must turn off.
/// </summary>
internal static class BigM
{
    /// <summary>Whether a coefficient turns the tolerance on a whole-number variable into much of a unit.</summary>
    public static bool Is(double coefficient, VariableKind kind) =>
        kind != VariableKind.Continuous && Math.Abs(coefficient) >= MatrixVariants.LargeNumber;

    /// <summary>A problem with no other solutions, and with all those that cost at most this much.</summary>
    public static MatrixForm WithSmallerBigM(this MatrixForm form, double mostCost)
    {
        var bounds = new PropagatedBounds(form, mostCost);
        var (old, rows) = (form.Rows, new RowStore());
        for (var row = 0; row < old.Count; row++)
        {
            var (columns, values) = (old.ColumnsOf(row).ToArray(), old.ValuesOf(row).ToArray());
            var (lower, upper) = (old.Lower[row], old.Upper[row]);
            if (double.IsInfinity(lower) && double.IsFinite(upper))
            {
                upper = Tighten(form, bounds, columns, values, upper, sign: 1);
            }
            else if (double.IsFinite(lower) && double.IsInfinity(upper))
            {
                lower = Tighten(form, bounds, columns, values, lower, sign: -1);
            }

            rows.Add(columns, values, lower, upper);
        }

        return form with { Rows = rows };
    }

    /// <summary>
    /// Lowers the large values of a row that has only an upper limit or, with a negative sign, only a lower one.
    /// With a big-M's column at its worst bound, the row stays the same. One step away, it admits all that it must.
    /// </summary>
    /// <returns>The new limit.</returns>
    private static double Tighten(
        MatrixForm form, PropagatedBounds bounds, int[] columns, double[] values, double limit, int sign)
    {
        var activity = default(CompensatedSum);
        for (var term = 0; term < columns.Length; term++)
        {
            if (double.IsInfinity(WorstOf(term)))
            {
                return limit;
            }

            activity.AddProduct(values[term], WorstOf(term));
        }

        var mostExcess = Math.Max(1, Math.Ceiling(Verifier.RowTolerance - (sign * activity.DistanceTo(limit))));
        var removed = default(CompensatedSum);
        for (var term = 0; term < columns.Length; term++)
        {
            if (IsBigM(term) && Math.Abs(values[term]) > mostExcess)
            {
                var (worst, smaller) = (WorstOf(term), Math.CopySign(mostExcess, values[term]));
                removed.AddProduct(values[term], worst);
                removed.AddProduct(-smaller, worst);
                values[term] = smaller;
            }
        }

        return removed.DistanceTo(limit);

        bool IsBigM(int term) => Is(values[term], form.Kinds[columns[term]]);

        // A big-M's own column needs a whole bound that the solver knows too.
        double WorstOf(int term) => IsBigM(term)
            ? (sign * values[term] > 0 ? form.Upper : form.Lower)[columns[term]]
            : (sign * values[term] > 0 ? bounds.Upper : bounds.Lower)[columns[term]];
    }
}
