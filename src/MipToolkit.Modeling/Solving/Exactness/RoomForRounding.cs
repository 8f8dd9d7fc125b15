using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving.Exactness;

/// <summary>
/// Widens the bounds of real variables, and the rows that have one, by the error of their <see cref="LongDecimals"/>.
/// A rounded coefficient gives room in proportion to the size of its variable, which is linear where the variable's sign
/// is known.
/// </summary>
internal sealed class RoomForRounding(Model model, MatrixForm form)
{
    /// <summary>The most that rounded coefficients may add to a row, which is the solvers' usual tolerance.</summary>
    private const double MostFromCoefficients = 1e-6;

    private readonly HashSet<double> _limits = [.. form.Lower, .. form.Upper, .. form.Rows.Lower, .. form.Rows.Upper];

    /// <summary>Whether the <see cref="Relaxation"/> admits only points that the room at their own values admits.</summary>
    public bool IsRelaxationExact => !RowsWithReals.Any(row => RoundedTermsOf(row).Any(term => SignOf(term.Column) == 0));

    public bool IsNeeded =>
        Enumerable.Range(0, form.ColumnCount).Any(column => BoundsOf(column) != (form.Lower[column], form.Upper[column]))
        || RowsWithReals.Any(row => LimitsOf(row) != WrittenLimitsOf(row) || RoundedTermsOf(row).Any());

    private IEnumerable<int> RowsWithReals => Enumerable.Range(0, form.Rows.Count).Where(HasReals);

    /// <summary>Admits every point that the room admits. A variable of either sign counts at its largest size.</summary>
    public MatrixForm Relaxation() => Widened(SignOf);

    /// <summary>Admits only points that the room admits, and all of those that have the signs of this one.</summary>
    public MatrixForm WithSignsOf(double[] point) =>
        Widened(column => SignOf(column) != 0 ? SignOf(column) : point[column] < 0 ? -1 : 1);

    private MatrixForm Widened(Func<int, int> signOf)
    {
        var rows = new RowStore();
        for (var row = 0; row < form.Rows.Count; row++)
        {
            if (HasReals(row))
            {
                AddWidened(rows, row, signOf);
            }
            else
            {
                AddWithRoom(rows, row, WrittenLimitsOf(row), room: 0);
            }
        }

        var bounds = Enumerable.Range(0, form.ColumnCount).Select(BoundsOf).ToArray();
        return form with
        {
            Lower = Array.ConvertAll(bounds, bound => bound.Lower),
            Upper = Array.ConvertAll(bounds, bound => bound.Upper),
            Rows = rows,
        };
    }

    private void AddWidened(RowStore rows, int row, Func<int, int> signOf)
    {
        var (lower, upper) = LimitsOf(row);
        var rounded = RoundedTermsOf(row).ToArray();
        var mostAllowed = MostFromCoefficients * form.Rows.UnitOf(row);
        var fromUnsigned = rounded.Where(term => signOf(term.Column) == 0).Sum(MostRoomFrom);
        if (fromUnsigned >= mostAllowed || rounded.All(term => signOf(term.Column) == 0))
        {
            AddWithRoom(rows, row, (lower, upper), Math.Min(fromUnsigned, mostAllowed));
            return;
        }

        if (double.IsFinite(lower))
        {
            rows.Add(form.Rows.ColumnsOf(row), Moved(direction: 1), lower - fromUnsigned, double.PositiveInfinity);
        }

        if (double.IsFinite(upper))
        {
            rows.Add(form.Rows.ColumnsOf(row), Moved(direction: -1), double.NegativeInfinity, upper + fromUnsigned);
        }

        if (rounded.Sum(MostRoomFrom) > mostAllowed)
        {
            AddWithRoom(rows, row, (lower, upper), mostAllowed);
        }

        double[] Moved(int direction) =>
            [.. TermsOf(row).Select(term => term.Value + (direction * signOf(term.Column) * LongDecimals.ErrorOf(term.Value)))];
    }

    private void AddWithRoom(RowStore rows, int row, (double Lower, double Upper) limits, double room) =>
        rows.Add(form.Rows.ColumnsOf(row), form.Rows.ValuesOf(row), limits.Lower - room, limits.Upper + room);

    private double MostRoomFrom((int Column, double Value) term) =>
        LongDecimals.ErrorOf(term.Value) * Math.Max(-form.Lower[term.Column], form.Upper[term.Column]);

    private (double Lower, double Upper) BoundsOf(int column)
    {
        var bounds = (form.Lower[column], form.Upper[column]);
        return IsReal(column) ? Widened(bounds) : bounds;
    }

    /// <summary>A limit of 1000000 with a range of 0.125 only looks rounded.</summary>
    private (double Lower, double Upper) LimitsOf(int row) =>
        model.SummandsOfLimits.TryGetValue(row, out var summands) && summands.All(number => LongDecimals.ErrorOf(number) == 0)
            ? WrittenLimitsOf(row)
            : Widened(WrittenLimitsOf(row));

    private (double Lower, double Upper) WrittenLimitsOf(int row) => (form.Rows.Lower[row], form.Rows.Upper[row]);

    private (double Lower, double Upper) Widened((double Lower, double Upper) limits) => (
        limits.Lower - LongDecimals.ErrorOfLimit(limits.Lower, _limits),
        limits.Upper + LongDecimals.ErrorOfLimit(limits.Upper, _limits));

    private IEnumerable<(int Column, double Value)> TermsOf(int row) =>
        form.Rows.ColumnsOf(row).ToArray().Zip(form.Rows.ValuesOf(row).ToArray());

    private IEnumerable<(int Column, double Value)> RoundedTermsOf(int row) =>
        TermsOf(row).Where(term => LongDecimals.ErrorOf(term.Value) > 0);

    private bool HasReals(int row) => TermsOf(row).Any(term => IsReal(term.Column));

    private bool IsReal(int column) => form.Kinds[column] == VariableKind.Continuous;

    /// <summary>Zero for a variable that can have either sign.</summary>
    private int SignOf(int column) => form.Lower[column] >= 0 ? 1 : form.Upper[column] <= 0 ? -1 : 0;
}
