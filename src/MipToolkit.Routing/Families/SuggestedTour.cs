namespace MipToolkit.Routing.Families;

/// <summary>A tour that a relaxation drives on some day of a period.</summary>
internal sealed record SuggestedTour(Tour Tour, Period Period);
