namespace MipToolkit.Modeling.Formats;

/// <summary>The rows of an MPS file, whose entries find them by name.</summary>
internal sealed class MpsRows(ModelText text)
{
    private readonly List<MpsRow> _all = [];
    private readonly Dictionary<string, MpsRow> _firstOfName = [];
    private readonly Dictionary<string, int> _lineOfRepeat = [];

    public IReadOnlyList<MpsRow> All => _all;

    public bool Contains(string name) => _firstOfName.ContainsKey(name);

    public void Add(string name, char type, int line)
    {
        var row = new MpsRow(new(name, line), type);
        _all.Add(row);
        if (Contains(name))
        {
            _lineOfRepeat.TryAdd(name, line);
        }
        else
        {
            _firstOfName.Add(name, row);
        }
    }

    /// <summary>The row that an entry means. Writers list entries in any order, so none can mean a repeated name.</summary>
    public MpsRow Named(string name, int line)
    {
        if (!_firstOfName.TryGetValue(name, out var row))
        {
            throw text.Error(line, $"the row \"{name}\" is not in ROWS");
        }

        return _lineOfRepeat.TryGetValue(name, out var repeat)
            ? throw text.Error(
                line,
                $"the row name \"{name}\" of line {row.Draft.Line} is repeated in line {repeat}, so this entry may belong "
                + "to either row; give them different names, or write the model as LP")
            : row;
    }
}
