using MipToolkit.Modeling.Solving;

namespace MipToolkit.Routing.Pricing.MasterProblem;

/// <summary>The columns, rows, basis and penalties of a master, from which any thread's master can go on.</summary>
internal sealed record MasterState(Slot[] Slots, MasterRow[] Rows, Basis Basis, SlackPenalties Penalties);
