namespace MipToolkit.Routing.Pricing.MasterProblem;

/// <summary>A row that the master may have, with its limits.</summary>
internal abstract record MasterRow(double Lower, double Upper);
