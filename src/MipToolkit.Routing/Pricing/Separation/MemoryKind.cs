namespace MipToolkit.Routing.Pricing.Separation;

/// <summary>What new rank-1 cuts remember.</summary>
internal enum MemoryKind
{
    /// <summary>It needs few rounds of cuts.</summary>
    Nodes,

    /// <summary>It keeps labelling quick.</summary>
    Edges,

    /// <summary>The strongest, for pools.</summary>
    Full,
}
