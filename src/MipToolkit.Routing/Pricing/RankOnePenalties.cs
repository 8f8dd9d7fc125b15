using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MipToolkit.Routing.Pricing.MasterProblem;
using States = System.Runtime.Intrinsics.Vector512<sbyte>;

namespace MipToolkit.Routing.Pricing;

/// <summary>
/// What rank-1 cuts add to reduced costs. A path has one byte of state for each cut: the numerators that it has gathered
/// and still remembers. When that reaches the denominator, the path pays the cut's penalty. The states of 64 cuts make
/// a vector, and the dearest cuts come first, so that most comparisons end at the first vector.
/// </summary>
internal sealed class RankOnePenalties
{
    private const int Lanes = 64;

    private readonly double[] _penalties;
    private readonly States[] _denominators;
    private readonly States[][] _numerators;
    private readonly States[][] _rememberedAt;
    private readonly States[]?[]?[] _rememberedAlong;

    /// <param name="nodes">The number of nodes, with the depot.</param>
    /// <param name="cuts">The cuts with their penalties, which must be positive.</param>
    public RankOnePenalties(int nodes, IEnumerable<(RankOneRow Row, double Penalty)> cuts)
    {
        var sorted = cuts.OrderByDescending(cut => cut.Penalty).ToArray();
        Width = (sorted.Length + Lanes - 1) / Lanes;
        _penalties = Array.ConvertAll(sorted, cut => cut.Penalty);
        _denominators = [.. Enumerable.Repeat(Vector512.Create(sbyte.MaxValue), Width)];
        _numerators = [.. Enumerable.Range(0, nodes).Select(_ => NewStates())];
        _rememberedAt = [.. Enumerable.Range(0, nodes).Select(_ => NewStates())];
        _rememberedAlong = new States[nodes][][];
        Everything = [.. Enumerable.Repeat(States.AllBitsSet, Width)];
        for (var cut = 0; cut < sorted.Length; cut++)
        {
            EnterNodes(cut, sorted[cut].Row);
        }

        // An edge's own memory begins as a copy of its head's, so it comes after all nodes.
        for (var cut = 0; cut < sorted.Length; cut++)
        {
            EnterEdges(cut, sorted[cut].Row);
        }
    }

    /// <summary>The number of vectors in a path's states.</summary>
    public int Width { get; }

    /// <summary>The memory of an arc along which no cut is forgotten.</summary>
    public States[] Everything { get; }

    /// <summary>The states of a path that has visited nothing.</summary>
    public States[] NewStates() => Width == 0 ? [] : new States[Width];

    /// <summary>A mask of the cuts whose state survives the arc.</summary>
    public States[] MemoryAlong(int tail, int head) => _rememberedAlong[head]?[tail] ?? _rememberedAt[head];

    /// <summary>Takes a path's states along an arc to a node, and returns the penalties that fall due.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Extend(ReadOnlySpan<States> before, States[] memory, int node, Span<States> after)
    {
        var (due, numerators) = (0.0, _numerators[node]);
        for (var vector = 0; vector < before.Length; vector++)
        {
            var gathered = (before[vector] & memory[vector]) + numerators[vector];
            var isFull = Vector512.GreaterThanOrEqual(gathered, _denominators[vector]);
            after[vector] = gathered - (isFull & _denominators[vector]);
            due += Sum(vector, isFull.ExtractMostSignificantBits());
        }

        return due;
    }

    /// <summary>The penalties that fall due where an arc joins two paths. The sum may stop once it exceeds the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double OfJoining(ReadOnlySpan<States> one, States[] memory, ReadOnlySpan<States> other, double limit)
    {
        var due = 0.0;
        for (var vector = 0; vector < one.Length && due <= limit; vector++)
        {
            var gathered = (one[vector] & memory[vector]) + other[vector];
            due += Sum(vector, Vector512.GreaterThanOrEqual(gathered, _denominators[vector]).ExtractMostSignificantBits());
        }

        return due;
    }

    /// <summary>Whether a margin covers the penalties that one path may yet pay and another may not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Covers(double margin, ReadOnlySpan<States> one, ReadOnlySpan<States> other)
    {
        for (var vector = 0; vector < one.Length; vector++)
        {
            var isAhead = Vector512.GreaterThan(one[vector], other[vector]).ExtractMostSignificantBits();
            for (; isAhead != 0; isAhead &= isAhead - 1)
            {
                margin -= _penalties[(vector * Lanes) + BitOperations.TrailingZeroCount(isAhead)];
                if (margin < 0)
                {
                    return false;
                }
            }
        }

        return margin >= 0;
    }

    /// <summary>The penalties of all cuts whose state is not zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Pending(ReadOnlySpan<States> states)
    {
        var pending = 0.0;
        for (var vector = 0; vector < states.Length; vector++)
        {
            pending += Sum(vector, Vector512.GreaterThan(states[vector], States.Zero).ExtractMostSignificantBits());
        }

        return pending;
    }

    private static void Set(States[] vectors, int cut, int value) =>
        MemoryMarshal.Cast<States, sbyte>(vectors.AsSpan())[cut] = (sbyte)value;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EnterNodes(int cut, RankOneRow row)
    {
        Set(_denominators, cut, row.Multipliers.Denominator);
        foreach (var node in row.Multipliers.Nodes.Members)
        {
            Set(_numerators[node], cut, row.Multipliers.NumeratorOf(node));
        }

        for (var node = 0; node < _rememberedAt.Length; node++)
        {
            Set(_rememberedAt[node], cut, row.Memory.HasNode(node) ? -1 : 0);
        }
    }

    private void EnterEdges(int cut, RankOneRow row)
    {
        foreach (var (one, other) in row.Memory.Edges)
        {
            Set(OwnMemoryAlong(one, other), cut, -1);
            Set(OwnMemoryAlong(other, one), cut, -1);
        }

        States[] OwnMemoryAlong(int tail, int head) =>
            (_rememberedAlong[head] ??= new States[_rememberedAt.Length][])[tail] ??= [.. _rememberedAt[head]];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Sum(int vector, ulong cuts)
    {
        var sum = 0.0;
        for (; cuts != 0; cuts &= cuts - 1)
        {
            sum += _penalties[(vector * Lanes) + BitOperations.TrailingZeroCount(cuts)];
        }

        return sum;
    }
}
