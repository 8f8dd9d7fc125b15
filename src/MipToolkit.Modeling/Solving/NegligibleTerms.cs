using MipToolkit.Modeling.Matrices;
using MipToolkit.Modeling.Solving.Exactness;

namespace MipToolkit.Modeling.Solving;

/// <summary>
/// The terms whose coefficients solvers take for zero, although their variables' bounds would let them count. Most are
/// another program's rounding noise. An answer stands once it is shown that they cannot change it.
/// </summary>
internal sealed class NegligibleTerms
{
    private const int Objective = -1;

    private readonly Model _model;
    private readonly MatrixForm _form;
    private readonly List<Term> _terms = [];

    /// <param name="model">The model, for names.</param>
    /// <param name="form">Its matrix.</param>
    /// <param name="isExact">Whether a term counts from a row's noise on, not only from a solver's tolerance.</param>
    public NegligibleTerms(Model model, MatrixForm form, bool isExact)
    {
        (_model, _form) = (model, form);
        for (var row = 0; row < form.Rows.Count; row++)
        {
            var unnoticed = isExact ? ExactRows.AbsoluteNoise * form.Rows.UnitOf(row) : Verifier.RowTolerance;
            Collect(row, form.Rows.ColumnsOf(row), form.Rows.ValuesOf(row), unnoticed);
        }

        if (isExact)
        {
            Collect(Objective, [.. Enumerable.Range(0, form.ColumnCount)], form.Costs, Verifier.RowTolerance);
        }
    }

    public bool AreSmallAt(Point point) => _terms.TrueForAll(term => Math.Abs(point.Values[term.Column]) <= term.Reach);

    /// <summary>
    /// Whether the rows keep every such variable too small to count, at all points that cost at most this much. Those
    /// points are a convex set, so if none reaches the size where a term counts, none lies beyond it either.
    /// </summary>
    public bool StaySmall(Solver solver, double mostCost, CancellationToken cancellation)
    {
        if (_terms.Count == 0)
        {
            return true;
        }

        var widened = WithoutTerms(term => (-term.Unnoticed, term.Unnoticed));
        var region = widened.WithCostAtMost(mostCost).WithVisibleCoefficients();
        region = region with { Costs = new double[_form.ColumnCount] };
        using var program = solver.CreateLinearProgram();
        if (region.IsPlainlyInfeasible() || program.TrySolve(region, cancellation) != SolveStatus.Optimal)
        {
            return false;
        }

        return _terms.GroupBy(term => term.Column, term => term.Reach).All(reaches =>
            IsWithin(reaches.Key, direction: 1, reaches.Min()) && IsWithin(reaches.Key, direction: -1, reaches.Min()));

        bool IsWithin(int column, int direction, double reach)
        {
            if ((direction > 0 ? _form.Upper[column] : -_form.Lower[column]) < reach)
            {
                return true;
            }

            program.SetCost(column, -direction);
            var isWithin = program.TrySolve(cancellation) == SolveStatus.Optimal && -program.Objective < reach;
            program.SetCost(column, 0);
            return isWithin;
        }
    }

    /// <summary>
    /// A relaxation of the points that cost at most this much, in which each term is taken to help all that it can.
    /// Null if that is without limit in the objective.
    /// </summary>
    public MatrixForm? Relaxation(double mostCost)
    {
        var bounds = new PropagatedBounds(_form, mostCost);
        var relaxation = WithoutTerms(term =>
        {
            var atLower = term.Coefficient * bounds.Lower[term.Column];
            var atUpper = term.Coefficient * bounds.Upper[term.Column];
            return (Math.Min(0, Math.Min(atLower, atUpper)), Math.Max(0, Math.Max(atLower, atUpper)));
        });
        return double.IsFinite(relaxation.Offset) ? relaxation : null;
    }

    /// <summary>A restriction in which the terms cannot count.</summary>
    public MatrixForm Restriction()
    {
        var (lower, upper) = (_form.Lower.ToArray(), _form.Upper.ToArray());
        foreach (var term in _terms)
        {
            lower[term.Column] = Math.Max(lower[term.Column], -term.Reach);
            upper[term.Column] = Math.Min(upper[term.Column], term.Reach);
        }

        return _form with { Lower = lower, Upper = upper };
    }

    public SolverException Refusal()
    {
        var place = _terms[0].Row == Objective ? "the objective" : _model.RowName(_terms[0].Row);
        return new(
            $"The coefficient of {_model.Columns.NameOf(_terms[0].Column)} in {place} is at most 1e-9, which solvers "
            + "take for zero although it matters here. Use a larger unit for the variable or, if the coefficient is "
            + "rounding noise, give the variable bounds.")
        {
            BlamesData = true,
        };
    }

    private static bool IsNegligible(double coefficient) =>
        Math.Abs(coefficient) is > 0 and <= MatrixVariants.NegligibleCoefficient;

    /// <summary>A row's terms add up, so they share the size that goes unnoticed in it.</summary>
    private void Collect(int row, ReadOnlySpan<int> columns, ReadOnlySpan<double> coefficients, double unnoticed)
    {
        var count = 0;
        foreach (var coefficient in coefficients)
        {
            count += IsNegligible(coefficient) ? 1 : 0;
        }

        for (var position = 0; count > 0 && position < columns.Length; position++)
        {
            var term = new Term(row, columns[position], coefficients[position], unnoticed / count);
            if (IsNegligible(term.Coefficient)
                && Math.Max(-_form.Lower[term.Column], _form.Upper[term.Column]) > term.Reach)
            {
                _terms.Add(term);
            }
        }
    }

    /// <summary>
    /// The problem without the terms. Its limits and offset allow for the least and the most that each adds.
    /// </summary>
    private MatrixForm WithoutTerms(Func<Term, (double Least, double Most)> rangeOf)
    {
        var (old, rows, ofRow) = (_form.Rows, new RowStore(), _terms.ToLookup(term => term.Row));
        for (var row = 0; row < old.Count; row++)
        {
            var (columns, values) =
                old.TermsWhere(row, (_, value) => Math.Abs(value) > MatrixVariants.NegligibleCoefficient);
            var lower = old.Lower[row] - ofRow[row].Sum(term => rangeOf(term).Most);
            var upper = old.Upper[row] - ofRow[row].Sum(term => rangeOf(term).Least);
            rows.Add(columns, values, lower, upper);
        }

        var costs = _form.Costs.ToArray();
        foreach (var term in ofRow[Objective])
        {
            costs[term.Column] = 0;
        }

        var offset = _form.Offset + ofRow[Objective].Sum(term => rangeOf(term).Least);
        return _form with { Rows = rows, Costs = costs, Offset = offset };
    }

    /// <param name="Row">Its row, or <see cref="Objective"/>.</param>
    /// <param name="Column">Its column.</param>
    /// <param name="Coefficient">Its coefficient.</param>
    /// <param name="Unnoticed">The size up to which it does not count.</param>
    private readonly record struct Term(int Row, int Column, double Coefficient, double Unnoticed)
    {
        /// <summary>The size of the variable from which the term counts.</summary>
        public double Reach => Unnoticed / Math.Abs(Coefficient);
    }
}
