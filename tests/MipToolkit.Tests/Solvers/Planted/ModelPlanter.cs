namespace MipToolkit.Tests.Solvers.Planted;

/// <summary>Draws a point, and then rows that it meets narrowly or exactly.</summary>
internal sealed class ModelPlanter
{
    private const int MostColumns = 14;

    private static readonly (int Lower, int Upper)[] Ranges = [(0, 10), (0, 100), (-100, 100), (-10, 10), (-100, -1)];

    private readonly Random _random;
    private readonly ModelTraits _traits;
    private readonly List<PlantedColumn> _columns = [];

    private ModelPlanter(int seed) => (_random, _traits) = (new(seed), TraitsOf(seed));

    public static PlantedModel Plant(int seed) => new ModelPlanter(seed).Draw();

    /// <summary>The traits take turns, so that any ten seeds in a row have them all.</summary>
    public static ModelTraits TraitsOf(int seed) => (seed % 10) switch
    {
        0 or 1 or 2 => ModelTraits.None,
        3 or 4 => ModelTraits.Decimals,
        5 => ModelTraits.Decimals | ModelTraits.TinyCosts,
        6 => ModelTraits.BigM,
        7 => ModelTraits.BigM | ModelTraits.Decimals,
        8 => ModelTraits.LargeCoefficients,
        _ => ModelTraits.LargeValues,
    };

    private PlantedModel Draw()
    {
        // Solvers err most on the smallest models, which are also the quickest.
        var count = Math.Min(_random.Next(2, MostColumns + 1), _random.Next(3, MostColumns + 1));
        var switches = _traits.HasFlag(ModelTraits.BigM) ? _random.Next(1, Math.Min(3, count - 1) + 1) : 0;
        for (var column = 0; column < count; column++)
        {
            _columns.Add(column < switches ? DrawBinary() : DrawColumn());
        }

        List<PlantedRow> rows = [.. Enumerable.Range(0, _random.Next(2, count + 4)).Select(_ => DrawRow())];
        for (var column = 0; column < switches; column++)
        {
            rows.AddRange(Enumerable.Range(0, _random.Next(1, 3)).Select(_ => DrawSwitchedRow(column)));
        }

        if (_traits.HasFlag(ModelTraits.LargeCoefficients))
        {
            rows[^1] = DrawLargeRow();
            rows[0] = Chance(0.3) ? DrawLargeRow() : rows[0];
        }

        return new(_columns, rows);
    }

    private PlantedColumn DrawBinary() => new(IsInteger: true, 0, 1, 10 * DrawCost(), _random.Next(2));

    private PlantedColumn DrawColumn()
    {
        if (Chance(_traits.HasFlag(ModelTraits.LargeCoefficients) ? 0.5 : 0.1))
        {
            return DrawBinary();
        }

        var (lower, upper) = Ranges[_random.Next(Ranges.Length)];
        var isInteger = Chance(0.6);
        var planted = (decimal)_random.Next(Math.Max(lower, -12), Math.Min(upper, 12) + 1);
        if (!isInteger && _traits.HasFlag(ModelTraits.Decimals) && planted < upper && Chance(0.5))
        {
            planted += _random.Next(100) / 100m;
        }

        var isLarge = _traits.HasFlag(ModelTraits.LargeValues) && Chance(0.5);
        var shift = isLarge ? _random.Next(1, 10) * PowerOfTen(6, 8) : 0;

        // With a lower bound of zero, only the rows and the costs show that a value is large.
        var startsAtZero = isLarge && upper == 10;
        return new(isInteger, startsAtZero ? 0 : shift + lower, shift + upper, DrawCost(), shift + planted);
    }

    private PlantedRow DrawRow()
    {
        var coefficients = DrawCoefficients();
        return Chance(0.25) ? Equation(coefficients) : Inequality(coefficients, _random.Next(0, 30));
    }

    /// <summary>
    /// A row that holds only at one value of the binary. The planted point may break it at the other.
    /// </summary>
    private PlantedRow DrawSwitchedRow(int binary)
    {
        var coefficients = DrawCoefficients();
        coefficients[binary] = 0;
        var holdsAt = _random.Next(2);
        var slack = _columns[binary].Planted == holdsAt ? _random.Next(0, 10) : -_random.Next(1, 200);
        var (limit, bigM) = (ActivityOf(coefficients) + slack, PowerOfTen(3, 9));
        coefficients[binary] = holdsAt == 1 ? bigM : -bigM;
        return new(coefficients, null, limit + (holdsAt * bigM));
    }

    /// <summary>Near multiples of one large number put many points within a few units of the limit.</summary>
    private PlantedRow DrawLargeRow()
    {
        var (unit, hasReals) = (PowerOfTen(6, 9), Chance(0.3));
        decimal[] coefficients = [.. _columns.Select(column =>
            column.IsInteger ? (unit * _random.Next(-3, 10)) + _random.Next(-3, 4)
            : hasReals ? _random.Next(-3, 4)
            : 0)];
        return Chance(0.15) ? Equation(coefficients) : Inequality(coefficients, _random.Next(0, 2));
    }

    private decimal[] DrawCoefficients()
    {
        var coefficients = new decimal[_columns.Count];
        var terms = _random.Next(2, Math.Min(_columns.Count, 6) + 1);
        foreach (var column in Enumerable.Range(0, _columns.Count).OrderBy(_ => _random.Next()).Take(terms))
        {
            var size = _traits.HasFlag(ModelTraits.Decimals) ? _random.Next(1, 10_000) / 100m : _random.Next(1, 21);
            coefficients[column] = Chance(0.5) ? size : -size;
        }

        return coefficients;
    }

    private PlantedRow Equation(decimal[] coefficients) =>
        new(coefficients, ActivityOf(coefficients), ActivityOf(coefficients));

    private PlantedRow Inequality(decimal[] coefficients, int slack) => Chance(0.5)
        ? new(coefficients, null, ActivityOf(coefficients) + slack)
        : new(coefficients, ActivityOf(coefficients) - slack, null);

    private decimal ActivityOf(decimal[] coefficients) =>
        coefficients.Zip(_columns, (coefficient, column) => coefficient * column.Planted).Sum();

    private decimal DrawCost() =>
        _random.Next(-20, 21) * (_traits.HasFlag(ModelTraits.TinyCosts) && Chance(0.4) ? PowerOfTen(-8, -3) : 1);

    private decimal PowerOfTen(int least, int most) => (decimal)Math.Pow(10, _random.Next(least, most + 1));

    private bool Chance(double probability) => _random.NextDouble() < probability;
}
