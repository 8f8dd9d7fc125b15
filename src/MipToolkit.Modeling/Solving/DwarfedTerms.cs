using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving;

/// <summary>
/// The terms whose coefficients are tiny beside the largest of their row, such as a capacity of zero with its
/// tolerance. One of them is enough for SCIP and HiGHS to give a bound above the optimum. Those that solvers take for
/// zero are <see cref="NegligibleTerms"/> instead.
/// </summary>
internal static class DwarfedTerms
{
    // Bounds have been false from a share of 1.5e-11 down.
    private const double ShareOfLargest = 1e-10;

    public static bool HasDwarfedTerms(this MatrixForm form)
    {
        for (var row = 0; row < form.Rows.Count; row++)
        {
            var largestDwarfed = LargestDwarfed(form.Rows.ValuesOf(row));
            foreach (var value in form.Rows.ValuesOf(row))
            {
                if (IsDwarfed(value, largestDwarfed))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>
    /// A relaxation without those on bounded variables. Each row's limits allow for all that they could add.
    /// </summary>
    public static MatrixForm WithoutDwarfedTerms(this MatrixForm form)
    {
        if (!form.HasDwarfedTerms())
        {
            return form;
        }

        var (old, rows) = (form.Rows, new RowStore());
        for (var row = 0; row < old.Count; row++)
        {
            var largestDwarfed = LargestDwarfed(old.ValuesOf(row));
            var (lower, upper) = (old.Lower[row], old.Upper[row]);
            var dropped = old.TermsWhere(row, IsDropped);
            foreach (var (column, value) in dropped.Columns.Zip(dropped.Values))
            {
                var (atLower, atUpper) = (value * form.Lower[column], value * form.Upper[column]);
                lower -= Math.Max(atLower, atUpper);
                upper -= Math.Min(atLower, atUpper);
            }

            var kept = old.TermsWhere(row, (column, value) => !IsDropped(column, value));
            rows.Add(kept.Columns, kept.Values, lower, upper);

            bool IsDropped(int column, double value) =>
                IsDwarfed(value, largestDwarfed) && double.IsFinite(form.Upper[column] - form.Lower[column]);
        }

        return form with { Rows = rows };
    }

    private static bool IsDwarfed(double value, double largestDwarfed) =>
        Math.Abs(value) > MatrixVariants.NegligibleCoefficient && Math.Abs(value) <= largestDwarfed;

    private static double LargestDwarfed(ReadOnlySpan<double> values)
    {
        var largest = 0.0;
        foreach (var value in values)
        {
            largest = Math.Max(largest, Math.Abs(value));
        }

        return ShareOfLargest * largest;
    }
}
