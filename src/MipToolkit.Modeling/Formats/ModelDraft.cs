namespace MipToolkit.Modeling.Formats;

/// <summary>A model while it is read. Files give bounds and kinds last, whereas a model needs them first.</summary>
internal sealed class ModelDraft(ModelText text)
{
    public string Name { get; set; } = text.Stem;

    public bool IsMaximization { get; set; }

    public DraftRow? Objective { get; set; }

    public OrderedDictionary<string, DraftColumn> Columns { get; } = [];

    public List<DraftRow> Rows { get; } = [];

    public ReadingNotes Notes { get; } = new();

    /// <summary>The variable of this name, which is added if it is new.</summary>
    public DraftColumn Column(string name) =>
        Columns.TryGetValue(name, out var known) ? known : Columns[name] = new(name, Columns.Count);

    /// <summary>Sets those bounds that are not null.</summary>
    public void Bound(DraftColumn column, double? lower, double? upper, int line)
    {
        if (lower < column.Lower || upper > column.Upper)
        {
            Notes.Add(line, $"this bound of \"{column.Name}\" replaces a tighter one");
        }

        (column.Lower, column.Upper) = (lower ?? column.Lower, upper ?? column.Upper);
        if (lower is double.PositiveInfinity || upper is double.NegativeInfinity)
        {
            throw text.Error(line, $"no finite value of \"{column.Name}\" meets this bound");
        }
    }

    public ParsedModel Build()
    {
        var model = new Model(Name);
        foreach (var column in Columns.Values)
        {
            AddVariable(model, column);
        }

        foreach (var (row, name) in Rows.Zip(RowNames()))
        {
            Blame(row, () => model.AddConstraint(name, row.SumIn(model).Between(row.Lower, row.Upper)));
            if (row.SummandsOfLimits.Count > 1)
            {
                model.SummandsOfLimits[model.ConstraintCount - 1] = [.. row.SummandsOfLimits];
            }
        }

        Action<LinearExpression> setObjective = IsMaximization ? model.Maximize : model.Minimize;
        var objective = Objective ?? new("", 1);
        Blame(objective, () => setObjective(objective.SumIn(model)));
        return new(model, Notes.Sentences());
    }

    /// <summary>A conflict must say which row it means, so a repeated name gets a suffix, as in an export.</summary>
    private string[] RowNames()
    {
        var names = DistinctNames.Of(Rows.ConvertAll(row => row.Name), hasPriority: _ => true);
        foreach (var (row, name) in Rows.Zip(names).Where(named => named.First.Name != named.Second))
        {
            Notes.Add(row.Line, $"the row name \"{row.Name}\" is repeated, so this row is called \"{name}\"");
        }

        return names;
    }

    private void AddVariable(Model model, DraftColumn column)
    {
        var (name, lower, upper) = (column.Name, column.Lower ?? 0, column.Upper ?? double.PositiveInfinity);
        if (column.IsBinary)
        {
            (lower, upper) = (Math.Max(0, lower), Math.Min(1, upper));
        }

        // Bounds that cross make a model infeasible, not malformed. As a row, the upper one shows in the conflict.
        if (lower > upper)
        {
            Rows.Add(new($"upper-bound({name})", 1) { Terms = { (column.Index, 1) }, Upper = upper });
            upper = double.PositiveInfinity;
        }

        var kind = !column.IsInteger ? VariableKind.Continuous
            : (lower, upper) is (0, 1) ? VariableKind.Binary
            : VariableKind.Integral;
        model.Columns.AddSet(kind, [(lower, upper)], _ => name);
    }

    private void Blame(DraftRow row, Action add)
    {
        try
        {
            add();
        }
        catch (ArgumentException)
        {
            throw text.Error(row.Line, $"the row \"{row.Name}\" has an infinite number where a finite one is needed");
        }

        if (row.IsTooLarge)
        {
            throw text.Error(row.Line, $"the numbers of the row \"{row.Name}\" reach 1e20, which solvers take for infinite");
        }
    }
}
