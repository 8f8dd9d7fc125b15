using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving.Exactness;

/// <summary>
/// Rids rows of large coefficients on whole-number columns, as long addition does. With each coefficient and the limit
/// split into thousands and units, <c>1000 T x + U x ≤ 1000 t + u</c> holds exactly if some whole number <c>carry</c>
/// has <c>U x - 1000 carry ≤ u</c> and <c>T x + carry ≤ t</c>. A tolerance of 1e-6 then hides no unit.
/// </summary>
internal sealed class Carries
{
    private const double Radix = 1000;

    private readonly List<double> _lower;
    private readonly List<double> _upper;
    private readonly List<VariableKind> _kinds;
    private readonly RowStore _rows = new();

    // For each carry, the units that it takes over, and their limit.
    private readonly List<(Term[] Units, double Limit)> _carried = [];

    /// <param name="form">The problem.</param>
    /// <param name="splits">Whether to split a row, given the sizes of its large coefficients.</param>
    public Carries(MatrixForm form, Func<double[], bool> splits)
    {
        (_lower, _upper, _kinds) = ([.. form.Lower], [.. form.Upper], [.. form.Kinds]);
        for (var row = 0; row < form.Rows.Count; row++)
        {
            var (columns, values) = (form.Rows.ColumnsOf(row).ToArray(), form.Rows.ValuesOf(row).ToArray());
            Term[] terms = [.. columns.Zip(values, (column, value) => new Term(column, value))];
            if (splits([.. terms.Where(IsLarge).Select(term => Math.Abs(term.Value))]))
            {
                AddSides(terms, form.Rows.Lower[row], form.Rows.Upper[row]);
            }
            else
            {
                _rows.Add(columns, values, form.Rows.Lower[row], form.Rows.Upper[row]);
            }
        }

        Form = form with
        {
            Costs = [.. form.Costs, .. new double[_carried.Count]],
            Priorities = [.. form.Priorities, .. new int[_carried.Count]],
            Lower = [.. _lower],
            Upper = [.. _upper],
            Kinds = [.. _kinds],
            Rows = _rows,
        };
    }

    /// <summary>The same problem, with the carries after its own columns.</summary>
    public MatrixForm Form { get; }

    /// <summary>A solution of the original problem, followed by its carries.</summary>
    public double[] Extend(double[] point)
    {
        List<double> values = [.. point];
        foreach (var (units, limit) in _carried)
        {
            var excess = units.Sum(term => term.Value * values[term.Column]) - limit;
            values.Add(Math.Ceiling((excess / Radix) - ExactRows.AbsoluteNoise));
        }

        return [.. values];
    }

    private static double UnitsOf(double number, double thousands) => Math.FusedMultiplyAdd(-Radix, thousands, number);

    private bool IsWhole(Term term) => _kinds[term.Column] != VariableKind.Continuous;

    private bool IsLarge(Term term) => BigM.Is(term.Value, _kinds[term.Column]);

    private double ThousandsOf(Term term) => IsWhole(term) ? Math.Round(term.Value / Radix) : 0;

    private void AddSides(Term[] terms, double lower, double upper)
    {
        if (double.IsFinite(upper))
        {
            Split(terms, upper, isEquation: lower == upper);
        }

        if (double.IsFinite(lower) && lower != upper)
        {
            Split(Array.ConvertAll(terms, term => term with { Value = -term.Value }), -lower, isEquation: false);
        }
    }

    /// <summary>Adds a row whose terms are at most the limit, or equal to it.</summary>
    private void Split(Term[] terms, double limit, bool isEquation)
    {
        while (terms.Any(IsLarge))
        {
            var thousandsOfLimit = Math.Round(limit / Radix);
            var unitsOfLimit = UnitsOf(limit, thousandsOfLimit);
            Term[] units = [.. terms
                .Select(term => term with { Value = UnitsOf(term.Value, ThousandsOf(term)) })
                .Where(term => term.Value != 0)];
            var carry = AddCarry(units, unitsOfLimit);
            Add([.. units, new(carry, -Radix)], unitsOfLimit, isEquation);

            terms = [.. terms.Select(term => term with { Value = ThousandsOf(term) }), new(carry, 1)];
            limit = thousandsOfLimit;
        }

        Add(terms, limit, isEquation);
    }

    // The least carry that will do is as good as any, so the range of the units bounds it.
    private int AddCarry(Term[] units, double limit)
    {
        var least = units.Sum(term => term.Value * (term.Value > 0 ? _lower : _upper)[term.Column]);
        var most = units.Sum(term => term.Value * (term.Value > 0 ? _upper : _lower)[term.Column]);
        _lower.Add(Math.Floor((least - limit) / Radix));
        _upper.Add(Math.Floor((most - limit) / Radix) + 1);
        _kinds.Add(VariableKind.Integral);
        _carried.Add((units, limit));
        return _kinds.Count - 1;
    }

    private void Add(Term[] terms, double limit, bool isEquation) => _rows.Add(
        Array.ConvertAll(terms, term => term.Column),
        Array.ConvertAll(terms, term => term.Value),
        isEquation ? limit : double.NegativeInfinity,
        limit);

    private readonly record struct Term(int Column, double Value);
}
