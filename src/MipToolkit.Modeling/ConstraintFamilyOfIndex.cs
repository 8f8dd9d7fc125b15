namespace MipToolkit.Modeling;

/// <summary>Rows with one name, one for each index.</summary>
/// <typeparam name="TIndex">A domain type or a tuple of them.</typeparam>
public sealed class ConstraintFamily<TIndex> : ConstraintFamily
{
    private readonly TIndex[] _indices;

    // Few families are ever asked for a row, so the lookup is made on demand.
    private ILookup<TIndex, int>? _positions;

    internal ConstraintFamily(Model model, string name, string? equation, TIndex[] indices)
        : base(model, name, equation, indices.Length) => _indices = indices;

    /// <summary>The indices, in the order of the rows.</summary>
    public IReadOnlyList<TIndex> Indices => _indices;

    /// <summary>The row with this index, or the first one if the index is repeated.</summary>
    /// <exception cref="KeyNotFoundException">The family has no such index.</exception>
    public Constraint this[TIndex index]
    {
        get
        {
            _positions ??= Enumerable.Range(0, Count).ToLookup(position => _indices[position]);
            return _positions.Contains(index)
                ? new(Model, FirstRow + _positions[index].First())
                : throw new KeyNotFoundException($"There is no row {Modeling.Indices.Label(Name, index)}.");
        }
    }

    internal override string RowName(int row) => Modeling.Indices.Label(Name, _indices[row - FirstRow]);
}
