using System.Collections.Immutable;
using MipToolkit.Routing.Families;
using MipToolkit.Routing.Pricing.Branching;
using MipToolkit.Routing.Pricing.Labels;
using MipToolkit.Routing.Pricing.MasterProblem;
using MipToolkit.Routing.Pricing.Pools;

namespace MipToolkit.Routing.Pricing;

/// <summary>The routes among which a node prices. It only ever narrows on the way down the tree.</summary>
/// <param name="Arcs">By family, the arcs that are not eliminated.</param>
/// <param name="Neighbourhoods">By material, the cycles that are forbidden.</param>
/// <param name="Pools">By family, all routes that are left, once they have been enumerated.</param>
internal sealed record RouteSpace(
    ArcSet[] Arcs, ImmutableDictionary<DemandGraph, Neighbourhoods> Neighbourhoods, RoutePool[]? Pools)
{
    public int PoolSize => Pools?.Sum(pool => pool.Count) ?? 0;

    public static RouteSpace Whole(RoutingModel routing, int neighbours) => new(
        [.. routing.Families.GroupBy(family => family.Graph).SelectMany(families =>
            Enumerable.Repeat(ArcSet.Complete(families.Key.Size + 1), families.Count()))],
        routing.Families.GroupBy(family => family.Graph).ToImmutableDictionary(
            families => families.Key,
            families => new Neighbourhoods(families.Key, neighbours, families.SelectMany(Resources.Weightless).ToHashSet())),
        Pools: null);

    public bool LetsDrive(RouteFamily family, Domains domains) => HasRoutes(family) && domains.LetDrive(family);

    /// <summary>The same with larger neighbourhoods, which forbid these routes' cycles where they have room.</summary>
    public RouteSpace Forbidding(IEnumerable<MasterColumn> routes, int mostNeighbours) => this with
    {
        Neighbourhoods = Neighbourhoods.SetItems(routes
            .Where(route => !route.IsElementary)
            .GroupBy(route => route.Family.Graph, route => route.Nodes)
            .Select(cyclic => KeyValuePair.Create(cyclic.Key, Neighbourhoods[cyclic.Key].Forbidding(cyclic, mostNeighbours)))),
    };

    /// <summary>Whether the master may keep a column. One that pricing could not find only weakens its optimum.</summary>
    public bool Admits(MasterColumn column) =>
        HasRoutes(column.Family)
        && Arcs[column.Family.Index].ContainsRoute(column.Nodes)
        && (column.IsElementary || (Pools is null && Neighbourhoods[column.Family.Graph].Allow(column.Nodes)));

    private bool HasRoutes(RouteFamily family) => (Pools?[family.Index].Count ?? Arcs[family.Index].Count) > 0;
}
