using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving.Exactness;

/// <summary>
/// Widens the bounds of real variables, and the rows that have one, by the error of their <see cref="LongDecimals"/>.
/// Only limits move. Moving the coefficients would be tighter, but solvers fail on the nearly parallel rows that it needs.
/// </summary>
internal sealed class RoomForRounding(Model model, MatrixForm form)
{
    /// <summary>The most that rounded coefficients may add to a row, which is the solvers' usual tolerance.</summary>
    private const double MostFromCoefficients = 1e-6;

    private readonly HashSet<double> _limits = [.. form.Lower, .. form.Upper, .. form.Rows.Lower, .. form.Rows.Upper];

    /// <summary>The problem with the most room that any point could have, or null if it gets none.</summary>
    public MatrixForm? Relaxation()
    {
        var widest = At([.. form.Lower.Zip(form.Upper, (lower, upper) => Math.Max(-lower, upper))]);
        return HaveSameLimits(widest, form) ? null : widest;
    }

    /// <summary>The problem with only the room that every point has.</summary>
    public MatrixForm Least() => At(new double[form.ColumnCount]);

    /// <summary>The problem with the room of one point. A rounded coefficient gives it in proportion to its variable.</summary>
    public MatrixForm At(double[] point)
    {
        var (rows, widened) = (form.Rows, new RowStore());
        for (var row = 0; row < rows.Count; row++)
        {
            var (below, above) = HasReals(row) ? RoomOf(row, point) : (0, 0);
            widened.Add(rows.ColumnsOf(row), rows.ValuesOf(row), rows.Lower[row] - below, rows.Upper[row] + above);
        }

        return form with { Lower = Moved(form.Lower, -1), Upper = Moved(form.Upper, 1), Rows = widened };
    }

    private static bool HaveSameLimits(MatrixForm one, MatrixForm other) =>
        one.Lower.SequenceEqual(other.Lower) && one.Upper.SequenceEqual(other.Upper)
        && one.Rows.Lower.SequenceEqual(other.Rows.Lower) && one.Rows.Upper.SequenceEqual(other.Rows.Upper);

    private double[] Moved(double[] bounds, int direction) =>
        [.. bounds.Select((bound, column) => IsReal(column) ? bound + (direction * ErrorOfLimit(bound)) : bound)];

    private (double Below, double Above) RoomOf(int row, double[] point)
    {
        var fromTerms = Math.Min(RoomFromCoefficients(row, point), MostFromCoefficients * form.Rows.UnitOf(row));
        var mostFromLimit = ErrorOfSummands(row);
        return (RoomAt(form.Rows.Lower[row]), RoomAt(form.Rows.Upper[row]));

        double RoomAt(double limit) => fromTerms + Math.Min(ErrorOfLimit(limit), mostFromLimit);
    }

    private double RoomFromCoefficients(int row, double[] point)
    {
        var columns = form.Rows.ColumnsOf(row);
        var values = form.Rows.ValuesOf(row);
        var room = 0.0;
        for (var term = 0; term < columns.Length; term++)
        {
            // A size may be infinite, and zero times that is no number.
            var error = LongDecimals.ErrorOf(values[term]);
            room += error > 0 ? error * Math.Abs(point[columns[term]]) : 0;
        }

        return room;
    }

    /// <summary>A limit of 1000000 with a range of 0.125 only looks rounded.</summary>
    private double ErrorOfSummands(int row) =>
        model.SummandsOfLimits.TryGetValue(row, out var summands) ? summands.Sum(LongDecimals.ErrorOf) : double.PositiveInfinity;

    private double ErrorOfLimit(double limit) => LongDecimals.ErrorOfLimit(limit, _limits);

    private bool HasReals(int row) => form.Rows.ColumnsOf(row).ToArray().Any(IsReal);

    private bool IsReal(int column) => form.Kinds[column] == VariableKind.Continuous;
}
