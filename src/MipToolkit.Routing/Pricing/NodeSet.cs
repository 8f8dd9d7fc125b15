using System.Runtime.InteropServices;

namespace MipToolkit.Routing.Pricing;

/// <summary>Nodes of a demand graph. Sets with the same members are equal.</summary>
internal sealed class NodeSet : IEquatable<NodeSet>
{
    private readonly int[] _members;
    private readonly ulong[] _bits;
    private readonly int _hash;

    public NodeSet(params IEnumerable<int> nodes)
    {
        _members = [.. nodes.Distinct().Order()];
        _bits = new ulong[(_members.LastOrDefault() / 64) + 1];
        Array.ForEach(_members, node => _bits[node / 64] |= 1UL << node);
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(_bits.AsSpan()));
        _hash = hash.ToHashCode();
    }

    public ReadOnlySpan<int> Members => _members;

    public bool Contains(int node) => (uint)(node >> 6) < (uint)_bits.Length && ((_bits[node >> 6] >> node) & 1) != 0;

    public bool Equals(NodeSet? other) => other is not null && _bits.AsSpan().SequenceEqual(other._bits);

    public override bool Equals(object? obj) => Equals(obj as NodeSet);

    public override int GetHashCode() => _hash;
}
