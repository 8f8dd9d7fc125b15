using MipToolkit.Modeling.Matrices;
using MipToolkit.Modeling.Solving.Exactness;
using static System.FormattableString;

namespace MipToolkit.Modeling.Solving;

/// <summary>Judges the points of one solve against the model, and is the only caller of its separators.</summary>
/// <param name="model">The model.</param>
/// <param name="isExact">Whether a solution must hold by <see cref="ExactRows"/>, not just within tolerances.</param>
internal sealed class Verifier(Model model, bool isExact = false)
{
    /// <summary>Twice the solvers' own tolerance, so that a row we call violated is violated for them too.</summary>
    public const double RowTolerance = 2e-6;

    private const double IntegralityTolerance = 1e-5;

    // Solvers stand for infinity by 1e20.
    private const double LargestValue = 1e19;

    private readonly RowStore _candidate = new();

    public Model Model => model;

    public bool IsExact => isExact;

    /// <summary>How far a whole number may lie outside its bounds.</summary>
    public double BoundTolerance => isExact ? ExactRows.AbsoluteNoise : RowTolerance;

    public bool HasLazyRows { get; } = model.SeparatedFamilies.Any(family => family.IsRequired);

    public bool SeesFractionalPoints { get; } = model.SeparatedFamilies.Any(family => family.SeesFractionalPoints);

    /// <summary>The rows found outside the solver's tree. Every later run lists them.</summary>
    public RowPool Found { get; } = new();

    /// <summary>The family of each row that <see cref="FindFault"/> has added to <see cref="Found"/>.</summary>
    public List<string> FamiliesOfFound { get; } = [];

    /// <summary>Whether <see cref="FindFault"/> keeps the lazy rows that a point violates.</summary>
    public bool KeepsLazyRows { get; set; } = true;

    /// <summary>The number of separated rows that a back end has added inside its tree.</summary>
    public long RowsAddedInTree { get; set; }

    /// <summary>The least cost of a point that a solver's tolerances have admitted, but that is no solution.</summary>
    public double? NearMissCost { get; private set; }

    public void NoteNearMiss(double cost) => NearMissCost = NearMissCost <= cost ? NearMissCost : cost;

    /// <summary>A copy with the whole-number variables rounded and, if it is to be exact, within all bounds.</summary>
    public double[] Round(double[] point)
    {
        var rounded = new double[point.Length];
        for (var column = 0; column < point.Length; column++)
        {
            var value = IsWhole(column) ? Math.Round(point[column]) : point[column];

            // Adding zero turns a negative zero into zero.
            rounded[column] = (isExact ? WithinBounds(column, value) : value) + 0.0;
        }

        return rounded;
    }

    /// <summary>Says what the rounded point violates, if anything, and keeps the lazy rows that it violates.</summary>
    /// <param name="point">The point as the solver gave it.</param>
    /// <param name="isLenient">Whether to excuse what rounding and large terms explain.</param>
    public Fault? FindFault(double[] point, bool isLenient)
    {
        // What leniency lets through here, the exact test catches.
        isLenient |= isExact;
        if (FindListedFault(point, isLenient) is { } fault)
        {
            // A solver that has rescaled a row can miss it by more than its tolerance, and still have the right whole numbers.
            return new(fault) { IsWorthMending = isExact && FindColumnFault(point) is null };
        }

        var rounded = Round(point);
        for (var row = 0; isExact && row < model.Rows.Count; row++)
        {
            if (!model.Rows.Holds(row, rounded, model.Columns.Kinds))
            {
                return new($"the row {model.RowName(row)}", IsWithinTolerance: true);
            }
        }

        foreach (var family in model.SeparatedFamilies.Where(family => family.IsRequired))
        {
            var rows = Separate([family], rounded, isExact);
            FamiliesOfFound.AddRange(Enumerable.Repeat(family.Name, KeepsLazyRows ? Found.Add(rows) : 0));
            var isViolated = FirstViolated(rows, point, rounded, isLenient) is not null;
            if (isViolated || (isExact && rows.Count > 0))
            {
                return new($"a lazy row of {family.Name}", IsWithinTolerance: !isViolated);
            }
        }

        return null;
    }

