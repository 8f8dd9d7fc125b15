namespace MipToolkit.Routing.Pricing.Labels;

/// <summary>How large a pass of labelling may grow before it gives up.</summary>
/// <param name="Labels">In each direction.</param>
/// <param name="Work">In each direction, in the unit of <see cref="WorkMeter"/>.</param>
internal readonly record struct Allowance(int Labels, long Work);
