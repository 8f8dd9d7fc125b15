using System.Runtime.CompilerServices;
using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Pricing;

/// <summary>Nodes or families, by their numbers. Sets with the same members are equal.</summary>
internal sealed class IndexSet : IEquatable<IndexSet>
{
    private readonly int[] _members;
    private readonly ulong[] _bits;

    public IndexSet(params IEnumerable<int> members)
    {
        _members = [.. members.Distinct().Order()];
        _bits = new ulong[(_members.LastOrDefault() / 64) + 1];
        foreach (var member in _members)
        {
            _bits[member / 64] |= 1UL << member;
            Sketch |= 1UL << member;
        }
    }

    /// <summary>In ascending order.</summary>
    public ReadOnlySpan<int> Members => _members;

    public int Count => _members.Length;

    /// <summary>The members modulo 64. Sets whose sketches share no bit share no member.</summary>
    public ulong Sketch { get; }

    public static IndexSet Of(IEnumerable<RouteFamily> families) => new(families.Select(family => family.Index));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int index) => (uint)(index >> 6) < (uint)_bits.Length && ((_bits[index >> 6] >> index) & 1) != 0;

    public IndexSet Union(IndexSet other) => new(_members.Concat(other._members));

    public bool Equals(IndexSet? other) => other is not null && _bits.AsSpan().SequenceEqual(other._bits);

    public override bool Equals(object? obj) => Equals(obj as IndexSet);

    public override int GetHashCode() => HashCode.Combine(Sketch, Count);
}
