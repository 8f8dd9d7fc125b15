using MipToolkit.Routing.Pricing.MasterProblem;

namespace MipToolkit.Routing.Pricing.Branching;

/// <summary>One side of a split: a bound on a variable of the model, or else a row over arcs.</summary>
internal sealed record Branch(Decision? Decision, ArcRow? Row);
