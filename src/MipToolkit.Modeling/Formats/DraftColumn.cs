namespace MipToolkit.Modeling.Formats;

/// <summary>What a file has said about a variable so far. A bound is null until it is given.</summary>
internal sealed class DraftColumn(string name, int index)
{
    public string Name => name;

    public int Index => index;

    public double? Lower { get; set; }

    public double? Upper { get; set; }

    public bool IsInteger { get; set; }

    /// <summary>Whether its bounds are to be cut down to 0 and 1.</summary>
    public bool IsBinary { get; set; }
}
