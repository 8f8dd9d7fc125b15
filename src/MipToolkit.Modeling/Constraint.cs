namespace MipToolkit.Modeling;

/// <summary>One listed row of a <see cref="Modeling.Model"/>.</summary>
public readonly record struct Constraint
{
    internal Constraint(Model model, int row)
    {
        Model = model;
        Row = row;
    }

    /// <summary>The name of the row's family followed by its index, such as <c>served-once(C3)</c>.</summary>
    public string Name => Model.RowName(Row);

    /// <summary>What the row demands, with repeated variables merged.</summary>
    public LinearConstraint Definition => Model.Rows.Read(Model, Row);

    internal Model Model { get; }

    internal int Row { get; }

    /// <summary>The name and the definition, such as <c>limit: x + y &lt;= 1</c>.</summary>
    public override string ToString() => $"{Name}: {Definition}";
}
