using System.Collections.Immutable;

namespace MipToolkit.Problems.Collaborative.Mixes;

/// <summary>How many depots of each kind a plan opens. Only the first few kinds may be decided yet.</summary>
internal sealed record Mix
{
    private readonly double _volume;

    /// <summary>The mix in which nothing is decided.</summary>
    public Mix(CollaborativeInstance instance)
    {
        _volume = instance.Workload.Demands.Sum(demand => demand.Amount);
        Undecided = [.. DepotKind.In(instance)];
        DepotsLeft = instance.Depots.Count;
    }

    /// <summary>The decided kinds that have depots.</summary>
    public ImmutableList<(DepotKind Kind, int Count)> Parts { get; private init; } = [];

    public bool IsComplete => Undecided.IsEmpty;

    private ImmutableList<DepotKind> Undecided { get; init; }

    private int DepotsLeft { get; init; }

    private double VolumeLeft => _volume - Parts.Sum(part => part.Count * part.Kind.LeastVolume);

    /// <summary>The mixes that decide one more kind.</summary>
    public IEnumerable<Mix> Split() => Enumerable.Range(0, DepotsLeft + 1)
        .Select(count => this with
        {
            Parts = count == 0 ? Parts : Parts.Add((Undecided[0], count)),
            Undecided = Undecided.RemoveAt(0),
            DepotsLeft = DepotsLeft - count,
        })
        .TakeWhile(mix => mix.VolumeLeft >= 0);

    /// <summary>
    /// A bound on the fixed costs, however the rest is decided, and exact once it is. Infinity says that the depots
    /// cannot hold the volume.
    /// </summary>
    public double LeastCost()
    {
        var cost = Parts.Sum(part => part.Count * part.Kind.Cost);
        var missing = _volume - Parts.Sum(part => part.Count * part.Kind.MostVolume);
        if (missing > DepotsLeft * Undecided.Select(kind => kind.MostVolume).DefaultIfEmpty().Max())
        {
            return double.PositiveInfinity;
        }

        // Where depots can earn more than they cost, the number left and the volume left each limit the gain.
        var earning = Undecided.FindAll(kind => kind.Cost < 0);
        if (earning.Count > 0)
        {
            var byVolume = earning.Min(kind =>
                kind.LeastVolume > 0 ? VolumeLeft * kind.Cost / kind.LeastVolume : double.NegativeInfinity);
            return cost + Math.Max(byVolume, DepotsLeft * earning.Min(kind => kind.Cost));
        }

        return missing > 0 ? cost + (missing * Undecided.Min(kind => kind.Cost / kind.MostVolume)) : cost;
    }
}
