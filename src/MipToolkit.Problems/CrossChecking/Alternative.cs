namespace MipToolkit.Problems.CrossChecking;

/// <summary>How a refuted plan or cost fares under other conventions.</summary>
public sealed record Alternative
{
    internal Alternative(Variant variant, bool explains, string summary) =>
        (Variant, Explains, Summary) = (variant, explains, summary);

    /// <summary>The conventions that differ.</summary>
    public Variant Variant { get; internal init; }

    /// <summary>Whether the plan holds under them, or a checked plan has the bare cost.</summary>
    public bool Explains { get; internal init; }

    /// <summary>One sentence with all that was established.</summary>
    public string Summary { get; internal init; }
}
