namespace MipToolkit.Routing.Pricing.MasterProblem;

/// <summary>The fractions by which a rank-1 cut multiplies the visits to its nodes.</summary>
internal sealed record Multipliers
{
    private const int BitsPerNumerator = 4;

    // In the order of the nodes. As one number, they compare by value.
    private readonly int _numerators;

    /// <param name="terms">Up to seven different nodes, each with a numerator below the denominator.</param>
    /// <param name="denominator">At most 15.</param>
    public Multipliers(IReadOnlyCollection<(int Node, int Numerator)> terms, int denominator)
    {
        (Nodes, Denominator) = (new(terms.Select(term => term.Node)), denominator);
        foreach (var (node, numerator) in terms)
        {
            _numerators |= numerator << (BitsPerNumerator * Nodes.Members.IndexOf(node));
        }
    }

    public IndexSet Nodes { get; }

    public int Denominator { get; }

    /// <summary>Zero for a node that is not among them.</summary>
    public int NumeratorOf(int node) => Nodes.Contains(node)
        ? (_numerators >> (BitsPerNumerator * Nodes.Members.IndexOf(node))) & ((1 << BitsPerNumerator) - 1)
        : 0;
}
