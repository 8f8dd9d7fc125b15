namespace MipToolkit.Modeling;

/// <summary>The rows that one statement of a model adds.</summary>
public abstract class ConstraintFamily
{
    private protected ConstraintFamily(Model model, string name, string? equation, int count)
    {
        Model = model;
        Name = name;
        Equation = equation;
        FirstRow = model.ConstraintCount;
        Count = count;
    }

    /// <summary>What the rows say, such as <c>served-once</c>.</summary>
    public string Name { get; }

    /// <summary>The number of the equation in the paper that the model follows, if it follows one.</summary>
    public string? Equation { get; }

    /// <summary>The number of rows.</summary>
    public int Count { get; }

    internal Model Model { get; }

    internal int FirstRow { get; }

    internal abstract string RowName(int row);
}
