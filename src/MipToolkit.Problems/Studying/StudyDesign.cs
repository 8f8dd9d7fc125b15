using MipToolkit.Problems.Collaborative;
using MipToolkit.Routing;

namespace MipToolkit.Problems.Studying;

/// <summary>What to ask about an instance. A list that is empty stands for the usual choice.</summary>
/// <param name="Questions">A table each, but growth has one for each order.</param>
internal sealed record StudyDesign(IReadOnlyList<Question> Questions)
{
    /// <summary>The rows of the sweep.</summary>
    public IReadOnlyList<Scaling> Scalings { get; init; } = [];

    /// <summary>The depots to fix in turn.</summary>
    public IReadOnlyList<CollaborativeDepot> FixedDepots { get; init; } = [];

    /// <summary>The size that a fixed depot must have, or null for any.</summary>
    public DepotSize? FixedSize { get; init; }

    /// <summary>The sites that the network grows from, besides the required depots.</summary>
    public IReadOnlyList<Site> Core { get; init; } = [];

    public IReadOnlyList<GrowthOrder> Orders { get; init; } = [];

    /// <summary>How many sites join from one row to the next.</summary>
    public int Step { get; init; } = 1;

    /// <summary>Seeds the random order.</summary>
    public int Seed { get; init; }
}
