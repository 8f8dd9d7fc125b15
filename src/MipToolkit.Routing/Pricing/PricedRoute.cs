namespace MipToolkit.Routing.Pricing;

/// <summary>A route of some family with its reduced cost.</summary>
/// <param name="Stops">The positions of its stops in the family.</param>
/// <param name="ReducedCost">Under the duals that were priced.</param>
internal readonly record struct PricedRoute(int[] Stops, double ReducedCost);
