using MipToolkit.Modeling.Matrices;

namespace MipToolkit.Modeling;

/// <summary>
/// A mixed-integer linear programme. Build it on one thread; once built, any number of solves may share it.
/// </summary>
/// <param name="name">A name for logs and exports.</param>
public sealed class Model(string name)
{
    private static readonly ValueTuple[] NoIndex = [default];

    private readonly List<ConstraintFamily> _families = [];
    private readonly List<SeparatedFamily> _separated = [];

    /// <summary>A name for logs and exports.</summary>
    public string Name { get; } = name;

    /// <summary>The objective. It is zero until one is set.</summary>
    public LinearExpression Objective { get; private set; }

    /// <summary>Whether the objective is maximised.</summary>
    public bool IsMaximization { get; private set; }

    /// <summary>The families of listed rows, in the order they were added.</summary>
    public IReadOnlyList<ConstraintFamily> ConstraintFamilies => _families;

    /// <summary>The variables so far, in the order they were added.</summary>
    public IReadOnlyList<Variable> Variables => new Numbered<Variable>(VariableCount, index => new(this, index));

    /// <summary>The listed rows so far, in the order they were added.</summary>
    public IReadOnlyList<Constraint> Constraints => new Numbered<Constraint>(ConstraintCount, row => new(this, row));

    /// <summary>The number of variables.</summary>
    public int VariableCount => Columns.Count;

    /// <summary>The number of listed rows, which leaves out lazy constraints and user cuts.</summary>
    public int ConstraintCount => Rows.Count;

    /// <summary>The number of coefficients in the listed rows.</summary>
    public int NonzeroCount => Rows.Columns.Length;

    internal ColumnStore Columns { get; private init; } = new();

    internal RowStore Rows { get; } = new();

    /// <summary>The numbers in the file, for each row whose limits a reader has worked out from a range or a constant.</summary>
    internal Dictionary<int, double[]> SummandsOfLimits { get; } = [];

    internal IReadOnlyList<SeparatedFamily> SeparatedFamilies => _separated;

    /// <summary>Adds a variable that is zero or one.</summary>
    public Variable AddBinary(string name) => AddBinaries(name, NoIndex)[default];

    /// <summary>Adds a whole-number variable.</summary>
    public Variable AddInteger(string name, double lower = 0, double upper = double.PositiveInfinity) =>
        AddIntegers(name, NoIndex, lower, upper)[default];

    /// <summary>Adds a real variable.</summary>
    public Variable AddReal(string name, double lower = 0, double upper = double.PositiveInfinity) =>
        AddReals(name, NoIndex, lower, upper)[default];

    /// <summary>Adds a variable that is zero or one for each index.</summary>
    public VariableSet<TIndex> AddBinaries<TIndex>(string name, IEnumerable<TIndex> indices)
        where TIndex : notnull => AddVariables(name, indices, VariableKind.Binary, _ => (0, 1));

    /// <summary>Adds a whole-number variable for each index.</summary>
    public VariableSet<TIndex> AddIntegers<TIndex>(
        string name, IEnumerable<TIndex> indices, double lower = 0, double upper = double.PositiveInfinity)
        where TIndex : notnull => AddVariables(name, indices, VariableKind.Integral, _ => (lower, upper));

    /// <summary>Adds a real variable for each index.</summary>
    public VariableSet<TIndex> AddReals<TIndex>(
        string name, IEnumerable<TIndex> indices, double lower = 0, double upper = double.PositiveInfinity)
        where TIndex : notnull => AddVariables(name, indices, VariableKind.Continuous, _ => (lower, upper));

    /// <summary>Adds a variable with bounds of its own for each index. Binary bounds are cut down to 0 and 1.</summary>
    /// <exception cref="ArgumentException">An index is repeated, or bounds leave a variable no value.</exception>
    public VariableSet<TIndex> AddVariables<TIndex>(
        string name, IEnumerable<TIndex> indices, VariableKind kind, Func<TIndex, (double Lower, double Upper)> bounds)
        where TIndex : notnull
    {
        TIndex[] listed = [.. indices];
        var ranges = Array.ConvertAll(listed, index => Narrow(bounds(index)));
        var set = new VariableSet<TIndex>(this, name, VariableCount, listed);
        Columns.AddSet(kind, ranges, position => Indices.Label(name, listed[position]));
        return set;

        (double, double) Narrow((double Lower, double Upper) range) =>
            kind == VariableKind.Binary ? (Math.Max(0, range.Lower), Math.Min(1, range.Upper)) : range;
    }

    /// <summary>Adds one row.</summary>
    public Constraint AddConstraint(string name, LinearConstraint constraint, string? equation = null) =>
        new(this, AddConstraints(name, NoIndex, _ => constraint, equation).FirstRow);

