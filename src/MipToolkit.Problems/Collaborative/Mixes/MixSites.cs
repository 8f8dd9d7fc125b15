using System.Numerics;
using MipToolkit.Routing;
using MipToolkit.Routing.Families;

namespace MipToolkit.Problems.Collaborative.Mixes;

/// <summary>The sites that have a demand or may become a depot, numbered from 0.</summary>
internal sealed class MixSites
{
    private const int Neighbours = 7;

    private readonly double _largestShare;
    private readonly double _leastOwnAmount;

    public MixSites(CollaborativeInstance instance)
    {
        var demands = instance.Workload.Demands.ToDictionary(demand => demand.Site);
        var depots = instance.Depots.ToDictionary(depot => depot.Site);
        Site[] sites = [.. demands.Keys.Union(depots.Keys)];
        Instance = instance;
        Depots = [.. sites.Select(site => depots.GetValueOrDefault(site))];
        Amounts = [.. sites.Select(site => demands.GetValueOrDefault(site)?.Amount ?? 0)];
        Schedules = [.. sites.Select((site, number) =>
            Depots[number] is not { IsRequired: true } && demands.TryGetValue(site, out var demand)
                ? demand.ScheduleSet.Schedules
                : [])];
        Visitable = [.. Enumerable.Range(0, Count).Where(site => Schedules[site].Count > 0)];
        var schedules = Calendar.Schedules(demands.Values).ToList();
        var visits = schedules.SelectMany(schedule => schedule.Split(1));
        _largestShare = visits.Select(visit => visit.Load).DefaultIfEmpty().Max();
        LeastLoad = demands.Values.Select(demand => demand.Amount).DefaultIfEmpty().Min()
            * visits.Select(visit => visit.Load).DefaultIfEmpty().Min();
        _leastOwnAmount = Amounts.Where((_, site) => Depots[site] is not null).Min();
        FewestVisits = schedules.Select(schedule => schedule.Days.Count).DefaultIfEmpty().Min();
        Width = Vector<double>.Count * ((Count / Vector<double>.Count) + 1);
        Distances = [.. sites.Select((site, from) => Enumerable.Range(0, Width)
            .Select(to => to < Count ? instance.Workload.Network.Distance(site, sites[to]) : 0)
            .ToArray())];
        Spacing = Visitable
            .SelectMany(site => Enumerable.Range(0, Count)
                .Where(other => other != site)
                .Select(other => RoundTrip(site, other))
                .Where(length => length > 0)
                .Order()
                .Take(Neighbours))
            .DefaultIfEmpty()
            .Average();
    }

    public CollaborativeInstance Instance { get; }

    public int Count => Amounts.Length;

    /// <summary>The length of a row of distances, which is a whole number of vectors.</summary>
    public int Width { get; }

    /// <summary>Null for a site that cannot be a depot.</summary>
    public CollaborativeDepot?[] Depots { get; }

    public double[] Amounts { get; }

    /// <summary>None for a site that is never visited.</summary>
    public IReadOnlyList<Schedule>[] Schedules { get; }

    /// <summary>No visit collects less.</summary>
    public double LeastLoad { get; }

    /// <summary>The sites that have a demand and need not be depots.</summary>
    public int[] Visitable { get; }

    /// <summary>The length of the shortest schedule.</summary>
    public int FewestVisits { get; }

    /// <summary>By origin and destination.</summary>
    public double[][] Distances { get; }

    /// <summary>A typical round trip between neighbours that lie apart.</summary>
    public double Spacing { get; }

    /// <summary>The candidates that may be depots of the kind.</summary>
    public int[] Allowing(DepotKind kind) =>
    [
        .. Enumerable.Range(0, Count).Where(site => Depots[site] is { } depot
            && Instance.SizesAt(depot).Contains(kind.Band.Size)
            && TypesAt(site, kind).Length > 0),
    ];

    /// <summary>The kind's vehicle types that a candidate may use.</summary>
    public VehicleType[] TypesAt(int site, DepotKind kind) =>
        [.. kind.Types.Intersect(Instance.VehicleTypesAt(Depots[site]!))];

    /// <summary>Whether a plan may neither open nor visit the site.</summary>
    public bool IsOptional(int site) => Schedules[site].Count == 0 && Depots[site] is { IsRequired: false };

    public double RoundTrip(int one, int other) => Distances[one][other] + Distances[other][one];

    /// <summary>Where members bring their whole amounts, a route collects only a share of the depot's volume.</summary>
    public double MostOnARoute(DepotKind kind, VehicleType type) => Math.Min(
        type.Capacity ?? double.PositiveInfinity,
        (Instance.Rules.SameDepot ? _largestShare : 1) * Math.Max(0, kind.MostVolume - _leastOwnAmount));
}
