namespace MipToolkit.Routing.Arcs;

/// <summary>A site in one role. A site that is both a depot and a customer is two nodes.</summary>
internal readonly record struct Node(Site Site, bool IsDepot)
{
    /// <summary>What plans call the node, where a site has several.</summary>
    public string? Stop { get; init; }

    public static Node Depot(Site site) => new(site, IsDepot: true);

    public static Node Customer(Site site) => new(site, IsDepot: false);

    public override string ToString() => IsDepot ? $"@{Site}" : Stop ?? Site.Id;
}