    /// <summary>Adds a row for each index. If one cannot be added, none is.</summary>
    /// <param name="name">What the rows say.</param>
    /// <param name="indices">The indices of the rows.</param>
    /// <param name="row">The row for an index.</param>
    /// <param name="equation">The number of the equation in the paper that the model follows.</param>
    /// <exception cref="ArgumentException">
    /// A row has a number that is not finite, or a variable of another model.
    /// </exception>
    public ConstraintFamily<TIndex> AddConstraints<TIndex>(
        string name, IEnumerable<TIndex> indices, Func<TIndex, LinearConstraint> row, string? equation = null)
    {
        TIndex[] listed = [.. indices];
        var family = new ConstraintFamily<TIndex>(this, name, equation, listed);
        var complete = false;
        try
        {
            foreach (var index in listed)
            {
                Rows.Add(this, row(index));
            }

            _families.Add(family);
            complete = true;
            return family;
        }
        catch (ArgumentException error)
        {
            throw new ArgumentException($"{family.RowName(Rows.Count)}: {error.Message}", error);
        }
        finally
        {
            if (!complete)
            {
                Rows.Truncate(family.FirstRow);
            }
        }
    }

    /// <summary>
    /// Adds rows that every solution must satisfy, but that are only made once a point violates them.
    /// </summary>
    /// <param name="name">What the rows say.</param>
    /// <param name="separate">
    /// Given a whole-numbered point that satisfies the listed rows, returns at least one violated row if there is any.
    /// It may return satisfied rows too. An exception that it throws ends the solve and is rethrown.
    /// </param>
    /// <param name="atFractionalPoints">
    /// Whether <paramref name="separate"/> can also be given fractional points.
    /// </param>
    /// <param name="equation">The number of the equation in the paper that the model follows.</param>
    public void AddLazyConstraints(
        string name,
        Func<Point, IEnumerable<LinearConstraint>> separate,
        bool atFractionalPoints = false,
        string? equation = null) =>
        _separated.Add(new(name, equation, separate, IsRequired: true, atFractionalPoints));

    /// <summary>Adds rows that cut off fractional points but no solution. A solver is free to ignore them.</summary>
    /// <param name="name">What the rows say.</param>
    /// <param name="separate">Given a point of the linear relaxation, returns rows that it violates.</param>
    public void AddUserCuts(string name, Func<Point, IEnumerable<LinearConstraint>> separate) =>
        _separated.Add(new(name, null, separate, IsRequired: false, SeesFractionalPoints: true));

    /// <summary>Makes solvers that can do so branch on variables of higher priority first. The default is 0.</summary>
    public void SetBranchingPriority(IEnumerable<Variable> variables, int priority)
    {
        foreach (var variable in variables)
        {
            Columns.Priorities[IndexOf(variable)] = priority;
        }
    }

    /// <summary>Sets the objective, to be minimised.</summary>
    public void Minimize(LinearExpression objective) => SetObjective(objective, maximize: false);

    /// <summary>Sets the objective, to be maximised.</summary>
    public void Maximize(LinearExpression objective) => SetObjective(objective, maximize: true);

    internal int IndexOf(Variable variable) => ReferenceEquals(variable.Model, this)
        ? variable.Index
        : throw new ArgumentException($"A variable does not belong to the model '{Name}'.");

    internal int IndexOf(Constraint constraint) => ReferenceEquals(constraint.Model, this)
        ? constraint.Row
        : throw new ArgumentException($"A row does not belong to the model '{Name}'.");

    /// <summary>A model over the same columns with these rows, and with neither objective nor lazy rows.</summary>
    internal Model WithOnly(RowStore rows) => WithOnly(rows, Columns, isMaximization: false);

    /// <summary>A model of the same sense with a matrix's rows and bounds, and with neither objective nor lazy rows.</summary>
    internal Model WithLimitsOf(MatrixForm form) =>
        WithOnly(form.Rows, Columns.WithBounds(form.Lower, form.Upper), IsMaximization);

    internal string RowName(int row) => _families.Holding(row, family => family.FirstRow).RowName(row);

    private Model WithOnly(RowStore rows, ColumnStore columns, bool isMaximization)
    {
        var part = new Model(Name) { Columns = columns, IsMaximization = isMaximization };
        part._families.Add(new ConstraintFamily<int>(part, "row", null, [.. Enumerable.Range(0, rows.Count)]));
        part.Rows.AddAll(rows);
        return part;
    }

    private void SetObjective(LinearExpression objective, bool maximize)
    {
        // Storing it as a row applies the same checks to its numbers and variables.
        new RowStore().Add(this, objective == 0);
        Objective = objective;
        IsMaximization = maximize;
    }
}
