using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MipToolkit.Routing.Pricing;

/// <summary>
/// The undominated labels at one stop, by rising cost. Most cheaper labels fail to dominate because they remember too
/// much, so the memories also lie in an array of their own, where many are tested at once.
/// </summary>
internal sealed class LabelFront
{
    private readonly List<Label> _labels = [];
    private readonly List<double> _costs = [];
    private readonly List<uint> _memories = [];

    private ReadOnlySpan<Label> Labels => CollectionsMarshal.AsSpan(_labels);

    public void Clear()
    {
        _labels.Clear();
        _costs.Clear();
        _memories.Clear();
    }

    public void Add(in Label label)
    {
        var found = _costs.BinarySearch(label.Cost);
        var rank = found < 0 ? ~found : found;
        _labels.Insert(rank, label);
        _costs.Insert(rank, label.Cost);
        _memories.Insert(rank, label.Memory);
    }

    /// <summary>The cost of the cheapest label that is light enough, or infinity.</summary>
    public double CheapestWithin(double room)
    {
        foreach (ref readonly var label in Labels)
        {
            if (label.Load <= room)
            {
                return label.Cost;
            }
        }

        return double.PositiveInfinity;
    }

    /// <summary>Whether some label is within a budget, is light enough, and shares nothing with a memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool HasPartner(uint memory, double room, double budget)
    {
        foreach (ref readonly var label in Labels)
        {
            if (label.Cost >= budget || (label.Load <= room && (label.Memory & memory) == 0))
            {
                return label.Cost < budget;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Dominates(in Label label, SubsetPenalties subsets)
    {
        var rivals = Labels;
        var memories = CollectionsMarshal.AsSpan(_memories);
        var (forgotten, lanes) = (~label.Memory, Vector<uint>.Count);
        for (var first = 0; first < rivals.Length && rivals[first].Cost <= label.Cost; first += lanes)
        {
            if (first + lanes <= rivals.Length
                && !Vector.EqualsAny(new Vector<uint>(memories[first..]) & new Vector<uint>(forgotten), default))
            {
                continue;
            }

            for (var rank = first; rank < Math.Min(first + lanes, rivals.Length); rank++)
            {
                if ((memories[rank] & forgotten) == 0 && rivals[rank].Dominates(label, subsets))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
