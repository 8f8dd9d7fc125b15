namespace MipToolkit.Routing.Pricing.Labels;

/// <summary>How hard pricing looks. That a heuristic level finds no route proves nothing.</summary>
internal enum PricingLevel
{
    /// <summary>Few arcs, and a label must be cheaper than all that came before it at its stop.</summary>
    Quick,

    /// <summary>More arcs and exact dominance, but only the cheapest few labels of each bucket.</summary>
    Thorough,

    Exact,
}
