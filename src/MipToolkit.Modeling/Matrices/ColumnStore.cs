namespace MipToolkit.Modeling.Matrices;

/// <summary>The variables of a model as parallel lists. Names are made only on demand.</summary>
internal sealed class ColumnStore
{
    private readonly List<(int First, Func<int, string> NameAt)> _sets = [];

    public List<VariableKind> Kinds { get; } = [];

    public List<double> Lower { get; } = [];

    public List<double> Upper { get; } = [];

    public List<int> Priorities { get; } = [];

    public int Count => Kinds.Count;

    public void AddSet(VariableKind kind, (double Lower, double Upper)[] bounds, Func<int, string> nameAt)
    {
        var faulty = Array.FindIndex(bounds, range =>
            !(range.Lower <= range.Upper)
            || double.IsPositiveInfinity(range.Lower)
            || double.IsNegativeInfinity(range.Upper));
        if (faulty >= 0)
        {
            throw new ArgumentException($"The bounds of {nameAt(faulty)} leave it no value.", nameof(bounds));
        }

        _sets.Add((Count, nameAt));
        foreach (var (lower, upper) in bounds)
        {
            Kinds.Add(kind);
            Lower.Add(lower);
            Upper.Add(upper);
            Priorities.Add(0);
        }
    }

    /// <summary>A copy with other bounds.</summary>
    public ColumnStore WithBounds(double[] lower, double[] upper)
    {
        var copy = new ColumnStore();
        copy._sets.AddRange(_sets);
        copy.Kinds.AddRange(Kinds);
        copy.Lower.AddRange(lower);
        copy.Upper.AddRange(upper);
        copy.Priorities.AddRange(Priorities);
        return copy;
    }

    public string NameOf(int column)
    {
        var (first, nameAt) = _sets.Holding(column, set => set.First);
        return nameAt(column - first);
    }
}
