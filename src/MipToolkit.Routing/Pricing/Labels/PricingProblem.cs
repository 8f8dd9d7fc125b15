namespace MipToolkit.Routing.Pricing.Labels;

/// <summary>The routes of one family among which labelling looks, and their prices.</summary>
/// <param name="Prices">The family and its prices.</param>
/// <param name="Resources">The family's loads and times.</param>
/// <param name="Arcs">The arcs that are not eliminated.</param>
/// <param name="Neighbourhoods">Which cycles are forbidden.</param>
/// <param name="IsDurationMain">Whether routes run out of time sooner than out of room. It bears on speed alone.</param>
internal sealed record PricingProblem(
    RoutePrices Prices, Resources Resources, ArcSet Arcs, Neighbourhoods Neighbourhoods, bool IsDurationMain);
