namespace MipToolkit.Routing.Pricing.MasterProblem;

/// <summary>A row of the problem's own model, over its decisions and its families' totals.</summary>
internal sealed record ModelRow(int Index, double Lower, double Upper) : MasterRow(Lower, Upper);
