namespace MipToolkit.Routing.Search;

/// <summary>
/// Takes a vehicle away, and overloads the others. Annealing alone seldom does so: it would have to empty a route on each of a
/// depot's busiest days before any of that pays.
/// </summary>
internal sealed class FleetReduction(Rebuilder rebuilder)
{
    // Bases whose loads for each route differ by less than this share all get their turn.
    private const double Blur = 0.1;

    private readonly Draft _draft = rebuilder.Draft;

    /// <summary>Dissolves the lightest route on each busiest day of the base that can best do without it.</summary>
    /// <returns>Whether all visits have found a place with a vehicle fewer. If not, the draft is as it was.</returns>
    public bool TryToSpareAVehicle()
    {
        var accounts = _draft.Accounts;
        if (accounts.Open.Where(home => home.Peak > 1).MinBy(BlurredLoadPerRemainingRoute) is not { } home)
        {
            return false;
        }

        var (vehicles, peak) = (accounts.Vehicles, home.Peak);
        rebuilder.Reset();
        while (home.Peak == peak)
        {
            var busiest = _draft.Trips.Where(trip => trip.Shift.Base == home && home.RoutesOn[trip.Shift.Day] == peak);
            Array.ForEach(busiest.MinBy(trip => trip.Load)!.Stops.ToArray(), rebuilder.RemoveSite);
        }

        accounts.VehiclesAllowed = vehicles - 1;
        var isSpared = rebuilder.Repair();
        accounts.VehiclesAllowed = int.MaxValue;
        if (!isSpared)
        {
            _draft.Undo();
        }

        _draft.Commit();
        return isSpared;
    }

    private double BlurredLoadPerRemainingRoute(Base home) =>
        home.Volume / (home.Peak - 1) * (1 + (Blur * rebuilder.Random.NextDouble()));
}
