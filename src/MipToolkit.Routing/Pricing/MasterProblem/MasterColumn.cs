using MipToolkit.Routing.Columns;
using MipToolkit.Routing.Families;

namespace MipToolkit.Routing.Pricing.MasterProblem;

/// <summary>A route of one family as the master knows it. It may come back to a node.</summary>
internal sealed class MasterColumn : IEquatable<MasterColumn>
{
    private readonly int _hash;
    private readonly double _serviceTime;

    /// <param name="family">The family that drives the route.</param>
    /// <param name="stops">The positions of its stops in that family. The column takes the array over.</param>
    public MasterColumn(RouteFamily family, int[] stops)
    {
        // Of a route and its reverse, only one is ever a column.
        if (stops[0] > stops[^1] && family.IsSymmetric)
        {
            Array.Reverse(stops);
        }

        (Family, Stops, Nodes, _hash) = (family, stops, new int[stops.Length], family.Index);
        var tail = family.Graph.Size;
        for (var position = 0; position < stops.Length; position++)
        {
            var (demand, node, load) = family.Stops[stops[position]];
            Length += family.Distance(tail, node);
            Load += load;
            _serviceTime += demand.ServiceTime;
            Sketch |= 1UL << node;
            _hash = (_hash * 1_000_003) + node;
            tail = Nodes[position] = node;
        }

        Length += family.Distance(tail, family.Graph.Size);
    }

    public RouteFamily Family { get; }

    /// <summary>The positions of its stops in the family.</summary>
    public int[] Stops { get; }

    public int[] Nodes { get; }

    public double Length { get; }

    public double Load { get; }

    /// <summary>Driving time plus service times.</summary>
    public double Duration => Family.Fleet.Duration(Length, _serviceTime);

    /// <summary>As in <see cref="IndexSet.Sketch"/>, of its nodes.</summary>
    public ulong Sketch { get; }

    public bool IsElementary => ulong.PopCount(Sketch) == (ulong)Nodes.Length || Nodes.Distinct().Count() == Nodes.Length;

    /// <summary>The same route with only its first stop at each node.</summary>
    public MasterColumn WithoutCycles() => new(Family, [.. Stops.DistinctBy(stop => Family.Stops[stop].Node)]);

    public Column AsColumn() =>
        new(Family.Index, new(Family.Fleet, Array.ConvertAll(Stops, stop => Family.Stops[stop]), Length));

    public bool Equals(MasterColumn? other) => Family == other?.Family && Stops.AsSpan().SequenceEqual(other.Stops);

    public override bool Equals(object? obj) => Equals(obj as MasterColumn);

    public override int GetHashCode() => _hash;
}
