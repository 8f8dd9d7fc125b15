namespace MipToolkit.Routing.Families;

/// <summary>A route that a search has driven, with what it collected at each stop.</summary>
internal sealed record DatedTrip(Fleet Fleet, Day Day, (Demand Demand, double Load)[] Visits);
