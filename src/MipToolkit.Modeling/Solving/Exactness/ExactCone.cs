using System.Globalization;
using System.Numerics;
using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling.Solving.Exactness;

/// <summary>
/// Decides with no rounding whether some steps add up to a ray: a direction that gains, and meets no limit of a row. It
/// is the simplex method on whole numbers, with decimals as they are written. All its pivots are at the origin, so
/// there is no ratio test, and Bland's rule keeps it from cycling.
/// </summary>
internal sealed class ExactCone
{
    private readonly List<Equation> _equations = [];
    private Equation _gain;

    /// <param name="rows">Only which of their limits are finite matters.</param>
    /// <param name="steps">Each may be taken any number of times.</param>
    public ExactCone(RowStore rows, IReadOnlyList<Step> steps)
    {
        var ofColumn = steps.Index().ToLookup(step => step.Item.Column, step => (step.Index, step.Item.Direction));
        _gain = Equation.Of(basic: steps.Count, steps.Select((step, index) => (index, step.Cost)));
        for (var row = 0; row < rows.Count; row++)
        {
            List<(int Index, double Value)> terms =
            [..
                from term in rows.ColumnsOf(row).ToArray().Zip(rows.ValuesOf(row).ToArray())
                from step in ofColumn[term.First]
                select (step.Index, step.Direction * term.Second),
            ];
            AddSlack(rows.Upper[row], terms);
            AddSlack(rows.Lower[row], [.. terms.Select(term => (term.Index, -term.Value))]);
        }

        void AddSlack(double limit, List<(int, double)> terms)
        {
            if (double.IsFinite(limit) && terms.Count > 0)
            {
                _equations.Add(Equation.Of(basic: steps.Count + 1 + _equations.Count, terms));
            }
        }
    }

    /// <summary>Returns null if it is cancelled first.</summary>
    public bool? HasRay(CancellationToken cancellation)
    {
        while (_gain.Terms.Where(term => term.Value.Sign < 0).Min(term => (int?)term.Key) is { } entering)
        {
            var touched = Enumerable.Range(0, _equations.Count).Where(row => _equations[row][entering] != 0).ToList();
            var blocking = touched.Where(row => _equations[row][entering].Sign > 0).ToList();
            if (blocking.Count == 0)
            {
                return true;
            }

            var leaving = blocking.MinBy(row => _equations[row].Basic);
            var pivot = _equations[leaving] with { Basic = entering };
            foreach (var row in touched)
            {
                if (cancellation.IsCancellationRequested)
                {
                    return null;
                }

                _equations[row] = row == leaving ? pivot : _equations[row].WithoutBasicOf(pivot);
            }

            _gain = _gain.WithoutBasicOf(pivot);
        }

        return false;
    }

    /// <summary>A move of one column by 1 or -1, and what it costs.</summary>
    public readonly record struct Step(int Column, int Direction, double Cost);

    /// <summary>
    /// Terms that sum to zero. The basic variable is in no other equation, and its coefficient is positive.
    /// </summary>
    private sealed record Equation(int Basic, Dictionary<int, BigInteger> Terms)
    {
        public BigInteger this[int variable] => Terms.GetValueOrDefault(variable);

        public static Equation Of(int basic, IEnumerable<(int Variable, double Value)> terms)
        {
            var decimals = terms.ToDictionary(term => term.Variable, term => AsWritten(term.Value));
            var least = decimals.Values.Select(number => number.Exponent).DefaultIfEmpty().Min();
            var whole = decimals.ToDictionary(
                term => term.Key, term => term.Value.Digits * BigInteger.Pow(10, term.Value.Exponent - least));
            whole[basic] = BigInteger.One;
            return new(basic, whole);
        }

        public Equation WithoutBasicOf(Equation pivot)
        {
            var (ofThis, ofPivot) = (pivot[pivot.Basic], this[pivot.Basic]);
            var terms = Terms.Keys.Union(pivot.Terms.Keys)
                .Select(variable => (Key: variable, Value: (ofThis * this[variable]) - (ofPivot * pivot[variable])))
                .Where(term => !term.Value.IsZero)
                .ToList();
            var divisor = terms.Select(term => term.Value).Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
            return new(Basic, terms.ToDictionary(term => term.Key, term => term.Value / divisor));
        }

        /// <summary>The shortest decimal that reads back as this number, as digits times a power of ten.</summary>
        private static (BigInteger Digits, int Exponent) AsWritten(double number)
        {
            var parts = number.ToString("R", CultureInfo.InvariantCulture).Split('E');
            var exponent = parts is [_, var power] ? int.Parse(power, CultureInfo.InvariantCulture) : 0;
            var places = parts[0].Split('.') is [_, var fraction] ? fraction.Length : 0;
            return (BigInteger.Parse(parts[0].Replace(".", ""), CultureInfo.InvariantCulture), exponent - places);
        }
    }
}
