using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Routing.Pricing.MasterProblem;

/// <summary>
/// Says which of a model's rows a master can do without until they are violated: large families of inequalities, and the
/// rows of defined decisions. Such a decision costs nothing and equals a sum of totals, as a site's depot follows from its
/// visits. While no row of the master has it, its value is worked out from that definition.
/// </summary>
internal sealed class LazyModelRows
{
    private const double Noise = 1e-7;

    private readonly MasterLayout _layout;
    private readonly RowStore _rows;
    private readonly Dictionary<int, ModelRow> _definitions = [];
    private readonly bool[] _isLazy;

    public LazyModelRows(MasterLayout layout, int mostEagerInequalities)
    {
        (_layout, _rows) = (layout, layout.Matrix.Rows);
        var decisions = layout.Decisions.ToHashSet();
        var decisionsByRow = Array.ConvertAll(layout.Rows, row => Array.FindAll(VariablesOf(row), decisions.Contains));
        foreach (var row in layout.Rows.Where(row => !IsInequality(row) && VariablesOf(row).Length > 1))
        {
            if (decisionsByRow[row.Index] is [var only] && layout.Matrix.Costs[only] == 0 && !layout.Schedules.Contains(only))
            {
                _definitions.TryAdd(only, row);
            }
        }

        // A decision that shares an equation with an undefined one, as with a schedule, is needed from the start.
        var isMixed = Array.ConvertAll(decisionsByRow, own => own.Length == 0 || !own.All(_definitions.ContainsKey));
        foreach (var row in layout.Rows.Where(row => !IsInequality(row) && isMixed[row.Index]))
        {
            Array.ForEach(decisionsByRow[row.Index], decision => _definitions.Remove(decision));
        }

        _isLazy = Array.ConvertAll(decisionsByRow, own => own.Any(_definitions.ContainsKey));
        foreach (var family in layout.Routing.Model.ConstraintFamilies.Where(family => family.Count > mostEagerInequalities))
        {
            foreach (var row in layout.Rows.AsSpan(family.FirstRow, family.Count))
            {
                _isLazy[row.Index] |= IsInequality(row);
            }
        }
    }

    public IEnumerable<ModelRow> Eager => _layout.Rows.Where(row => !_isLazy[row.Index]);

    /// <summary>Whether the row may leave the master while it is idle.</summary>
    public bool IsLazyInequality(ModelRow row) => _isLazy[row.Index] && IsInequality(row);

    /// <summary>
    /// Whether it is a lazy row that keeps a site at one depot. Such a row slows the master down, and mostly needs only a small
    /// dual. If it is an equation, it stays once it has joined, since other rows may rest on it.
    /// </summary>
    public bool IsTie(ModelRow row) => _isLazy[row.Index] && (!IsInequality(row) || IsBetweenMaterials(row));

    public bool IsDefinition(ModelRow row) => DefinitionsIn(row).Contains(row);

    public ModelRow? DefinitionOf(int decision) => _definitions.GetValueOrDefault(decision);

    /// <summary>Gives the decisions whose definitions are absent the values that those ask for, within their bounds.</summary>
    public void WorkOutDecisions(MasterSolution solution, Func<ModelRow, bool> isPresent, double[] lower, double[] upper)
    {
        if (_definitions.Count == 0)
        {
            return;
        }

        var point = _layout.PointOf(solution);
        foreach (var (position, decision) in _layout.Decisions.Index())
        {
            if (DefinitionOf(decision) is { } row && !isPresent(row))
            {
                solution.Decisions[position] = Math.Clamp(ValueBy(row, decision, point), lower[decision], upper[decision]);
            }
        }
    }

    /// <summary>So many absent rows that a solution violates, the worst first, with the definitions that they lack.</summary>
    public List<ModelRow> Violated(MasterSolution solution, Func<ModelRow, bool> isPresent, int most, bool withTies)
    {
        var point = _layout.PointOf(solution);
        return [.. _layout.Rows.Where(row => !isPresent(row) && (withTies || !IsTie(row)))
            .Select(row => (Row: row, Violation: _rows.Violation(row.Index, point)))
            .Where(entry => entry.Violation > Noise)
            .OrderByDescending(entry => entry.Violation)
            .Take(most)
            .SelectMany(entry => DefinitionsIn(entry.Row).Append(entry.Row))
            .Distinct()
            .Where(row => !isPresent(row))];
    }

    private static bool IsInequality(ModelRow row) => row.Lower < row.Upper;

    private bool IsBetweenMaterials(ModelRow row) =>
        _layout.Routing.TiesBetweenMaterials is { } ties && row.Index >= ties.FirstRow && row.Index < ties.FirstRow + ties.Count;

    private int[] VariablesOf(ModelRow row) => _rows.ColumnsOf(row.Index).ToArray();

    private IEnumerable<ModelRow> DefinitionsIn(ModelRow row) => VariablesOf(row).Select(DefinitionOf).OfType<ModelRow>();

    private double ValueBy(ModelRow definition, int decision, double[] point)
    {
        var variables = _rows.ColumnsOf(definition.Index);
        var coefficients = _rows.ValuesOf(definition.Index);
        var rest = definition.Lower;
        for (var term = 0; term < variables.Length; term++)
        {
            rest -= variables[term] == decision ? 0 : coefficients[term] * point[variables[term]];
        }

        return rest / coefficients[variables.IndexOf(decision)];
    }
}
