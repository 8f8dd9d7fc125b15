namespace MipToolkit.Routing.Pricing.Branching;

/// <summary>Bounds that a branch, or fixing by reduced cost, puts on a variable of the model.</summary>
internal sealed record Decision(int Variable, double Lower, double Upper);
