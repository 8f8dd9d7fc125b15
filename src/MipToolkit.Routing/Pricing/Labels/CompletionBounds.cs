using System.Runtime.CompilerServices;

namespace MipToolkit.Routing.Pricing.Labels;

/// <summary>
/// Labels of both directions. Wherever a route below the threshold is split, each part is dominated by one of them. So
/// they tell which arcs and paths cannot be part of such a route.
/// </summary>
internal sealed class CompletionBounds
{
    private readonly Labelling _ahead;
    private readonly Labelling _behind;

    /// <summary>Eliminates arcs by reduced cost (Irnich and others 2010).</summary>
    public CompletionBounds(Labelling forward, Labelling backward, double threshold, float midpoint, Crew crew)
    {
        (_ahead, _behind, Threshold, Midpoint) = (forward, backward, threshold, midpoint + Labelling.Blur);
        ArcsInto = new PricingArc[Graph.Into.Length][];
        crew.For(ArcsInto.Length, head => ArcsInto[head] = Array.FindAll(Graph.Into[head], arc => IsUseful(arc, head)));
    }

    private CompletionBounds(CompletionBounds original)
    {
        (_ahead, _behind, Threshold) = (original._behind, original._ahead, original.Threshold);
        Midpoint = 1 - original.Midpoint + (2 * Labelling.Blur);
        var useful = original.UsefulArcs().ToHashSet();
        ArcsInto = [.. Graph.Into.Select((arcs, head) => Array.FindAll(arcs, arc => useful.Contains((head, arc.Tail))))];
    }

    public PricingGraph Graph => _ahead.Graph;

    public double Threshold { get; }

    /// <summary>The progress at which a route's first half ends.</summary>
    public float Midpoint { get; }

    /// <summary>Whether the two directions are the same.</summary>
    public bool IsSymmetric => _ahead == _behind;

    /// <summary>For each stop and the depot, the arcs into it that some route below the threshold may use.</summary>
    public PricingArc[][] ArcsInto { get; }

    /// <summary>The labels that lead from a stop to the depot.</summary>
    public LabelFront RestsFrom(int stop) => _behind[stop];

    /// <summary>The same for paths that begin at a route's end.</summary>
    public CompletionBounds Reversed() => new(this);

    /// <summary>The useful arcs between nodes, as they are kept from one pricing to the next.</summary>
    public ArcSet AsArcSet()
    {
        var (nodes, family) = (Graph.Problem.Resources.Nodes, Graph.Problem.Prices.Family);
        var live = UsefulArcs().Select(arc => (Tail: nodes[arc.Tail], Head: nodes[arc.Head])).ToList();

        // Rounding may keep an arc and drop its twin, and one pass for both directions needs the two alike.
        return new(family.Graph.Size + 1, IsSymmetric ? live.Concat(live.Select(arc => (arc.Head, arc.Tail))) : live);
    }

    private IEnumerable<(int Tail, int Head)> UsefulArcs() =>
        ArcsInto.SelectMany((arcs, head) => arcs.Select(arc => (arc.Tail, head)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsUseful(in PricingArc arc, int head)
    {
        var (rests, labels) = (_behind[head], _ahead[arc.Tail].Count);
        rests.Work += WorkOf.LookingAtALabel * labels / 2;
        for (var index = 0; index < labels; index++)
        {
            if (_ahead.Complete(index, arc, head, rests, Threshold).Index >= 0)
            {
                return true;
            }
        }

        return false;
    }
}