    /// <summary>What bound, integrality or listed row a point violates by more than a solver's tolerance.</summary>
    public string? FindListedFault(double[] point, bool isLenient) =>
        FindColumnFault(point)
        ?? (FirstViolated(model.Rows, point, Round(point), isLenient) is { } row ? $"the row {model.RowName(row)}" : null);

    /// <summary>The lazy rows that a whole-numbered point within the listed rows violates.</summary>
    public RowStore LazyRowsAt(double[] point) =>
        Separate(model.SeparatedFamilies.Where(family => family.IsRequired), Round(point));

    /// <summary>The lazy rows and user cuts that a point of the relaxation violates.</summary>
    public RowStore CutsAt(double[] point)
    {
        var isIntegral = !Enumerable.Range(0, point.Length).Any(column => IsFractional(point, column));
        return Separate(
            model.SeparatedFamilies.Where(family => family.SeesFractionalPoints), isIntegral ? Round(point) : point);
    }

    private static int? FirstViolated(RowStore rows, double[] point, double[] rounded, bool isLenient)
    {
        for (var row = 0; row < rows.Count; row++)
        {
            if (rows.Violation(row, rounded) > RowTolerance && !(isLenient && IsExcused(rows, row, point)))
            {
                return row;
            }
        }

        return null;
    }

    // Rounding moves a big-M row by M times the fraction, and a sum is only as exact as its largest term.
    private static bool IsExcused(RowStore rows, int row, double[] unrounded)
    {
        var columns = rows.ColumnsOf(row);
        var values = rows.ValuesOf(row);
        var (activity, scale) = (0.0, 1.0);
        for (var entry = 0; entry < columns.Length; entry++)
        {
            var term = values[entry] * unrounded[columns[entry]];
            activity += term;
            scale = Math.Max(scale, Math.Abs(term));
        }

        return Math.Max(rows.Lower[row] - activity, activity - rows.Upper[row]) <= RowTolerance * scale;
    }

    private string? FindColumnFault(double[] point)
    {
        var columns = model.Columns;
        for (var column = 0; column < point.Length; column++)
        {
            var value = point[column];
            var excess = Math.Abs(value - Math.Clamp(value, columns.Lower[column], columns.Upper[column]));
            if (!(Math.Abs(value) < LargestValue) || excess > RowTolerance * Math.Max(1, Math.Abs(value)))
            {
                return Invariant($"the bounds of {columns.NameOf(column)}, which is {value}");
            }

            if (IsFractional(point, column))
            {
                return Invariant($"the integrality of {columns.NameOf(column)}, which is {value}");
            }
        }

        return null;
    }

    private bool IsWhole(int column) => model.Columns.Kinds[column] != VariableKind.Continuous;

    private double WithinBounds(int column, double value)
    {
        var (lower, upper) = (model.Columns.Lower[column], model.Columns.Upper[column]);
        return IsWhole(column)
            ? Math.Max(Math.Ceiling(lower - BoundTolerance), Math.Min(Math.Floor(upper + BoundTolerance), value))
            : Math.Max(lower, Math.Min(upper, value));
    }

    private bool IsFractional(double[] point, int column) =>
        IsWhole(column) && Math.Abs(point[column] - Math.Round(point[column])) > IntegralityTolerance;

    private RowStore Separate(IEnumerable<SeparatedFamily> families, double[] values, bool exactly = false)
    {
        var point = new Point(model, values);
        var violated = new RowStore();
        foreach (var constraint in families.SelectMany(family => family.Separate(point)))
        {
            _candidate.Truncate(0);
            _candidate.Add(model, constraint);
            var holds = exactly
                ? _candidate.Holds(0, values, model.Columns.Kinds)
                : _candidate.Violation(0, values) <= RowTolerance;
            if (!holds)
            {
                violated.AddAll(_candidate);
            }
        }

        return violated;
    }
}
